package imprint.term;

/** A truth value. */
public enum Bool implements Value {
    FALSE,
    TRUE;

    /** Returns the truth value of a Java boolean. */
    public static Bool of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    @Override
    public Sort sort() {
        return Sort.TRUTH;
    }

    @Override
    public String toString() {
        return this == TRUE ? "true" : "false";
    }
}
