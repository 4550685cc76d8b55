package imprint.rule;

/** Says that a rule cannot be run, because something in it is used before anything determines it. */
public final class RuleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Hypothesis where;

    /** Reports a fault in a premise, a side condition or the conclusion. */
    public RuleException(Hypothesis where, String message) {
        super(message);
        this.where = where;
    }

    /** Returns the premise, side condition or conclusion that is at fault. */
    public Hypothesis where() {
        return where;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
