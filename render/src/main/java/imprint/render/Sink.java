package imprint.render;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Where a writer's text goes. It spares every writer the checked exception. */
final class Sink {
    private final Appendable destination;

    Sink(Appendable destination) {
        this.destination = destination;
    }

    void text(CharSequence text) {
        try {
            destination.append(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void line(CharSequence text) {
        text(text);
        text("\n");
    }
}
