package imprint.render.internal.layout;

/** Thrown by a writer that cannot show a figure. The renderer turns it into the public exception. */
public final class UnsuitableFigure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the message for the user. */
    public UnsuitableFigure(String message) {
        super(message);
    }
}
