package imprint.term.internal;

import imprint.term.Node;
import imprint.term.Term;
import io.vavr.control.Option;

/** The characters of a text in a program. They are kept as they were typed, with their escapes, until the text is output. */
public final class Texts {
    /** A quotation mark as C's octal escape, so that a printed text ends at its first such mark. */
    private static final String QUOTATION_MARK = "\\042";

    private Texts() {}

    /** Returns typed characters with each quotation mark among them as an escape that holds none. */
    public static String withoutQuotationMarks(String typed) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            boolean isEscape = typed.charAt(i) == '\\' && i + 1 < typed.length();
            i += isEscape ? 1 : 0;
            kept.append(typed.charAt(i) == '"' ? QUOTATION_MARK : typed.substring(isEscape ? i - 1 : i, i + 1));
        }
        return kept.toString();
    }

    /** Returns what a term says, if it is a text. */
    public static Option<String> of(Term term) {
        return Option.when(
                term instanceof Node node && node.construct().isText(),
                () -> unescaped(term.children().head().toString()));
    }

    private static String unescaped(String typed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            int escape = typed.charAt(i) == '\\' && i + 1 < typed.length() ? "nt\\'".indexOf(typed.charAt(i + 1)) : -1;
            boolean isMark = typed.startsWith(QUOTATION_MARK, i);
            text.append(isMark ? '"' : escape < 0 ? typed.charAt(i) : "\n\t\\'".charAt(escape));
            i += isMark ? QUOTATION_MARK.length() - 1 : escape < 0 ? 0 : 1;
        }
        return text.toString();
    }
}
