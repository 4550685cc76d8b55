package imprint.engine;

import imprint.language.internal.StateEquality;
import imprint.term.TermOrder;
import imprint.term.Value;
import java.util.Comparator;

/** Orders results as a person would list them: by value, and then by each variable in turn, with 2 before 10. */
record ResultOrder(StateEquality states) implements Comparator<Outcome.Final> {
    @Override
    public int compare(Outcome.Final one, Outcome.Final other) {
        int order = compare(one.value(), other.value());
        for (String variable :
                one.state().bindings().keySet().addAll(other.state().bindings().keySet())) {
            order = order != 0
                    ? order
                    : compare(states.valueOf(one.state(), variable), states.valueOf(other.state(), variable));
        }
        return order != 0 ? order : compare(one.stack(), other.stack());
    }

    private static int compare(Iterable<Value> some, Iterable<Value> others) {
        return TermOrder.INSTANCE.compareAll(some, others);
    }
}
