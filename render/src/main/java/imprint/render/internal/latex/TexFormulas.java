package imprint.render.internal.latex;

import imprint.notation.Notation;
import imprint.notation.Token;
import imprint.render.internal.layout.ScriptedName;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spells tokens for math mode, and says how wide TeX will set them. One walk does both, so they cannot drift apart. */
final class TexFormulas {
    private static final double SPACE = 3.1;
    private static final double AROUND_BINARY = 4.2;
    private static final double AROUND_RELATION = 5.2;
    private static final double AFTER_PUNCTUATION = 1.6;
    private static final double SUBSCRIPT_DIGIT = 3.7;
    private static final double PRIME = 2.8;
    private static final double KERNS = 0.5;

    private final Notation.Style style;
    private final HashMap<Token, Set> known = new HashMap<>();

    /** Something in LaTeX, and its width in points. */
    record Set(String tex, double width, TexSymbols.Spacing spacing) {}

    TexFormulas(Notation.Style style) {
        this.style = style;
    }

    String tex(List<Token> tokens) {
        StringBuilder tex = new StringBuilder();
        walk(tokens, tex);
        return tex.toString().strip();
    }

    double width(List<Token> tokens) {
        return walk(tokens, null);
    }

    private double walk(List<Token> tokens, @Nullable StringBuilder tex) {
        double width = 0;
        Token before = null;
        boolean wasSpaced = false;
        for (List<Token> rest = TexScripts.joined(tokens); !rest.isEmpty(); before = rest.head(), rest = rest.tail()) {
            Set next = rest.head().kind() == Token.Kind.SPACE ? space(wasSpaced, rest.tail()) : set(rest.head());
            // An operator gets TeX's own spacing only where the notation has a space on both sides of it.
            wasSpaced = rest.head().kind() != Token.Kind.SPACE
                    && isSpaced(next, Token.SPACE.equals(before) || before == null, rest.tail());
            boolean isOperator =
                    next.spacing() == TexSymbols.Spacing.BINARY || next.spacing() == TexSymbols.Spacing.RELATION;
            width += next.width()
                    + (next.spacing() == TexSymbols.Spacing.PUNCTUATION
                            ? AFTER_PUNCTUATION
                            : !wasSpaced
                                    ? 0
                                    : next.spacing() == TexSymbols.Spacing.BINARY ? AROUND_BINARY : AROUND_RELATION);
            if (tex != null) {
                append(tex, isOperator && !wasSpaced ? "{" + next.tex() + "}" : next.tex());
            }
        }
        return width;
    }

    private static boolean isSpaced(Set set, boolean spaceBefore, List<Token> after) {
        boolean spaceAfter = after.isEmpty() || after.head().kind() == Token.Kind.SPACE;
        return set.tex().equals(",")
                || (spaceBefore
                        && spaceAfter
                        && (set.spacing() == TexSymbols.Spacing.BINARY
                                || set.spacing() == TexSymbols.Spacing.RELATION));
    }

    private Set space(boolean afterOperator, List<Token> after) {
        boolean isTexsOwn = afterOperator
                || (!after.isEmpty()
                        && after.head().kind() == Token.Kind.SYMBOL
                        && isSpaced(set(after.head()), true, after.tail()));
        return isTexsOwn ? ordinary(" ", 0) : ordinary("\\ ", SPACE);
    }

    /** A command's name must not run into a letter that follows it. */
    private static void append(StringBuilder tex, String next) {
        int start = tex.length();
        while (start > 0 && Character.isLetter(tex.charAt(start - 1))) {
            start--;
        }
        boolean endsInCommand = start > 0 && start < tex.length() && tex.charAt(start - 1) == '\\';
        tex.append(endsInCommand && Character.isLetter(next.charAt(0)) ? " " : "")
                .append(next);
    }

    private Set set(Token token) {
        return token.kind() == Token.Kind.NUMBER ? number(token.text()) : known.computeIfAbsent(token, this::spell);
    }

    private Set spell(Token token) {
        String text = token.text();
        Option<String> greek = text.length() == 1 ? TexText.greek(text.charAt(0)) : Option.none();
        if (greek.isDefined() && token.kind() != Token.Kind.METAVARIABLE) {
            return ordinary(greek.get(), TexFont.MATH.width("O"));
        }
        if (token.kind() == Token.Kind.SYMBOL
                || (token.kind() != Token.Kind.VARIABLE
                        && token.kind() != Token.Kind.METAVARIABLE
                        && TexSymbols.known(text).isDefined())) {
            TexSymbols.Symbol symbol = TexScripts.symbol(text);
            return new Set(symbol.tex(), symbol.width(), symbol.spacing());
        }
        return switch (token.kind()) {
            case KEYWORD -> word("\\impkeyword", text, style.typewriterKeywords() ? TexFont.TYPEWRITER : TexFont.BOLD);
            case FUNCTION -> function(text);
            case METAVARIABLE -> metavariable(text);
            default -> variable(text);
        };
    }

    /** A capital after an underscore is a subscript, as in upd_P. A word after one is not: empty_st. */
    private static Set function(String text) {
        int last = text.length() - 1;
        if (last < 2 || text.charAt(last - 1) != '_' || !Character.isUpperCase(text.charAt(last))) {
            return word("\\impfunction", text, TexFont.ROMAN);
        }
        Set base = word("\\impfunction", text.substring(0, last - 1), TexFont.ROMAN);
        return ordinary(
                base.tex() + script("_", text.substring(last)), base.width() + TexScripts.width(text.substring(last)));
    }

    private static Set variable(String text) {
        boolean isLetter = text.length() == 1 && text.charAt(0) < 0x7F && Character.isLetter(text.charAt(0));
        return isLetter ? ordinary(text, TexFont.MATH.width(text)) : word("\\impvariable", text, TexFont.ITALIC);
    }

    private static Set word(String macro, String text, TexFont font) {
        return ordinary(macro + "{" + TexText.of(text) + "}", font.width(text) + KERNS * (1 + text.length() / 4.0));
    }

    private static Set number(String text) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        Set unsigned = digits.isEmpty() || Character.isLetter(digits.charAt(0))
                ? word("\\impfunction", digits, TexFont.ROMAN)
                : ordinary(digits, 4.63 * digits.length());
        return text.startsWith("-") ? ordinary("{-}" + unsigned.tex(), 7.2 + unsigned.width()) : unsigned;
    }

    private static Set metavariable(String name) {
        int primes = name.indexOf('\'') < 0 ? name.length() : name.indexOf('\'');
        int digits = primes;
        while (digits > 0 && Character.isDigit(name.charAt(digits - 1))) {
            digits--;
        }
        // In env_P1 the word after the underscore and the digits share the subscript.
        int underscore = name.indexOf('_') > 0 && name.indexOf('_') < digits - 1 ? name.indexOf('_') : digits;
        String base = name.substring(0, underscore);
        String below = name.substring(Math.min(digits, underscore + 1), digits);
        Set letter = TexSymbols.known(base)
                .map(symbol -> ordinary(symbol.tex(), symbol.width()))
                .getOrElse(() -> base.equals("σ")
                        ? ordinary("\\sigma", 5.7)
                        : base.equals("?") ? ordinary("\\impblank", 24) : variable(base));
        String index = name.substring(digits, primes);
        String lowered = (below.isEmpty() ? "" : TexScripts.word(below)) + index;
        String subscript = lowered.isEmpty() ? "" : lowered.length() == 1 ? "_" + lowered : "_{" + lowered + "}";
        double scripts =
                Math.max(SUBSCRIPT_DIGIT * index.length() + TexScripts.width(below), PRIME * (name.length() - primes));
        return ordinary(
                letter.tex() + subscript + name.substring(primes),
                letter.width() + (scripts > 0 ? scripts + KERNS : 0));
    }

    /** Returns a rule's name for text mode, with its width at 8 points. */
    Set ruleName(String name) {
        if (name.equals("?")) {
            return ordinary("$\\impblank$", 24);
        }
        return switch (style.ruleNames()) {
            case PLAIN, PARENTHESISED ->
                ordinary(
                        "\\imprule{" + TexText.of(name).replace("{-}", name.contains("--") ? "{-}" : "-") + "}",
                        0.95
                                * TexFont.ROMAN.width(
                                        style.ruleNames() == Notation.RuleNames.PLAIN ? name : "(" + name + ")"));
            case SMALL_CAPITALS ->
                ordinary(
                        "\\imprule{" + TexText.of(smallCapitals(name)) + "}",
                        0.95 * TexFont.ROMAN.width(name.toUpperCase(Locale.ROOT)));
            case BRACKETED, SUBSCRIPTED -> {
                ScriptedName parts = ScriptedName.of(name);
                String scripts = script("_", parts.below()) + script("^", parts.above());
                double width = TexFont.ROMAN.width(parts.base())
                        + 0.85 * Math.max(TexFont.ROMAN.width(parts.below()), TexFont.ROMAN.width(parts.above()));
                yield ordinary(
                        "\\imprule{" + TexText.of(parts.base()) + (scripts.isEmpty() ? "" : "$" + scripts + "$") + "}",
                        width + 5.5);
            }
        };
    }

    private static String script(String position, String text) {
        return text.isEmpty() ? "" : position + "{" + TexScripts.word(text) + "}";
    }

    /** Turns {@code WHILE-T} into {@code While-T}, whose small letters become small capitals. */
    private static String smallCapitals(String name) {
        StringBuilder mixed = new StringBuilder(name);
        for (int i = 1; i < name.length(); i++) {
            mixed.setCharAt(
                    i, Character.isLetter(name.charAt(i - 1)) ? Character.toLowerCase(name.charAt(i)) : name.charAt(i));
        }
        return mixed.toString();
    }

    private static Set ordinary(String tex, double width) {
        return new Set(tex, width, TexSymbols.Spacing.ORDINARY);
    }
}
