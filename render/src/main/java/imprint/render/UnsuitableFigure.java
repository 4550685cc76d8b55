package imprint.render;

/** Thrown by a writer that cannot show a figure. The renderer turns it into the public exception. */
final class UnsuitableFigure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the message for the user. */
    UnsuitableFigure(String message) {
        super(message);
    }
}
