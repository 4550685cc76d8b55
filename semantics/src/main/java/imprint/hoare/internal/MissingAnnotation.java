package imprint.hoare.internal;

/** Stops the building of a derivation at a loop that lacks its invariant or its variant. */
final class MissingAnnotation extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Aim.Purpose purpose;
    final int line;

    MissingAnnotation(Aim.Purpose purpose, int line) {
        super(null, null, false, false);
        this.purpose = purpose;
        this.line = line;
    }
}
