package imprint.notation.internal;

/** Keeps users' text from steering whatever shows it. */
public final class PlainText {
    private PlainText() {}

    /** Returns a text with a question mark for each control character, line breaks too. */
    public static String line(String text) {
        return replaced(text, false);
    }

    /** Does the same, but keeps line breaks and tabs. */
    public static String lines(String text) {
        return replaced(text, true);
    }

    /** Returns whether a character moves the cursor, turns the direction of writing, or is forbidden in XML. */
    public static boolean isControl(char character) {
        return character < ' '
                || (character >= 0x7F && character <= 0x9F)
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069)
                || character >= 0xFFFE;
    }

    private static String replaced(String text, boolean keepsLayout) {
        char[] plain = null;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (isControl(next) && !(keepsLayout && (next == '\n' || next == '\t'))) {
                plain = plain == null ? text.toCharArray() : plain;
                plain[i] = '?';
            }
        }
        return plain == null ? text : new String(plain);
    }
}
