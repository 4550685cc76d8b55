package imprint.check.internal;

/** A move that would make a proof wrong. Its message tells the student why. */
public final class RefusedMove extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a whole sentence. */
    public RefusedMove(String reason) {
        super(reason, null, false, false);
    }
}
