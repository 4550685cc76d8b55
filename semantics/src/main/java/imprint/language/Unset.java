package imprint.language;

/** What reading a variable without a value does. */
public enum Unset {
    /** No rule applies. */
    STUCK,
    /** It gives 0. */
    ZERO
}
