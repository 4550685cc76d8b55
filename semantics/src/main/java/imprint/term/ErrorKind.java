package imprint.term;

import java.util.Locale;

/** Why no rule applies to a configuration. */
public enum ErrorKind {
    /** A variable with no value is read or, where variables are declared, assigned. */
    UNBOUND,
    /** A value is of the wrong kind. */
    TYPE,
    /** A variable is declared a second time. */
    REDECLARED,
    /** An index or a length does not fit an array. */
    BOUNDS,
    /** A divisor is zero. */
    DIVISION,
    /** The machine's stack holds too few values. */
    UNDERFLOW,
    /** The rules say nothing about this case, as for {@code abort}. */
    NO_RULE;

    /** Returns the kind as JSON output spells it: {@code unbound}, {@code no-rule}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
