package imprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vavr.control.Option;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Where output goes: standard output, or a file that is replaced in one step or not at all. */
record Destination(Workspace workspace, Option<String> file) {
    /** Something that writes itself to a stream. */
    interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    static Destination of(Workspace workspace) {
        return new Destination(workspace, workspace.arguments.text(Flag.OUTPUT).filter(name -> !name.equals("-")));
    }

    boolean isTerminal() {
        return file.isEmpty() && workspace.console.writesToTerminal();
    }

    void write(String text) {
        write(stream -> stream.write(text.getBytes(UTF_8)));
    }

    void write(Content content) {
        workspace.console.clearProgress();
        try {
            if (file.isDefined()) {
                replace(Path.of(file.get()), content);
            } else {
                content.writeTo(workspace.console.out);
                workspace.console.out.flush();
            }
        } catch (IOException failure) {
            throw file.isDefined() ? Refusal.ofFile("write", file.get(), failure) : new UncheckedIOException(failure);
        } catch (UncheckedIOException failure) {
            throw file.isDefined() ? Refusal.ofFile("write", file.get(), requireNonNull(failure.getCause())) : failure;
        } catch (InvalidPathException failure) {
            throw Refusal.ofFile("write", file.get(), failure);
        }
    }

    private void replace(Path named, Content content) throws IOException {
        if (workspace.inputs.includes(named)) {
            throw new Refusal("cannot write " + named + ": it is an input, and would be lost");
        }
        if (Files.isDirectory(named)) {
            throw new Refusal("cannot write " + named + ": it is a folder");
        }
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            writeTo(named, content); // A device or a pipe cannot be replaced.
            return;
        }
        Path target = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(named.toString());
        }
        Path draft =
                target.resolveSibling(".imprint-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            writeTo(draft, content);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeTo(Path path, Content content) throws IOException {
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.writeTo(stream);
        }
    }
}
