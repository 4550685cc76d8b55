package imprint.render.internal.latex;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Spells any text in plain ASCII for pdflatex, with no package. A character that TeX has no glyph for is given by its code. */
final class TexText {
    /** An accent's command, then each letter that bears it with the letter that it is made from. */
    private static final List<String> ACCENTS = List.of(
            "`ÀAÈEÌIÒOÙUàaèeìiòoùu",
            "'ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźz",
            "^ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷy",
            "~ÃAÑNÕOãañnõoĨIĩiŨUũu",
            "=ĀAāaĒEēeĪIīiŌOōoŪUūu",
            "uĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭu",
            ".ĊCċcĖEėeĠGġgİIŻZżz",
            "\"ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸY",
            "rÅAåaŮUůu",
            "HŐOőoŰUűu",
            "vČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz",
            "cÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtĄAąaĘEęeȘSșsȚTțt");

    private static final String SPECIAL_LETTERS = "ßæÆœŒøØłŁı";
    private static final List<String> SPECIAL_COMMANDS = List.of("ss ae AE oe OE o O l L i".split(" "));
    private static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩϕϵ";
    private static final List<String> GREEK_COMMANDS =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho "
                            + "varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega phi epsilon")
                    .split(" "));
    /** Greek letters that TeX sets as the Latin ones that they look like. */
    private static final String LOOKALIKES = "οoΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧX";

    private TexText() {}

    /** Returns text for text mode. */
    static String of(String text) {
        StringBuilder tex = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            tex.append(of(text.codePointAt(i)));
        }
        return tex.toString();
    }

    private static String of(int character) {
        if (character < 0x7F && character >= ' ') {
            return switch (character) {
                case '#', '$', '%', '&', '_' -> "\\" + (char) character;
                case '{', '}' -> "\\ensuremath{\\" + (char) character + "}";
                case '<', '>', '|', '\'' -> "\\ensuremath{" + (char) character + "}";
                case '\\', '^', '~', '"', '`' -> "\\texttt{\\char" + character + "}";
                case '-' -> "{-}"; // Two hyphens would join into a dash.
                default -> String.valueOf((char) character);
            };
        }
        String text = new String(Character.toChars(character));
        Option<String> math =
                greek(character).orElse(() -> TexSymbols.known(text).map(TexSymbols.Symbol::tex));
        if (math.isDefined() || (character >= '₀' && character <= '₉') || character == '′' || character == '″') {
            return "\\ensuremath{"
                    + math.getOrElse(() -> character == '′' ? "'" : character == '″' ? "''" : "_" + (character - '₀'))
                    + "}";
        }
        if (SPECIAL_LETTERS.indexOf(character) >= 0) {
            return "{\\" + SPECIAL_COMMANDS.get(SPECIAL_LETTERS.indexOf(character)) + "}";
        }
        return ACCENTS.find(letters -> letters.indexOf(character) > 0)
                .map(letters ->
                        "\\" + letters.charAt(0) + "{" + dotless(letters.charAt(letters.indexOf(character) + 1)) + "}")
                .getOrElse(() -> "\\texttt{[U+" + Integer.toHexString(character).toUpperCase(Locale.ROOT) + "]}");
    }

    private static String dotless(char letter) {
        return letter == 'i' || letter == 'j' ? "\\" + letter : String.valueOf(letter);
    }

    /** Returns a Greek letter for math mode. */
    static Option<String> greek(int character) {
        if (character >= 0x7F && LOOKALIKES.indexOf(character) >= 0) {
            return Option.some(String.valueOf(LOOKALIKES.charAt(LOOKALIKES.indexOf(character) + 1)));
        }
        return Option.when(GREEK.indexOf(character) >= 0, () -> "\\" + GREEK_COMMANDS.get(GREEK.indexOf(character)));
    }

    /** Returns whether a character is set as its code, which is far wider than a letter. */
    static boolean isSetAsCode(int character) {
        return of(character).startsWith("\\texttt{[U+");
    }
}
