package imprint.check;

import imprint.check.Mistake.Kind;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.internal.Bindings;
import imprint.rule.internal.Clause;
import imprint.rule.internal.Schedule;
import imprint.term.Node;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.UndefinedException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** One line of a proof held against one rule. It goes on after a misfit, to find all that is wrong with the line. */
final class Attempt {
    private final Rule rule;
    private final int line;
    private final Bindings bindings;
    private final Reading reading;
    private final List<Premise> written;
    private List<Premise> used = List.empty();
    private List<Mistake> mistakes = List.empty();
    private Option<Term> rightResult = Option.none();
    private int misfits;

    /** A premise as written, and its line. */
    record Premise(int line, Judgment judgment) {}

    /** Begins an attempt at a rule whose conclusion's left side has been matched. */
    Attempt(Rule rule, int line, Bindings bindings, Reading reading, List<Premise> written) {
        this.rule = rule;
        this.line = line;
        this.bindings = bindings;
        this.reading = reading;
        this.written = written;
    }

    Attempt judge(List<Clause> clauses, Term result) {
        try {
            for (Clause clause : clauses) {
                if (clause instanceof Clause.Premise premise) {
                    findPremise(premise.index(), premise.judgment());
                } else if (clause instanceof Clause.Match condition && bindings.knows(condition.expression())) {
                    test(condition);
                }
            }
            judgeOrder();
            judgeResult(result);
        } catch (UndefinedException undefined) {
            report(Kind.SIDE_CONDITION, " does not apply: " + undefined.getMessage());
        }
        return this;
    }

    private void findPremise(int index, Judgment pattern) {
        Judgment wanted = pattern.map(this::expected);
        List<Premise> free =
                written.removeAll(used).filter(premise -> premise.judgment().hasFormOf(wanted));
        Option<Premise> inPlace = index < written.size() ? free.find(written.get(index)::equals) : Option.none();
        List<Premise> preferred = free.prependAll(inPlace);
        Option<Premise> found = preferred
                .find(premise -> reading.same(premise.judgment().start(), wanted.start()))
                .orElse(() ->
                        preferred.find(premise -> premise.judgment().subject().equals(wanted.subject())))
                .orElse(() -> inPlace.filter(
                        unused -> written.size() == rule.premises().size()));
        if (found.isEmpty()) {
            report(Kind.MISSING_PREMISE, " needs the premise " + reading.quote(wanted) + ", which is missing");
            return;
        }
        used = used.append(found.get());
        Judgment given = found.get().judgment();
        String where = "; line " + found.get().line() + " has ";
        if (!fits(pattern.subject(), given.subject()) || !fits(pattern.state(), given.state())) {
            report(
                    Kind.WRONG_PREMISE,
                    " needs a premise about " + reading.quote(wanted.start()) + where + reading.quote(given.start())
                            + groupingHint(wanted, given));
        }
        if (!fits(pattern.result(), given.result())) {
            report(Kind.WRONG_PREMISE, " needs " + reading.quote(wanted) + where + reading.quote(given));
        }
    }

    /** A chain such as a sequence that is split at another place is the usual cause of a premise about the wrong phrase. */
    private String groupingHint(Judgment wanted, Judgment given) {
        boolean isSplitElsewhere = rule.conclusion().subject() instanceof Node phrase
                && phrase.construct().isSequence()
                && phrase.construct().heads(wanted.subject())
                        != phrase.construct().heads(given.subject());
        return isSplitElsewhere ? " (to split the sequence there, put parentheses into the conclusion)" : "";
    }

    /** What depends on a missing premise cannot be computed, and is given the benefit of the doubt. */
    private boolean fits(Term pattern, Term term) {
        return Terms.contains(pattern, part -> Schedule.computes(part) && !bindings.knows(part))
                || bindings.match(pattern, term);
    }

    private Term expected(Term pattern) {
        return bindings.knows(pattern) ? bindings.evaluate(pattern) : bindings.substitute(pattern);
    }

    private void test(Clause.Match condition) {
        Term value = bindings.evaluate(condition.expression());
        if (!bindings.match(condition.pattern(), value)) {
            Term formula = bindings.substitute(condition.condition().formula());
            report(Kind.SIDE_CONDITION, " needs " + reading.quote(formula) + ", which does not hold");
        }
    }

    private void judgeOrder() {
        for (Premise extra : written.removeAll(used)) {
            int count = rule.premises().size();
            String has = count == 0 ? "no premises" : count == 1 ? "1 premise" : count + " premises";
            report(Kind.EXTRA_PREMISE, " has " + has + "; the one on line " + extra.line() + " is not needed");
        }
        List<Integer> lines = used.map(Premise::line);
        if (!lines.equals(lines.sorted())) {
            report(Kind.SWAPPED_PREMISES, " takes these premises in another order: lines " + lines.mkString(", "));
        }
    }

    private void judgeResult(Term result) {
        if (bindings.knows(rule.conclusion().result())) {
            Term right = bindings.evaluate(rule.conclusion().result());
            // With a premise out of place the rule's result means little, so it is not held against the line.
            if (!reading.same(right, result)
                    && !mistakes.exists(mistake ->
                            mistake.kind() != Kind.EXTRA_PREMISE && mistake.kind() != Kind.SWAPPED_PREMISES)) {
                rightResult = Option.when(mistakes.isEmpty(), right);
                report(
                        Kind.WRONG_RESULT,
                        " gives " + reading.quoteResult(right) + "; you wrote " + reading.quoteResult(result));
            } else if (!reading.same(right, result)) {
                misfits++;
            }
        }
    }

    private void report(Kind kind, String afterRuleName) {
        mistakes = mistakes.append(new Mistake(line, kind, rule.name() + afterRuleName));
        misfits += kind == Kind.WRONG_RESULT ? 2 : 3;
    }

    Rule rule() {
        return rule;
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    boolean failsCondition() {
        return mistakes.exists(mistake -> mistake.kind() == Kind.SIDE_CONDITION);
    }

    /** Returns how badly the line fits the rule; 0 if it is an instance. */
    int misfits() {
        return misfits;
    }

    /** Returns the right result, if the written one is all that is wrong. */
    Option<Term> rightResult() {
        return rightResult;
    }
}
