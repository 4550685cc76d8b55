package imprint.rule.internal;

import imprint.term.Operation;
import imprint.term.Primitive;

/** The orders in which two values may stand, as a set of bits: what a comparison says about its arguments. */
public final class Orders {
    private static final int LESS = 1;
    private static final int EQUAL = 2;
    private static final int GREATER = 4;
    public static final int ANY = LESS | EQUAL | GREATER;

    private Orders() {}

    /** Returns the orders under which an operation is true; {@link #ANY} if it is no comparison. */
    public static int of(Operation operation) {
        if (!(operation instanceof Primitive primitive)) {
            return ANY;
        }
        return switch (primitive) {
            case LESS -> LESS;
            case AT_MOST -> LESS | EQUAL;
            case EQUAL, EQUAL_NUMBERS, IDENTICAL -> EQUAL;
            case UNEQUAL, DISTINCT -> LESS | GREATER;
            case AT_LEAST -> EQUAL | GREATER;
            case GREATER -> GREATER;
            default -> ANY;
        };
    }

    /** Returns the orders under which a comparison has a truth value. */
    public static int of(Operation comparison, boolean truth) {
        return truth ? of(comparison) : ANY & ~of(comparison);
    }

    /** Returns the same orders with the two values swapped. */
    public static int mirrored(int orders) {
        return (orders & EQUAL) | ((orders & LESS) << 2) | ((orders & GREATER) >> 2);
    }
}
