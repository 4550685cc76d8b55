package imprint.parser.internal.program;

import imprint.language.Language;
import io.vavr.collection.List;

/** The kinds of reader. The five textbook languages share one; each interpreter's language has its own. */
public enum Family {
    TEXTBOOK,
    IMPURE,
    KLIMP,
    PFL,
    IMPTERPRETER,
    AM;

    public static Family of(Language language) {
        for (Family family : values()) {
            if (family.name().equals(language.reader().name())) {
                return family;
            }
        }
        return TEXTBOOK;
    }

    /** Returns whether a word is spelt as this family's variables are. */
    boolean allowsName(String word) {
        return switch (this) {
            case IMPURE -> word.indexOf('\'') < 0;
            case KLIMP, IMPTERPRETER -> word.indexOf('\'') < 0 && word.indexOf('_') < 0;
            case PFL -> !word.startsWith("_");
            case TEXTBOOK, AM -> true;
        };
    }

    /** Returns the words of its constructs that may also be variables. */
    List<String> unreservedWords() {
        return this == KLIMP ? List.of("add", "push", "pop", "len", "empty") : List.empty();
    }
}
