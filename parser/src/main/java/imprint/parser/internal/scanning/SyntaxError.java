package imprint.parser.internal.scanning;

import imprint.parser.Source;
import imprint.term.Span;

/**
 * Says where and why a text cannot be read, and how far reading got. The readers throw it, and the module's entry points
 * turn it into the public {@code SyntaxException}.
 */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Source source;
    private final transient Span span;
    private final String reason;
    private final int progress;
    private final boolean isUnfinished;
    private final boolean isCertain;

    public SyntaxError(Source source, Span span, String reason) {
        this(source, span, reason, span.start(), false);
    }

    SyntaxError(Source source, Span span, String reason, int progress, boolean isUnfinished) {
        this(source, span, reason, progress, isUnfinished, false);
    }

    SyntaxError(Source source, Span span, String reason, int progress, boolean isUnfinished, boolean isCertain) {
        super(null, null, false, false);
        this.isCertain = isCertain;
        this.source = source;
        this.span = span;
        this.reason = reason;
        this.progress = progress;
        this.isUnfinished = isUnfinished;
    }

    /** Returns the text that was read. */
    public Source source() {
        return source;
    }

    /** Returns the part of the text that is at fault. */
    public Span span() {
        return span;
    }

    /** Returns what is wrong, without the place. */
    public String reason() {
        return reason;
    }

    /** Returns whether reading got to the end of the text, so that more text might mend it. */
    public boolean isUnfinished() {
        return isUnfinished;
    }

    /** Returns how far reading got, which may be beyond the span. */
    public int progress() {
        return progress;
    }

    /** Returns whether the text is recognisably of this language and has a mistake, such as a number for a condition. */
    public boolean isCertain() {
        return isCertain;
    }

    /** Returns the same error at a place in another text, from which this one's text was taken. */
    public SyntaxError movedTo(Source other, Span place, int progressThere) {
        return new SyntaxError(other, place, reason, progressThere, false, isCertain);
    }

    public SyntaxError withHint(String hint) {
        return new SyntaxError(source, span, reason + "; " + hint, progress, isUnfinished, isCertain);
    }

    /** Returns the same failure with its cause in place of what was expected. */
    public SyntaxError because(Span place, String cause, boolean certain) {
        return new SyntaxError(source, place, cause, progress, false, certain);
    }

    @Override
    public String getMessage() {
        return source.describe(span, "syntax error: " + reason);
    }
}
