package imprint.render.internal.layout;

import imprint.notation.Token;
import imprint.rule.Judgment;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A line of mathematics.
 *
 * @param tokens how it reads
 * @param judgment what it states, with abbreviations, if it is one whole judgment
 */
public record Formula(List<Token> tokens, Option<Judgment> judgment) {
    static final Token DOTS = new Token(Token.Kind.SYMBOL, "⋮");
    static final Token STAR = new Token(Token.Kind.SYMBOL, "*");

    /** What follows the last arrow of a sequence that goes on. */
    public static final Token ONWARDS = new Token(Token.Kind.SYMBOL, "…");

    /** The sign between a name and a value. */
    static final Token EQUALS = new Token(Token.Kind.SYMBOL, "=");

    /** The sign between a name and a phrase, which may have equals signs of its own. Its kind tells it from a language's operator. */
    static final Token DEFINED_AS = new Token(Token.Kind.FUNCTION, "≡");

    /** What stands between a judgment and the name of the part that derives it. */
    static final List<Token> BY =
            List.of(Token.SPACE, Token.SPACE, Token.SPACE, new Token(Token.Kind.FUNCTION, "by"), Token.SPACE);

    /** Spells a token in ASCII. */
    public static String ascii(Token token) {
        return token.equals(DOTS) ? "..." : token.equals(DEFINED_AS) ? "=def" : token.ascii();
    }

    static Formula of(List<Token> tokens) {
        return new Formula(tokens, Option.none());
    }

    static List<Token> words(String text) {
        return List.of(text.split(" "))
                .map(word ->
                        new Token(Character.isDigit(word.charAt(0)) ? Token.Kind.NUMBER : Token.Kind.FUNCTION, word))
                .intersperse(Token.SPACE);
    }

    /** Returns dots, followed by words that say what is left out. */
    public static List<Token> omission(String words) {
        return words.isEmpty()
                ? List.of(DOTS)
                : words(words).prepend(Token.SPACE).prepend(DOTS);
    }

    static List<Token> commaSeparated(List<List<Token>> formulas) {
        return formulas.intersperse(List.of(new Token(Token.Kind.SYMBOL, ","), Token.SPACE))
                .flatMap(tokens -> tokens);
    }
}
