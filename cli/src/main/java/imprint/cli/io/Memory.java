package imprint.cli.io;

import imprint.parser.Source;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Name;

/** Checks the heap's size in advance, because a nearly full heap slows Java for minutes before it fails. */
final class Memory {
    /** A little less than the least that a long program was measured to need, so that none that fits is refused. */
    private static final int BYTES_PER_SYMBOL = 72;

    private Memory() {}

    /** Refuses at once a text whose syntax tree would not fit. */
    static void requireRoomToRead(Source source) {
        long mostSymbols = Runtime.getRuntime().maxMemory() / BYTES_PER_SYMBOL;
        if (source.text().length() > mostSymbols && symbols(source.text()) > mostSymbols) {
            throw new LimitException(Limit.MEMORY, source.name() + " is too long to read in " + megabytes() + " MB");
        }
    }

    /** Counts words, numbers and other characters, but for white space and comments to the end of a line. */
    private static long symbols(String text) {
        long count = 0;
        boolean inComment = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            inComment = next != '\n' && (inComment || next == '#' || text.startsWith("//", i));
            boolean continuesWord = i > 0 && Name.isPart(next) && Name.isPart(text.charAt(i - 1));
            boolean endsOperator = next == '=' && i > 0 && text.charAt(i - 1) > ' ';
            count += inComment || continuesWord || endsOperator || next <= ' ' ? 0 : 1;
        }
        return count;
    }

    static long megabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    /** Returns an option that gives Java clearly more than it has. */
    static String largerOption() {
        return "-Xmx" + Math.max(4, 2 * (megabytes() + 1023) / 1024) + "g";
    }
}
