package imprint.render.internal.layout;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Where a writer's text goes. It rethrows IOException unchecked. */
public final class Sink {
    private final Appendable destination;

    /** Wraps a destination. */
    public Sink(Appendable destination) {
        this.destination = destination;
    }

    /** Writes text. */
    public void text(CharSequence text) {
        try {
            destination.append(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes text and a line break. */
    public void line(CharSequence text) {
        text(text);
        text("\n");
    }
}
