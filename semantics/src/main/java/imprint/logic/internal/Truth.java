package imprint.logic.internal;

import java.util.function.Supplier;

/** What an assertion comes to in a state. It holds there only if that is {@link #TRUE}. */
public enum Truth {
    TRUE,
    FALSE,
    /** It divides by 0, and no connective settles it without that part. */
    UNDEFINED,
    /** It could not be worked out, as where a quantifier has no bounds. */
    UNKNOWN;

    static Truth of(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    /** Returns whether the assertion is known not to hold. */
    public boolean fails() {
        return this == FALSE || this == UNDEFINED;
    }

    Truth not() {
        return this == TRUE ? FALSE : this == FALSE ? TRUE : this;
    }

    /** Kleene's conjunction: one false part settles it, on whichever side it stands. */
    Truth and(Supplier<Truth> next) {
        if (this == FALSE) {
            return FALSE;
        }
        Truth other = next.get();
        return this == TRUE || other == FALSE || other == UNKNOWN ? other : this;
    }

    Truth or(Supplier<Truth> next) {
        return not().and(() -> next.get().not()).not();
    }
}
