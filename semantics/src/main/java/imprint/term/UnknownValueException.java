package imprint.term;

/**
 * Says that a variable of an {@link State#arbitrary arbitrary} state is read. Whether a rule applies then depends on the unknown
 * value, so no other rule may be tried in its place.
 */
public final class UnknownValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnknownValueException(String variable, String state) {
        super(
                variable + " is read, but the arbitrary state " + state + " does not give it; write " + state + "["
                        + variable + " |-> 3] to give it a value",
                null,
                false,
                false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
