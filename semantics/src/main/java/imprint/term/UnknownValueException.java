package imprint.term;

/**
 * Says that a variable of an {@link State#arbitrary arbitrary} state is read. Whether a rule applies then depends on the unknown
 * value, so no other rule may be tried in its place.
 */
public final class UnknownValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnknownValueException(String variable, String state) {
        this(variable + " is needed, but the arbitrary state " + state + " does not give it; start from " + state + "["
                + variable + " |-> 3] to give it a value");
    }

    private UnknownValueException(String message) {
        super(message, null, false, false);
    }

    /** Returns the exception for a line of a proof, which can then be called neither right nor wrong. */
    public UnknownValueException onLine(int number) {
        return new UnknownValueException("line " + number + " cannot be checked: " + getMessage());
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
