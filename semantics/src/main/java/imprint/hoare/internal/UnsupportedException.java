package imprint.hoare.internal;

/** Says why a language's Hoare logic cannot deal with a triple at all. */
public final class UnsupportedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsupportedException(String reason) {
        super(reason, null, false, false);
    }
}
