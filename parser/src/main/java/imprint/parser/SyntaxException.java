package imprint.parser;

import imprint.parser.internal.scanning.SyntaxError;
import imprint.term.Span;
import java.util.function.Supplier;

/** Says where and why a text cannot be read. Its message names the place and shows the line. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Source source;
    private final transient Span span;
    private final String reason;
    private final boolean isUnfinished;

    SyntaxException(SyntaxError error) {
        super(null, null, false, false);
        this.source = error.source();
        this.span = error.span();
        this.reason = error.reason();
        this.isUnfinished = error.isUnfinished();
    }

    /** Runs a reader for a public entry point, and throws this exception in place of the reader's internal one. */
    static <T> T translating(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (SyntaxError error) {
            throw new SyntaxException(error);
        }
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

    @Override
    public String getMessage() {
        return source.describe(span, "syntax error: " + reason);
    }
}
