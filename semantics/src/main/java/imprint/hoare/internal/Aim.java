package imprint.hoare.internal;

import imprint.term.Term;
import imprint.term.internal.AssertionConstructs;
import java.util.function.UnaryOperator;

/**
 * One thing that must hold at a point of a program, and why. A weakest precondition is the conjunction of several, so a failure can be
 * traced to the annotation that it comes from.
 *
 * @param line where that annotation is written
 */
public record Aim(Term assertion, Purpose purpose, int line) {
    public enum Purpose {
        NO_INVARIANT("no-invariant", "this loop needs an invariant"),
        NO_ASSERTION(
                "no-invariant",
                "this command's rule needs an assertion that nothing determines; write it in braces at the end of the body"),
        NO_VARIANT("no-variant", "for total correctness, this loop needs a variant"),
        ENTRY("entry", "the invariant is not established on entry to the loop"),
        BODY("body", "the invariant is not kept round the loop"),
        EXIT("exit", "on exit from the loop, the invariant and the false guard do not give what is needed next"),
        VARIANT_BOUND("variant", "the variant may be negative when a round begins"),
        VARIANT("variant", "the variant does not fall in every round"),
        ASSERTION("assertion", "an assertion does not follow from what comes before it"),
        CONDITION("condition", "a side condition of this command's rule does not hold"),
        RANGE(
                "condition",
                "the loop's rule counts with a natural number, but in the triple to be proved a quantifier ranges over all integers"),
        DIVISOR("divisor", "this divisor is not shown to differ from 0");

        /** Its name in JSON. */
        public final String label;

        /** What to say when it fails. */
        public final String failure;

        Purpose(String label, String failure) {
            this.label = label;
            this.failure = failure;
        }
    }

    Aim map(UnaryOperator<Term> change) {
        return new Aim(change.apply(assertion), purpose, line);
    }

    Aim given(Term condition) {
        return map(own -> AssertionConstructs.IMPLICATION.of(condition, own));
    }
}
