package imprint.notation.internal;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * An accent, for writing LaTeX and for reading it. The playground has no {@code java.text.Normalizer}, so the letters are listed.
 *
 * @param command its name in LaTeX
 * @param mark the character that combines with a letter to bear it
 * @param letters each letter that bears it, followed by the letter that it is made from
 */
public record Accent(String command, char mark, String letters) {
    private static final List<Accent> ALL = List.of(
            new Accent("`", '\u0300', "ÀAÈEÌIÒOÙUàaèeìiòoùu"),
            new Accent("'", '\u0301', "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzάαέεήηίιόούυώω"),
            new Accent("^", '\u0302', "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷy"),
            new Accent("~", '\u0303', "ÃAÑNÕOãañnõoĨIĩiŨUũu"),
            new Accent("=", '\u0304', "ĀAāaĒEēeĪIīiŌOōoŪUūu"),
            new Accent("u", '\u0306', "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭu"),
            new Accent(".", '\u0307', "ĊCċcĖEėeĠGġgİIŻZżz"),
            new Accent("\"", '\u0308', "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸY"),
            new Accent("r", '\u030A', "ÅAåaŮUůu"),
            new Accent("H", '\u030B', "ŐOőoŰUűu"),
            new Accent("v", '\u030C', "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz"),
            new Accent("c", '\u0327', "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţt"),
            new Accent("k", '\u0328', "ĄAąaĘEęeĮIįiŲUųu"),
            new Accent("textcommabelow", '\u0326', "ȘSșsȚTțt"));

    /** Returns the accent that a command of LaTeX sets. */
    public static Option<Accent> setBy(String command) {
        return ALL.find(accent -> accent.command.equals(command.equals("acute") ? "'" : command));
    }

    /** Returns the accent that a letter bears. */
    public static Option<Accent> of(int letter) {
        return ALL.find(accent -> accent.letters.indexOf(letter) % 2 == 0);
    }

    /** Returns a letter that bears this accent without it. */
    public char takenOff(int letter) {
        return letters.charAt(letters.indexOf(letter) + 1);
    }

    /** Returns a text with this accent on its last letter, as one character where Unicode has one. */
    public String putOn(String text) {
        int at = text.length() == 1 ? letters.indexOf(text) : -1;
        return at % 2 == 1 ? letters.substring(at - 1, at) : text + mark;
    }
}
