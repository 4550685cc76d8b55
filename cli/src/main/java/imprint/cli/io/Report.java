package imprint.cli.io;

import imprint.notation.internal.PlainText;

/** Lines of results. On standard output each appears at once; a file gets them all together at the end. */
public final class Report implements AutoCloseable {
    private final Destination destination;
    private final StringBuilder held = new StringBuilder();

    /** Starts an empty report. */
    public Report(Destination destination) {
        this.destination = destination;
    }

    /** Adds a line. */
    public void line(String text) {
        if (destination.file().isEmpty()) {
            destination.write(text + "\n");
        } else {
            held.append(PlainText.lines(text)).append('\n');
        }
    }

    @Override
    public void close() {
        if (!held.isEmpty()) {
            destination.write(held.toString());
        }
    }
}
