package imprint.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import imprint.term.Limit;
import imprint.term.LimitException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Runs an installed program in a temporary folder of its own, for a limited time, and leaves nothing behind. */
record OutsideProgram(Path executable) {
    private static final int MOST_SECONDS = 120;
    private static final String LOG = "output.log";

    static Option<OutsideProgram> find(String name) {
        return List.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> List.of(new File(folder, name), new File(folder, name + ".exe")))
                .find(file -> file.isFile() && file.canExecute())
                .map(file -> new OutsideProgram(file.toPath().toAbsolutePath()));
    }

    /**
     * Writes an input file, runs the program, and returns the file that it makes.
     *
     * @param explain turns what the program printed into the reason for its failure
     * @param inspect is shown what it printed when it succeeds, and throws if that reveals a loss
     */
    byte[] run(
            List<String> arguments,
            String inputName,
            String input,
            String outputName,
            UnaryOperator<String> explain,
            Consumer<String> inspect) {
        return inFolder(inputName, input, folder -> {
            int status = status(arguments, folder, 1000L * MOST_SECONDS)
                    .getOrElseThrow(() -> new LimitException(
                            Limit.OUTPUT,
                            executable.getFileName() + " did not finish in " + MOST_SECONDS
                                    + " seconds; the formats latex and dot write its input without running it"));
            String printed = printedIn(folder);
            if (status != 0 || !Files.exists(folder.resolve(outputName))) {
                throw new Refusal(executable.getFileName() + " failed: " + explain.apply(printed));
            }
            inspect.accept(printed);
            return Files.readAllBytes(folder.resolve(outputName));
        });
    }

    /** Writes an input file, runs the program, and returns what it prints, whatever its status; none if it takes too long. */
    Option<String> printedWithin(long milliseconds, List<String> arguments, String inputName, String input) {
        return inFolder(
                inputName,
                input,
                folder -> status(arguments, folder, milliseconds).isDefined()
                        ? Option.some(printedIn(folder))
                        : Option.none());
    }

    private interface Work<T> {
        T in(Path folder) throws IOException;
    }

    private <T> T inFolder(String inputName, String input, Work<T> work) {
        try {
            Path folder = Files.createTempDirectory("imprint-");
            Thread onInterrupt = new Thread(() -> {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                delete(folder.toFile());
            });
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                Files.writeString(folder.resolve(inputName), input);
                return work.in(folder);
            } finally {
                delete(folder.toFile());
            }
        } catch (IOException failure) {
            throw Refusal.ofFile("run", executable.toString(), failure);
        }
    }

    private static String printedIn(Path folder) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(LOG)), UTF_8);
    }

    /** Returns the exit status; none if the program does not finish in time. */
    private Option<Integer> status(List<String> arguments, Path folder, long milliseconds) throws IOException {
        Process process = new ProcessBuilder(
                        arguments.prepend(executable.toString()).asJava())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile())
                .start();
        process.getOutputStream().close();
        try {
            return Option.when(process.waitFor(milliseconds, TimeUnit.MILLISECONDS), process::exitValue);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Option.none();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    static void delete(File file) {
        List.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(OutsideProgram::delete);
        file.delete();
    }
}
