package imprint.render.internal.latex;

import imprint.notation.Token;
import io.vavr.collection.List;

/** Lowers the word after an underscore, as in {@code ⇓_e}, and raises the star after an arrow. */
final class TexScripts {
    private static final double STAR = 4.2;
    private static final Token STAR_TOKEN = new Token(Token.Kind.SYMBOL, "*");

    private TexScripts() {}

    /** Returns tokens in which each such symbol and its script are one. */
    static List<Token> joined(List<Token> tokens) {
        if (!tokens.exists(token -> isLowered(token) || token.equals(STAR_TOKEN))) {
            return tokens;
        }
        return tokens.foldLeft(
                        List.<Token>empty(),
                        (before, next) -> before.headOption().exists(symbol -> takes(symbol, next))
                                ? before.tail()
                                        .prepend(new Token(
                                                Token.Kind.SYMBOL, before.head().text() + next.text()))
                                : before.prepend(next))
                .reverse();
    }

    private static boolean isLowered(Token token) {
        return (token.kind() == Token.Kind.FUNCTION || token.kind() == Token.Kind.KEYWORD)
                && token.text().length() > 1
                && token.text().charAt(0) == '_';
    }

    private static boolean takes(Token symbol, Token next) {
        return symbol.kind() == Token.Kind.SYMBOL
                && TexSymbols.known(symbol.text())
                        .exists(known -> isLowered(next)
                                || (next.equals(STAR_TOKEN) && known.spacing() == TexSymbols.Spacing.RELATION));
    }

    /** Returns any symbol, with the script that has been joined to it. */
    static TexSymbols.Symbol symbol(String text) {
        int script = text.indexOf('_') > 0 ? text.indexOf('_') : text.endsWith("*") ? text.length() - 1 : 0;
        String word = text.substring(Math.min(text.length(), script + 1));
        return TexSymbols.known(text.substring(0, script))
                .filter(base -> !word.isEmpty() || base.spacing() == TexSymbols.Spacing.RELATION)
                .map(base -> new TexSymbols.Symbol(
                        (base.tex().contains("_") ? "\\mathrel{" + base.tex() + "}" : base.tex())
                                + (word.isEmpty() ? "^{*}" : "_{" + word(word) + "}"),
                        base.width() + (word.isEmpty() ? STAR : width(word)),
                        base.spacing()))
                .getOrElse(() -> TexSymbols.of(text));
    }

    /** Returns a word for use in a script. */
    static String word(String text) {
        boolean isPlain = text.chars().allMatch(next -> next < 0x7F && Character.isLetterOrDigit(next));
        return isPlain
                ? "\\mathrm{" + text + "}"
                : TexSymbols.known(text)
                        .map(TexSymbols.Symbol::tex)
                        .getOrElse(() -> "\\mbox{\\tiny " + TexText.of(text) + "}");
    }

    static double width(String word) {
        return 0.85 * TexFont.ROMAN.width(word);
    }
}
