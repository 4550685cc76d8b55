package imprint.rule;

import imprint.term.Primitive;
import imprint.term.Term;

/**
 * A side condition, such as {@code n0 ≤ n1}. An equation may also give a value to new metavariables on one of its
 * sides, as {@code n = n0 + n1} does.
 *
 * @param formula a pattern that computes a truth value
 */
public record Condition(Term formula) implements Hypothesis {
    /** Returns the condition {@code left = right}. */
    public static Condition equation(Term left, Term right) {
        return new Condition(Primitive.EQUAL.of(left, right));
    }
}
