package imprint.agreement;

import imprint.language.internal.StateEquality;
import imprint.term.ArrayValue;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import io.vavr.control.Option;

/**
 * Compares the states of a sequence with those of a tree, as both go on. Each is usually one update away from the pair before, and then
 * only that variable, or that element of an array, is compared, however many there are.
 */
final class StateMatcher {
    private final StateEquality states;
    private State lastOfSteps = State.EMPTY;
    private State lastOfTree = State.EMPTY;

    StateMatcher(StateEquality states) {
        this.states = states;
    }

    boolean same(Term ofSteps, Term ofTree) {
        if (!(ofSteps instanceof State one && ofTree instanceof State other)) {
            return states.same(ofSteps, ofTree);
        }
        boolean areSame = followAlike(one, other) || states.same(one, other);
        if (areSame) {
            lastOfSteps = one;
            lastOfTree = other;
        }
        return areSame;
    }

    @SuppressWarnings("ReferenceEquality") // The very same states need no comparing.
    private boolean followAlike(State one, State other) {
        return (one == lastOfSteps && other == lastOfTree)
                || one.updateOf(lastOfSteps)
                        .exists(variable -> other.updateOf(lastOfTree).contains(variable)
                                && areSame(
                                        variable,
                                        one.get(variable).get(),
                                        other.get(variable).get()));
    }

    private boolean areSame(String variable, Value ofSteps, Value ofTree) {
        if (ofSteps instanceof ArrayValue one && ofTree instanceof ArrayValue other) {
            for (int index :
                    replaced(one, lastOfSteps, variable).filter(replaced(other, lastOfTree, variable)::contains)) {
                return one.elements().get(index).equals(other.elements().get(index));
            }
        }
        return ofSteps.equals(ofTree);
    }

    private static Option<Integer> replaced(ArrayValue array, State earlier, String variable) {
        return earlier.get(variable)
                .flatMap(held -> held instanceof ArrayValue old ? array.updateOf(old) : Option.none());
    }
}
