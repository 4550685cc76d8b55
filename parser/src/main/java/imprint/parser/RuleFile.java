package imprint.parser;

import imprint.language.Language;
import imprint.parser.internal.rulefile.RuleFileReader;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.StackGuard;
import io.vavr.collection.List;

/**
 * A language that a rule file describes.
 *
 * @param language the language that the file extends, with the file's constructs, rules and notation
 * @param warnings what to tell the file's author
 */
public record RuleFile(Language language, List<Warning> warnings) {
    /**
     * Reads a rule file. It gives rule objects like the built-in ones, and runs no code of its author's.
     *
     * @throws SyntaxException with the line and the reason, if the file cannot be read or a rule cannot be run
     */
    public static RuleFile read(Source source) {
        return SyntaxException.translating(
                () -> StackGuard.withinStack(() -> new RuleFileReader(new Lines(source)).read()));
    }
}
