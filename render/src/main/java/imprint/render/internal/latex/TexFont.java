package imprint.render.internal.latex;

import io.vavr.collection.List;

/** The widths of Computer Modern's letters at 9 points, in tenths of a point: A to Z, then a to z. */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are never written.
enum TexFont {
    MATH("70 75 73 79 74 72 73 84 48 60 85 63 100 84 73 72 73 71 62 67 73 75 101 84 75 70 "
            + "50 40 41 48 44 55 48 54 32 43 51 30 82 56 45 47 45 45 44 34 54 49 69 53 49 47"),
    ITALIC("69 66 67 70 63 61 72 69 36 49 72 58 83 69 71 63 71 68 52 67 69 69 93 69 69 57 "
            + "48 43 43 48 43 29 43 48 29 29 43 24 76 52 48 48 43 39 38 31 50 43 62 43 45 38"),
    BOLD("81 76 77 82 70 67 84 84 41 55 84 64 101 84 80 73 80 80 60 75 82 82 112 81 84 66 "
            + "52 60 48 60 49 43 55 60 30 33 57 30 89 60 54 60 57 44 43 42 60 58 79 57 58 48"),
    ROMAN("70 66 67 71 63 61 73 70 34 48 72 58 85 70 72 63 72 69 52 67 70 71 97 70 72 57 "
            + "47 52 42 52 42 36 48 52 26 29 49 26 78 52 47 52 49 37 37 36 52 51 69 49 51 42"),
    TYPEWRITER("48 ".repeat(52));

    private static final double DIGIT = 4.8;
    private static final double WIDEST_OTHER = 9.3;
    private static final double CODE = 43;

    private final int[] tenths = new int[52];

    TexFont(String widths) {
        List.of(widths.strip().split(" ")).forEachWithIndex((width, i) -> tenths[i] = Integer.parseInt(width));
    }

    /** Returns a width that the text does not exceed. */
    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < 0x7F && Character.isLetter(next)) {
                width += tenths[next <= 'Z' ? next - 'A' : next - 'a' + 26] / 10.0;
            } else if (next < 0x7F && next >= ' ') {
                width += "-_'. ".indexOf(next) >= 0 ? 3.4 : Character.isDigit(next) ? DIGIT : WIDEST_OTHER;
            } else {
                width += TexText.isSetAsCode(text.codePointAt(i)) ? CODE : WIDEST_OTHER;
            }
        }
        return width;
    }
}
