package imprint.parser.internal.document;

import imprint.check.Proof;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntPredicate;

/**
 * One of the usual arrows in a text, with its scripts.
 *
 * @param symbol the arrow without its scripts
 * @param subscript its subscript as it is written, or the empty string
 * @param power how many steps its superscript stands for, if it has one
 */
public record Arrow(int start, int end, String symbol, String subscript, Option<Proof.Length> power) {
    private static final String SYMBOLS = "→⟶⇒⟹⇓↓⇝↝⟿▷⊳⟼⇛↪⇾➝➔";
    private static final List<String> IN_ASCII = List.of("|-->", "|>", "~~>", "~>", "\\\\");
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int MOST_DIGITS = 9;

    /** Returns the arrows that stand outside all brackets. */
    public static List<Arrow> in(Excerpt excerpt) {
        if (excerpt.arrows == null) {
            excerpt.arrows = in(excerpt.text());
        }
        return excerpt.arrows;
    }

    private static List<Arrow> in(String text) {
        List<Arrow> arrows = List.empty();
        for (int at : Brackets.outside(text, offset -> endOfSymbol(text, offset) > offset)) {
            if (arrows.isEmpty() || at >= arrows.head().end()) {
                arrows = arrows.prepend(withScripts(text, at, endOfSymbol(text, at)));
            }
        }
        return arrows.reverse();
    }

    public static boolean isIn(Excerpt text) {
        return !in(text).isEmpty();
    }

    public static boolean begins(Excerpt text) {
        return !text.isEmpty() && endOfSymbol(text.text(), 0) > 0;
    }

    /** Returns whether a text ends in an arrow, or in the label of one. */
    public static boolean ends(Excerpt text) {
        return in(text).lastOption()
                .map(last -> text.from(last.end()).text())
                .exists(rest -> rest.isEmpty()
                        || (rest.startsWith(Brackets.LABEL_OPENER) && rest.endsWith(Brackets.LABEL_CLOSER)));
    }

    /** Returns the arrow with its subscript, which is what tells the kind of judgment. */
    public String spelling() {
        return symbol + subscript;
    }

    /** Returns whether another arrow is written alike, wherever it stands. */
    public boolean isLike(Arrow other) {
        return spelling().equals(other.spelling()) && power.equals(other.power);
    }

    private static int endOfSymbol(String text, int at) {
        char first = text.charAt(at);
        if (first == '-' || first == '=') {
            int end = at;
            while (end < text.length() && text.charAt(end) == first) {
                end++;
            }
            boolean isPartOfAnother = at > 0
                    && (text.charAt(at - 1) == first || (first == '-' && "|!".indexOf(text.charAt(at - 1)) >= 0));
            return text.startsWith(">", end) && !isPartOfAnother ? end + 1 : at;
        }
        if (first == '↦' || text.startsWith("|->", at)) {
            // Between two configurations it is a step, and elsewhere it gives a variable its value.
            int before = at - 1;
            while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
                before--;
            }
            return before < 0 || "⟩>)".indexOf(text.charAt(before)) >= 0 ? at + (first == '↦' ? 1 : 3) : at;
        }
        if (first < 0x80 && "|~\\".indexOf(first) < 0) {
            return at;
        }
        return SYMBOLS.indexOf(first) >= 0
                ? at + 1
                : at
                        + IN_ASCII.find(symbol -> text.startsWith(symbol, at))
                                .map(String::length)
                                .getOrElse(0);
    }

    private static Arrow withScripts(String text, int start, int endOfSymbol) {
        String subscript = "";
        Option<Proof.Length> power = Option.none();
        int end = endOfSymbol;
        for (int next = endOfScript(text, end); next > end; end = next, next = endOfScript(text, end)) {
            String script = text.substring(end, next);
            Option<Proof.Length> raised = power(script);
            power = raised.orElse(power);
            subscript = raised.isEmpty() ? subscript + script : subscript;
        }
        return new Arrow(start, end, text.substring(start, endOfSymbol), subscript, power);
    }

    private static int endOfScript(String text, int at) {
        if (at >= text.length()) {
            return at;
        }
        char first = text.charAt(at);
        if ("*∗⋆⁺₁".indexOf(first) >= 0) {
            return at + 1;
        }
        if (first == '_' || first == '^') {
            int closer = at + 1 < text.length() ? Brackets.closerOf(text, at + 1) : -1;
            boolean isSign = at + 1 < text.length() && "*∗⋆+".indexOf(text.charAt(at + 1)) >= 0;
            return closer > 0 ? closer + 1 : isSign ? at + 2 : endOfRun(text, at + 1, Character::isLetterOrDigit);
        }
        if (RAISED_DIGITS.indexOf(first) >= 0) {
            return endOfRun(text, at, next -> RAISED_DIGITS.indexOf(next) >= 0);
        }
        // In ->1 and -->a the script touches the arrow. So may a result, but then no configuration follows.
        int end = Character.isLetter(first) ? at + 1 : endOfRun(text, at, Character::isDigit);
        int rest = endOfRun(text, end, Character::isWhitespace);
        boolean isScript = text.startsWith("*", end) || (rest < text.length() && "<⟨".indexOf(text.charAt(rest)) >= 0);
        return isScript || (Character.isDigit(first) && rest > end && text.startsWith("[", rest) && text.contains("↦"))
                ? end
                : at;
    }

    private static int endOfRun(String text, int from, IntPredicate belongs) {
        int end = from;
        while (end < text.length() && belongs.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static Option<Proof.Length> power(String script) {
        if (script.startsWith("_")
                || script.equals("₁")
                || script.equals("1")
                || Character.isLetter(script.charAt(0))) {
            return Option.none();
        }
        String digits = List.ofAll(script.toCharArray())
                .map(next -> RAISED_DIGITS.indexOf(next) >= 0 ? (char) ('0' + RAISED_DIGITS.indexOf(next)) : next)
                .filter(next -> "^{}() ".indexOf(next) < 0)
                .mkString();
        if (!digits.isEmpty()
                && digits.length() <= MOST_DIGITS
                && digits.chars().allMatch(next -> next >= '0' && next <= '9')) {
            return Option.some(new Proof.Length(Integer.parseInt(digits), Integer.parseInt(digits)));
        }
        return List.of("+", "⁺").contains(digits)
                ? Option.some(Proof.Length.SOME)
                : Option.when(List.of("*", "∗", "⋆", "k", "n").contains(digits), Proof.Length.ANY);
    }
}
