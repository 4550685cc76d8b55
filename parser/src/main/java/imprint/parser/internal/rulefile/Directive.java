package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.notation.Notation;
import imprint.parser.Warning;
import imprint.parser.internal.earley.DeclaredReader;
import imprint.parser.internal.earley.TextKind;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.Lines.Line;
import imprint.parser.internal.scanning.SyntaxError;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A line of a rule file in format 2 that begins with one of its words, with the lines that belong to it.
 *
 * @param origin the line of the main file that imports it; none if it stands there itself
 * @param isBundled whether it comes from one of Imprint's own fragments
 * @param isAddition whether it is imported as an addition to a book's rules
 */
record Directive(
        Lines lines, Line heading, List<Line> body, Option<Line> origin, boolean isBundled, boolean isAddition) {
    Directive asAddition() {
        return new Directive(lines, heading, body, origin, isBundled, true);
    }

    String word() {
        return lines.firstWord(heading);
    }

    /** Returns the heading without its first word. */
    Line rest() {
        return lines.afterFirstWord(heading);
    }

    /** Returns the heading without its first word, and the lines that continue it. */
    Line withContinuation() {
        return rest().upTo(body.lastOption().getOrElse(heading).end());
    }

    String text(Line line) {
        return lines.textOf(line);
    }

    /** Returns a reader of its file. A bundled fragment is in the standard notation, whatever the language that imports it. */
    DeclaredReader reader(Language language, Option<Notation> former) {
        return new DeclaredReader(
                language,
                isBundled ? List.of(Notation.STANDARD) : former.toList().prepend(language.notation()),
                TextKind.RULE,
                lines.source,
                lines.text);
    }

    SyntaxError error(Line line, String reason) {
        return lines.error(text(line).isEmpty() ? heading : line, reason);
    }

    /** Returns a warning as one about the main file, whose lines are the only ones that it can point to. */
    Warning inMainFile(Warning warning) {
        return origin.map(line -> new Warning(
                        line.span(),
                        "in " + lines.source.name() + ", line "
                                + lines.source.line(warning.span().start()) + ": " + warning.message()))
                .getOrElse(warning);
    }

    Warning warning(Line line, String message) {
        return inMainFile(new Warning(line.span(), message));
    }
}
