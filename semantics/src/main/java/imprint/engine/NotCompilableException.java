package imprint.engine;

import imprint.term.Span;
import io.vavr.control.Option;

/** Says that the stack machine cannot express a program. */
public final class NotCompilableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Option<Span> span;

    NotCompilableException(String message, Option<Span> span) {
        super(message, null, false, false);
        this.span = span;
    }

    /** Returns where the phrase that has no code was written. */
    public Option<Span> span() {
        return span;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
