package imprint.term;

/** Says that a limit was reached. The engine reports this as an outcome; readers and writers throw it. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Limit limit;

    /** Reports a limit, with a sentence on what went beyond it. */
    public LimitException(Limit limit, String message) {
        super(message, null, false, false);
        this.limit = limit;
    }

    /** Returns which limit it was. */
    public Limit limit() {
        return limit;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
