package imprint.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.control.Option;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Turns the bytes of a file, as editors on any system save them, into text. */
public final class Encodings {
    private static final int SAMPLE = 4096;
    private static final char REPLACEMENT = 0xFFFD;

    private Encodings() {}

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252, and composes accents.
     *
     * @return none if the bytes are not text
     */
    public static Option<String> decode(byte[] bytes) {
        Option<Charset> marked = unicodeEncodingOf(bytes);
        Option<String> text = marked.isDefined()
                ? strictly(marked.get(), bytes)
                : strictly(UTF_8, bytes).orElse(() -> strictly(Charset.forName("windows-1252"), bytes));
        return text.filter(Encodings::isText).map(Encodings::compose);
    }

    /** Returns whether the bytes can be read only by taking them for Windows-1252, which is a guess. */
    public static boolean isGuess(byte[] bytes) {
        return unicodeEncodingOf(bytes).isEmpty() && strictly(UTF_8, bytes).isEmpty();
    }

    /** Joins each letter with its accents, so that a name is the same however it was typed. */
    public static String compose(String text) {
        for (int i = 0; i < text.length(); i++) {
            int type = text.charAt(i) < 0x300 ? 0 : Character.getType(text.charAt(i));
            if (type == Character.NON_SPACING_MARK
                    || type == Character.COMBINING_SPACING_MARK
                    || type == Character.OTHER_LETTER) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static Option<Charset> unicodeEncodingOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Option.some(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Option.some(StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows in the zero byte of every ASCII character.
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return Option.when(
                Math.max(zeros[0], zeros[1]) * 4 > sample,
                zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        boolean matches = bytes.length >= mark.length;
        for (int i = 0; matches && i < mark.length; i++) {
            matches = (bytes[i] & 0xFF) == mark[i];
        }
        return matches;
    }

    private static Option<String> strictly(Charset charset, byte[] bytes) {
        // This quick way to decode turns a fault into the replacement character, which a sound text may also hold.
        String text = new String(bytes, charset);
        try {
            if (text.indexOf(REPLACEMENT) >= 0) {
                charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            }
            return Option.some(text);
        } catch (CharacterCodingException notThisEncoding) {
            return Option.none();
        }
    }

    private static boolean isText(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                return false;
            }
        }
        return true;
    }
}
