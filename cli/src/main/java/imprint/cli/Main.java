package imprint.cli;

import imprint.cli.command.Cli;
import imprint.cli.io.Console;
import java.io.InputStream;
import java.io.OutputStream;

/** The entry point of the {@code imprint} command. */
public final class Main {
    /** Enough for the deepest nesting that the parser allows. It is address space, not memory. */
    private static final long STACK_BYTES = 64L << 20;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        threadFor(arguments).start();
    }

    static Thread threadFor(String... arguments) {
        return new Thread(
                null,
                () -> System.exit(new Cli(Console.ofProcess()).run(arguments).code()),
                "imprint",
                STACK_BYTES);
    }

    /** Runs one command in this process, on streams that are no terminal, and returns its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return new Cli(Console.of(in, out, err)).run(arguments).code();
    }
}
