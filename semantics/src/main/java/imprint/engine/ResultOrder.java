package imprint.engine;

import imprint.language.internal.StateEquality;
import imprint.term.Aggregate;
import imprint.term.Bool;
import imprint.term.Int;
import imprint.term.Real;
import imprint.term.Value;
import java.util.Comparator;
import java.util.Iterator;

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

    /** Compares element by element; what ends first comes first. */
    private static int compare(Iterable<Value> some, Iterable<Value> others) {
        Iterator<Value> theirs = others.iterator();
        for (Value value : some) {
            int order = theirs.hasNext() ? compareValues(value, theirs.next()) : 1;
            if (order != 0) {
                return order;
            }
        }
        return theirs.hasNext() ? -1 : 0;
    }

    private static int compareValues(Value one, Value other) {
        if (one instanceof Int a && other instanceof Int b) {
            return a.toBigInteger().compareTo(b.toBigInteger());
        }
        if (one instanceof Real a && other instanceof Real b) {
            return Double.compare(a.value(), b.value());
        }
        if (one.sort() != other.sort()) {
            return one.sort().compareTo(other.sort());
        }
        if (one instanceof Aggregate a && other instanceof Aggregate b) {
            return compare(a.elements(), b.elements());
        }
        return one instanceof Bool a && other instanceof Bool b ? a.compareTo(b) : one instanceof Int ? -1 : 1;
    }
}
