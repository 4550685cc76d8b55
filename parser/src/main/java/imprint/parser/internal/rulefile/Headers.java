package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.language.Unset;
import imprint.language.Values;
import imprint.notation.Notation;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.Lines.Line;
import io.vavr.collection.List;
import java.util.Locale;

/** Reads the lines of a rule file that are about its language as a whole. */
final class Headers {
    private static final Notation.Style OWN_STYLE =
            new Notation.Style("s", "c", Notation.RuleNames.PLAIN, Notation.Conditions.SHEET_ONLY, true, false);

    private Headers() {}

    static Language of(List<Directive> all) {
        Directive first = all.head();
        String name = first.text(first.rest());
        if (first.lines().words(first.rest()).size() != 1) {
            throw first.error(first.rest(), "expected the language's name after 'language', as one word");
        }
        for (Directive again : all.tail().find(directive -> directive.word().equals("language"))) {
            throw again.error(again.heading(), "a file defines one language only");
        }
        List<Directive> bases = all.filter(directive -> directive.word().equals("extends"));
        for (Directive other : bases.find(base ->
                !base.text(base.rest()).equals(bases.head().text(bases.head().rest())))) {
            throw other.error(other.heading(), "a language extends one other only");
        }
        Language language = bases.headOption()
                .map(base -> RuleFileReader.builtIn(base.lines(), base.rest()).named(name))
                .getOrElse(() -> Language.empty(name).withNotation(Notation.STANDARD.with(OWN_STYLE)));
        return all.foldLeft(language, Headers::with);
    }

    private static Language with(Language language, Directive line) {
        return switch (line.word()) {
            case "title" -> language.withTitle(Forms.unquoted(line.text(line.rest())));
            case "reader" -> language.withReader(choice(ProgramReader.values(), line.lines(), line.heading()));
            case "values" -> language.withValues(choice(Values.values(), line.lines(), line.heading()));
            case "unset" -> language.withUnset(choice(Unset.values(), line.lines(), line.heading()));
            case "style" ->
                language.withNotation(
                        language.notation().with(style(language.notation().style(), line)));
            default -> language;
        };
    }

    /** Reads the word after a line's first one as a constant, in lower case and with hyphens. */
    static <T extends Enum<T>> T choice(T[] constants, Lines lines, Line line) {
        List<String> words = List.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return constants[indexAmong(words, lines, line)];
    }

    private static int indexAmong(List<String> words, Lines lines, Line line) {
        int index = words.indexOf(lines.textOf(lines.afterFirstWord(line)).toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw lines.error(
                    line,
                    "expected "
                            + words.map(word -> lines.firstWord(line) + " " + word)
                                    .mkString(" or "));
        }
        return index;
    }

    private static Notation.Style style(Notation.Style old, Directive line) {
        Lines lines = line.lines();
        String aspect = lines.firstWord(line.rest());
        String letter = lines.firstWord(lines.afterFirstWord(line.rest()));
        if (!List.of("names", "conditions", "axioms", "keywords").contains(aspect)
                && (!List.of("states", "commands").contains(aspect) || letter.isEmpty())) {
            throw line.error(
                    line.rest(),
                    "expected states or commands and a letter, or names, conditions, axioms or keywords, as in: style conditions beside");
        }
        return new Notation.Style(
                aspect.equals("states") ? letter : old.stateLetter(),
                aspect.equals("commands") ? letter : old.commandLetter(),
                aspect.equals("names") ? choice(Notation.RuleNames.values(), lines, line.rest()) : old.ruleNames(),
                aspect.equals("conditions")
                        ? choice(Notation.Conditions.values(), lines, line.rest())
                        : old.conditions(),
                aspect.equals("axioms")
                        ? indexAmong(List.of("barred", "bare"), lines, line.rest()) == 0
                        : old.barsOverAxioms(),
                aspect.equals("keywords")
                        ? indexAmong(List.of("typewriter", "bold"), lines, line.rest()) == 0
                        : old.typewriterKeywords());
    }
}
