package imprint.check;

import imprint.language.Language;
import imprint.language.Unset;
import imprint.notation.Notation;
import imprint.notation.Printer;
import imprint.rule.Configuration;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Metavariable;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.Value;

/** How the tutor compares and quotes what a person wrote. */
final class Reading {
    private static final int TOKENS_QUOTED = 160;

    private final Language language;
    private final Printer printer;

    Reading(Language language, boolean ascii) {
        this.language = language;
        this.printer = language.printer().ascii(ascii).truncatedAt(TOKENS_QUOTED);
    }

    /** Where unset variables are 0, a state that spells a 0 out is the same as one that does not. */
    boolean same(Term one, Term other) {
        return one.equals(other)
                || (language.unset() == Unset.ZERO && withoutZeros(one).equals(withoutZeros(other)));
    }

    boolean same(Configuration one, Configuration other) {
        return one.relation() == other.relation()
                && same(one.subject(), other.subject())
                && same(one.state(), other.state());
    }

    private Term withoutZeros(Term term) {
        if (term instanceof State state) {
            Value zero = language.values().number(0);
            return state.bindings().filterValues(zero::equals).keySet().foldLeft(state, State::without);
        }
        return term.sort() == Sort.CONFIGURATION
                ? Terms.withChildren(term, term.children().map(this::withoutZeros))
                : term;
    }

    String quote(Term term) {
        return printer.print(term);
    }

    /** Quotes a result, which for a truth value may differ from the phrase: tt, not true. */
    String quoteResult(Term result) {
        Notation.Item item = result == Bool.TRUE ? Notation.Item.TRUE_VALUE : Notation.Item.FALSE_VALUE;
        return result instanceof Bool
                ? language.notation().form(item).literals().head().text()
                : quote(result);
    }

    String quote(Judgment judgment) {
        return printer.print(judgment);
    }

    String quote(Configuration configuration) {
        return printer.print(configuration);
    }

    /** Returns whether a cited name is the rule's, whatever its case and however its parts are joined. */
    static boolean names(String cited, Rule rule) {
        return letters(cited).equals(letters(rule.name()));
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if ("-_^{}[]() ".indexOf(name.charAt(i)) < 0) {
                letters.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return letters.toString();
    }

    static boolean hasBlank(Judgment judgment) {
        return judgment.parts().exists(part -> Terms.contains(part, Metavariable.BLANK::equals));
    }
}
