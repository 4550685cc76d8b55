package imprint.check;

import imprint.language.Language;
import imprint.language.internal.StateEquality;
import imprint.notation.Notation;
import imprint.notation.Printer;
import imprint.rule.Configuration;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.internal.RuleNames;
import imprint.term.Bool;
import imprint.term.Term;

/** How the tutor compares and quotes what a person wrote. */
final class Reading {
    private static final int TOKENS_QUOTED = 160;

    private final Language language;
    private final Printer printer;
    private final StateEquality states;

    Reading(Language language, boolean ascii) {
        this.language = language;
        this.states = StateEquality.of(language);
        this.printer = language.printer().ascii(ascii).truncatedAt(TOKENS_QUOTED);
    }

    boolean same(Term one, Term other) {
        return states.same(one, other);
    }

    boolean same(Configuration one, Configuration other) {
        return states.same(one, other);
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

    /** Returns whether a cited name is the rule's. */
    boolean names(String cited, Rule rule) {
        return cited.equals(rule.name())
                || RuleNames.meantBy(cited, language.rules(rule.relation())).contains(rule);
    }

    Mistake wrongName(Proof.Line line, String cited, Rule right) {
        String message = RuleNames.meantBy(cited, language.rules()).isEmpty()
                ? "there is no rule " + cited + "; the rule here is " + right.name()
                : "this is an instance of " + right.name() + ", not of " + cited;
        return new Mistake(line.number(), Mistake.Kind.RULE_NAME, message);
    }
}
