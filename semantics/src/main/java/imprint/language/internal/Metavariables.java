package imprint.language.internal;

import imprint.language.Language;
import imprint.term.Category;
import imprint.term.Metavariable;
import imprint.term.Sort;
import io.vavr.control.Option;

/** What a word in a rule stands for. */
public final class Metavariables {
    private Metavariables() {}

    /** Returns the metavariable that a word with plain digits is, if its letters are those of a sort. */
    public static Option<Metavariable> named(Language language, String word) {
        return language.signature()
                .letters()
                .get(new Metavariable(word, Sort.ANY).letter())
                .map(category ->
                        new Metavariable(word, widened(language, category).sort()));
    }

    /** Where types are found at run time, an operand of either kind may step to any value. */
    public static Category widened(Language language, Category category) {
        boolean isOperand = category.sort() == Sort.ARITHMETIC || category.sort() == Sort.BOOLEAN;
        return isOperand && language.values().areMixed() ? Category.of(Sort.EXPRESSION) : category;
    }
}
