package imprint.rule.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the rule files and tables that are packed with this module. */
public final class Resources {
    private Resources() {}

    /** Returns the text at a path below {@code imprint/rules}. */
    public static String text(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/imprint/rules/" + path)) {
            if (stream == null) {
                throw new IllegalStateException("the resource " + path + " is missing from this build");
            }
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
