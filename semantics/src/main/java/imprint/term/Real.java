package imprint.term;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An IEEE 754 double.
 *
 * @param value the number; negative zero becomes zero, since only a division by zero could tell them apart
 */
public record Real(double value) implements Value {
    private static final double EXACT_WHOLE_NUMBERS = 0x1p53;
    private static final int MOST_DIGITS = 17;

    /** Drops the sign of zero. */
    public Real {
        value = value == 0 ? 0 : value;
    }

    @Override
    public Sort sort() {
        return Sort.NUMBER;
    }

    /** Returns the shortest decimal that reads back as this finite number, the same on every Java runtime. */
    public BigDecimal toDecimal() {
        if (value == Math.rint(value) && Math.abs(value) <= EXACT_WHOLE_NUMBERS) {
            return BigDecimal.valueOf((long) value);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (digits == MOST_DIGITS || rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Real that && Double.doubleToLongBits(value) == Double.doubleToLongBits(that.value);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    /** Returns the number without an exponent, as programs write it, and a whole number without {@code .0}. */
    @Override
    public String toString() {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "Infinity" : "-Infinity";
        }
        return toDecimal().toPlainString();
    }
}
