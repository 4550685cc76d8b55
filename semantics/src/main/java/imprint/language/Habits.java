package imprint.language;

import imprint.notation.Notation;

/**
 * How a book writes its rules, where books differ without differing in meaning.
 *
 * @param style its letters, and where it puts side conditions
 * @param firstIndex whether operands are a0 and a1, or a1 and a2
 * @param operands what expressions are
 * @param guards how a command refers to the value of an expression
 */
record Habits(Notation.Style style, int firstIndex, Operands operands, Guards guards) {
    static final Habits DIALECT = new Habits(Notation.Style.STANDARD, 1, Operands.UNTYPED, Guards.PREMISE);

    enum Operands {
        /** Arithmetic and boolean expressions are different sorts. */
        TYPED,
        /** Likewise, and the step of an expression does not repeat the state. */
        TYPED_WITH_BARE_STEPS,
        /** Any expression may turn out to have any value. */
        UNTYPED
    }

    enum Guards {
        /** {@code ⟨b, σ⟩ → true}. */
        PREMISE,
        /** {@code ℬ⟦b⟧s = tt}. */
        EQUATION,
        /** {@code bval b s}. */
        PREDICATE
    }
}
