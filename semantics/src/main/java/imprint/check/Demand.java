package imprint.check;

/** Something that a course requires of a proof, beyond its being right. */
public enum Demand {
    /** Every inference and every step names its rule. */
    NAMES,
    /** Every step is written, so there is no shortcut such as {@code ⇒*}. */
    STEPS
}
