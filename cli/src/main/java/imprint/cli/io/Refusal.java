package imprint.cli.io;

import imprint.notation.internal.PlainText;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Says in a line why a request cannot be carried out: a wrong option, an unreadable file, a missing program. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the message for the user. */
    public Refusal(String message) {
        super(message, null, false, false);
    }

    /** Explains a failure to read or write a file without the exception's name. */
    public static Refusal ofFile(String verb, String file, Exception cause) {
        String why = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission is denied"
                        : cause instanceof java.nio.file.FileSystemException system && system.getReason() != null
                                ? system.getReason()
                                : cause.getMessage();
        return new Refusal(PlainText.line("cannot " + verb + " " + file + ": " + why));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
