package imprint.language;

import imprint.rule.Condition;
import imprint.rule.Rule;
import imprint.term.Call;
import imprint.term.Primitive;
import imprint.term.Term;
import imprint.term.Terms;

/** Makes every lookup in a pattern treat a variable without a value as the language says. */
record Lookups(Unset how, Values values) {
    Rule in(Rule rule) {
        return rule.map(this::inPattern);
    }

    Start in(Start start) {
        return new Start(
                start.judgment().map(this::inPattern),
                start.holes(),
                start.results().mapValues(this::inPattern));
    }

    Ending in(Ending ending) {
        return new Ending(
                ending.pattern(),
                ending.conditions().map(condition -> new Condition(inPattern(condition.formula()))),
                ending.results().mapValues(this::inPattern));
    }

    private Term inPattern(Term pattern) {
        Primitive orZero = values == Values.MIXED_DOUBLES ? Primitive.LOOKUP_OR_REAL_ZERO : Primitive.LOOKUP_OR_ZERO;
        Primitive wanted = how == Unset.ZERO ? orZero : Primitive.LOOKUP;
        Primitive replaced = how == Unset.ZERO ? Primitive.LOOKUP : orZero;
        return Terms.replace(
                pattern,
                part -> replaced.heads(part) ? new Call(wanted, part.children().map(this::inPattern)) : part);
    }
}
