package imprint.term;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. One that fits a {@code long} is held as one. */
public final class Int implements Value {
    private static final int CACHED_BELOW_ZERO = 128;
    private static final Int[] CACHE = new Int[1152];

    static {
        for (int i = 0; i < CACHE.length; i++) {
            CACHE[i] = new Int(i - CACHED_BELOW_ZERO, null);
        }
    }

    final long small;
    final @Nullable BigInteger large;

    private Int(long small, @Nullable BigInteger large) {
        this.small = small;
        this.large = large;
    }

    /** Returns the integer with this value. */
    public static Int of(long value) {
        return value >= -CACHED_BELOW_ZERO && value < CACHE.length - CACHED_BELOW_ZERO
                ? CACHE[(int) value + CACHED_BELOW_ZERO]
                : new Int(value, null);
    }

    /**
     * Returns the integer with this value.
     *
     * @throws LimitException beyond {@link Limit#INTEGER_SIZE}
     */
    public static Int of(BigInteger value) {
        if (value.bitLength() > Limit.INTEGER_BITS) {
            throw new LimitException(Limit.INTEGER_SIZE, "an integer needs more than 262,144 bits (78,913 digits)");
        }
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Int(0, value);
    }

    /** Returns the value. */
    public BigInteger toBigInteger() {
        return large == null ? BigInteger.valueOf(small) : large;
    }

    /** Returns the number of bits in the value if it does not fit a {@code long}, and otherwise 0. */
    public int excessBits() {
        return large == null ? 0 : large.bitLength();
    }

    /** Returns -1, 0 or 1 as the value is negative, zero or positive. */
    public int signum() {
        return large == null ? Long.signum(small) : large.signum();
    }

    @Override
    public Sort sort() {
        return Sort.NUMBER;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Int that && small == that.small && Objects.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        return large == null ? Long.hashCode(small) : large.intValue() * 31 + large.bitLength();
    }

    @Override
    public String toString() {
        return large == null ? Long.toString(small) : large.toString();
    }
}
