package imprint.tests;

import imprint.language.Language;
import imprint.parser.RuleFile;
import imprint.parser.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the rule files of tests. */
final class RuleFiles {
    static final String POCKET = "src/test/resources/languages/pocket.rules";
    static final String LEVELS = "src/test/resources/languages/levels.rules";

    private RuleFiles() {}

    static Language of(String text) {
        return RuleFile.read(Source.of("rules", text)).language();
    }

    static Language at(Path file) {
        return RuleFile.read(
                        source(file),
                        path -> Option.some(file.resolveSibling(path))
                                .filter(Files::exists)
                                .map(RuleFiles::source))
                .language();
    }

    static Source source(Path file) {
        try {
            return Source.of(file.toString(), Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
