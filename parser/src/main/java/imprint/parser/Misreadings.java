package imprint.parser;

import imprint.term.Name;
import imprint.term.Span;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;

/**
 * Finds symbols that other languages give another meaning: {@code ++x} and {@code --x}, which are two signs or a comment
 * here, and {@code #} for "not equal", which begins a comment.
 */
final class Misreadings {
    private static final List<String> AFTER_A_COMPARISON =
            List.of("do", "then", "and", "or", "DO", "THEN", ")", ";", "{", "&", "|", "∧", "∨");

    private final Cursor cursor;
    private final String text;
    private final List<String> signs;
    private final HashSet<String> words = new HashSet<>();
    private final ArrayList<Warning> found = new ArrayList<>();

    private Misreadings(Cursor cursor, List<String> signs) {
        this.cursor = cursor;
        this.text = cursor.text;
        this.signs = signs;
    }

    /** Returns the warnings for a program. A doubled sign that is a symbol of the language gets none. */
    static List<Warning> inProgram(Source source, Grammar grammar) {

        return new Misreadings(
                        new Cursor(source, source.text(), grammar.family == Family.TEXTBOOK),
                        List.of("++", "--").filter(sign -> !grammar.hasSymbol(sign)))
                .scan();
    }

    static List<Warning> inRuleFile(Source source) {
        return new Misreadings(new Cursor(source, source.text(), true), List.empty()).scan();
    }

    private List<Warning> scan() {
        if (!signs.prepend("#").exists(text::contains)) {
            return List.empty();
        }
        for (int at = 0, next; at < text.length(); at = next) {
            // The bar of a rule is no comment, though it begins like one.
            int afterComment = text.startsWith("---", at) ? at : afterComment(at);
            int afterWord = Name.endOfWord(text, at);
            next = Math.max(at + 1, Math.max(afterComment, afterWord));
            if (afterComment > at) {
                examineComment(at, afterComment);
            } else if (afterWord > at) {
                words.add(text.substring(at, afterWord));
            } else if (isDoubledSign(at)) {
                String sign = text.substring(at, at + 1);
                warn(
                        at,
                        2,
                        sign + sign + " is read as two signs, and changes no variable; to change one, assign x " + sign
                                + " 1 to it");
                next = at + 2;
            }
        }
        return List.ofAll(found);
    }

    private int afterComment(int at) {
        try {
            return Character.isWhitespace(text.charAt(at)) ? at : cursor.afterBlank(at);
        } catch (SyntaxException neverClosed) {
            return text.length();
        }
    }

    /** Subtracting a negative number, as in {@code x--1}, means what it says. */
    private boolean isDoubledSign(int at) {
        return (text.charAt(at) == '+' || text.charAt(at) == '-')
                && signs.exists(sign -> text.startsWith(sign, at))
                && !(text.charAt(at) == '-' && at + 2 < text.length() && Character.isDigit(text.charAt(at + 2)));
    }

    private void examineComment(int start, int end) {
        if (text.charAt(start) == '#'
                && followsOperand(start)
                && isComparisonsEnd(text.substring(start + 1, end).strip())) {
            warn(
                    start,
                    1,
                    "# begins a comment, so the rest of this line is ignored; for 'not equal' write !=, and for a comment //");
        } else if (text.startsWith("--", start)) {
            String rest = text.substring(start + 2, end).stripTrailing();
            String word = rest.substring(0, Name.endOfWord(rest, 0));
            if (!word.isEmpty()
                    && (rest.startsWith(";", word.length()) || (rest.equals(word) && words.contains(word)))) {
                warn(
                        start,
                        2,
                        "-- at the start of a line begins a comment, so this line does nothing; to count down, assign "
                                + word + " - 1 to " + word);
            }
        }
    }

    /** A comment is usually set further off than an operator is. */
    private boolean followsOperand(int at) {
        int last = at > 0 && text.charAt(at - 1) == ' ' ? at - 2 : at - 1;
        return last >= 0 && (Name.isPart(text.charAt(last)) || text.charAt(last) == ')');
    }

    /** Returns whether a text is a number, a variable or arithmetic on these, and then what may follow a comparison. */
    private boolean isComparisonsEnd(String comment) {
        boolean wantsOperand = true;
        for (String rest = comment; !rest.isEmpty(); ) {
            String remaining = rest;
            if (!wantsOperand
                    && AFTER_A_COMPARISON.exists(
                            word -> remaining.startsWith(word) && Name.endOfWord(remaining, 0) <= word.length())) {
                return true;
            }
            int end = endOfOperand(rest);
            boolean isOperator = "+-*/%×".indexOf(rest.charAt(0)) >= 0 || (wantsOperand && rest.charAt(0) == '(');
            if (!isOperator && (end == 0 || !wantsOperand)) {
                return false;
            }
            wantsOperand = isOperator;
            rest = rest.substring(Math.max(1, end)).stripLeading();
        }
        return !wantsOperand;
    }

    private int endOfOperand(String rest) {
        int end = 0;
        while (end < rest.length() && Character.isDigit(rest.charAt(end))) {
            end++;
        }
        int endOfWord = Name.endOfWord(rest, 0);
        return endOfWord == 1 || words.contains(rest.substring(0, endOfWord)) ? endOfWord : end;
    }

    private void warn(int start, int length, String message) {
        found.add(new Warning(new Span(start, start + length), message));
    }
}
