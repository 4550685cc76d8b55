package imprint.parser.internal.scanning;

import imprint.term.Limit;
import imprint.term.LimitException;

/** The bound on the length of a numeral, which every reader applies before it converts one. */
public final class Numerals {
    private static final int MOST_DIGITS = 80_000;

    private Numerals() {}

    /** Refuses a numeral that is certain to exceed the limit on integers. */
    public static void checkLength(int digits) {
        if (digits > MOST_DIGITS) {
            throw new LimitException(Limit.INTEGER_SIZE, "a number has more than 78,913 digits");
        }
    }
}
