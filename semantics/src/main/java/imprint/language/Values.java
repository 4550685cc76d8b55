package imprint.language;

import imprint.term.Int;
import imprint.term.Real;
import imprint.term.Value;

/** What a language's variables hold. */
public enum Values {
    INTEGERS,
    NATURALS,
    /** Integers, truth values and perhaps more, told apart at run time. */
    MIXED,
    /** As {@link #MIXED}, with doubles for numbers. */
    MIXED_DOUBLES;

    /** Returns whether a variable may hold something other than a number. */
    public boolean areMixed() {
        return this == MIXED || this == MIXED_DOUBLES;
    }

    /** Returns the language's own number for an integer. */
    public Value number(long value) {
        return this == MIXED_DOUBLES ? new Real((double) value) : Int.of(value);
    }
}
