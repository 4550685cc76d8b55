package imprint.parser.internal.document;

import io.vavr.collection.List;

/** Evens out the ways to type a subscript. */
final class Scripts {
    private Scripts() {}

    /** Returns {@code s_30} for {@code s_{30}}. */
    static Excerpt unbraced(Excerpt excerpt) {
        String text = excerpt.text();
        List<Excerpt> parts = List.empty();
        int start = 0;
        for (int at = text.indexOf("_{"); at >= 0; at = text.indexOf("_{", at + 1)) {
            int end = at + 2;
            while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
                end++;
            }
            if (text.startsWith("}", end)) {
                parts = parts.prepend(excerpt.between(start, at + 1)).prepend(excerpt.between(at + 2, end));
                start = end + 1;
            }
        }
        return start == 0
                ? excerpt
                : Excerpt.joined(
                        parts.prepend(excerpt.between(start, text.length())).reverse(), "");
    }
}
