package imprint.parser.internal.document;

import imprint.parser.internal.scanning.Lines;
import io.vavr.collection.List;
import java.util.function.IntPredicate;

/** Finds what stands outside all brackets in a text. The signs {@code <} and {@code >} are no brackets here. */
public final class Brackets {
    /** These two hold the label that is set over an arrow. */
    public static final String LABEL_OPENER = "⟅";

    public static final String LABEL_CLOSER = "⟆";

    private Brackets() {}

    /** Returns the offsets outside all brackets and quotations that pass a test. An opening bracket is still outside. */
    public static List<Integer> outside(String text, IntPredicate test) {
        List<Integer> offsets = List.empty();
        for (int at = 0, depth = 0; at < text.length(); at = Lines.afterQuotation(text, at, text.length()) + 1) {
            offsets = depth == 0 && test.test(at) ? offsets.prepend(at) : offsets;
            depth = Math.max(0, depth + Lines.changeOfDepth(text.charAt(at)));
        }
        return offsets.reverse();
    }

    /** Returns the offset of the bracket that closes the one at an offset, or -1. */
    public static int closerOf(String text, int opening) {
        for (int at = opening, depth = 0; at < text.length() && Lines.changeOfDepth(text.charAt(opening)) > 0; at++) {
            depth += Lines.changeOfDepth(text.charAt(at));
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    public static boolean areOpen(String text) {
        return balance(text) > 0;
    }

    /** Returns how many more brackets a text opens than it closes. */
    public static int balance(String text) {
        int balance = 0;
        for (int at = 0; at < text.length(); at++) {
            balance += Lines.changeOfDepth(text.charAt(at));
        }
        return balance;
    }

    /** Returns whether a text is all in one pair of round or square brackets. */
    public static boolean enclose(String text) {
        return (text.startsWith("(") || text.startsWith("[")) && closerOf(text, 0) == text.length() - 1;
    }

    public static Excerpt inside(Excerpt text) {
        return enclose(text.text()) ? text.between(1, text.length() - 1).strip() : text;
    }

    /** Returns where one of some words begins outside all brackets. */
    public static List<Integer> wordsOutside(String text, List<String> words) {
        return outside(
                text,
                at -> (at == 0 || Character.isWhitespace(text.charAt(at - 1)) || text.charAt(at - 1) == ',')
                        && beginsOneOf(words, text, at));
    }

    private static boolean beginsOneOf(List<String> words, String text, int at) {
        for (List<String> rest = words; !rest.isEmpty(); rest = rest.tail()) {
            String word = rest.head();
            if (text.startsWith(" ", at + word.length()) && text.regionMatches(true, at, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }

    /** Returns where text goes on after two or more spaces, outside all brackets. */
    public static List<Integer> gapsOutside(String text) {
        return outside(text, at -> followsGap(text, at));
    }

    public static boolean followsGap(String text, int at) {
        return at > 0
                && !Character.isWhitespace(text.charAt(at))
                && (text.charAt(at - 1) == '\t' || text.startsWith("  ", at - 2) || text.startsWith("\t ", at - 2));
    }

    /** Returns the equals signs outside all brackets that are no part of another symbol. */
    public static List<Integer> equalsSigns(String text) {
        return outside(
                text,
                at -> text.charAt(at) == '='
                        && (at == 0 || "<>!=:".indexOf(text.charAt(at - 1)) < 0 || text.startsWith("<>", at - 2))
                        && !text.startsWith("==", at)
                        && !text.startsWith("=>", at));
    }
}
