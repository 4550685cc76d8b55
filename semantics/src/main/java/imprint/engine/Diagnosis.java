package imprint.engine;

import imprint.notation.Printer;
import imprint.rule.Configuration;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.internal.Bindings;
import imprint.rule.internal.Clause;
import imprint.rule.internal.Schedule;
import imprint.term.Bool;
import imprint.term.Call;
import imprint.term.ErrorKind;
import imprint.term.LimitException;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.UndefinedException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Says, for each rule whose conclusion fits a stuck judgment, which of its premises or side conditions fails. */
record Diagnosis(Patterns patterns) {
    private static final int MOST_RULES = 4;
    private static final int TOKENS_QUOTED = 60;

    /** Returns the outcome with that added to its reason. A standard judgment's own errors, such as division by 0, say enough. */
    Outcome.Stuck explained(Outcome.Stuck stuck) {
        Configuration at = stuck.at();
        if (at.form().isEmpty() && stuck.kind() != ErrorKind.NO_RULE) {
            return stuck;
        }
        List<String> failures;
        try {
            failures = patterns.plans()
                    .rulesFor(at.relation(), at.subject())
                    .iterator()
                    .flatMap(rule -> failure(rule, at))
                    .take(MOST_RULES)
                    .toList();
        } catch (LimitException reached) {
            return stuck;
        }
        return failures.isEmpty()
                ? stuck
                : new Outcome.Stuck(stuck.kind(), stuck.reason() + ": " + failures.mkString("; "), at, stuck.span());
    }

    private Option<String> failure(Rule rule, Configuration at) {
        Bindings bindings = new Bindings(patterns);
        if (!bindings.match(rule.conclusion().subject(), at.subject())
                || !bindings.match(rule.conclusion().state(), at.state())) {
            return Option.none();
        }
        Printer printer = patterns.plans().language().printer().truncatedAt(TOKENS_QUOTED);
        for (Clause clause : Schedule.of(rule)) {
            Option<String> failure = clause instanceof Clause.Premise premise
                    ? failure(premise.judgment(), bindings, printer)
                    : failure((Clause.Match) clause, bindings, printer);
            if (failure.isDefined()) {
                return failure.map(why -> rule.name() + " needs " + why);
            }
        }
        return undefinedIn(rule.conclusion().result(), bindings)
                .map(call -> rule.name() + " needs " + printer.print(call) + ", which has no value");
    }

    private Option<String> failure(Clause.Match condition, Bindings bindings, Printer printer) {
        Term formula = condition.condition().formula();
        String stated = "the condition " + printer.print(formula);
        for (Term call : undefinedIn(condition.expression(), bindings)) {
            return Option.some(stated + ", but " + printer.print(call) + " has no value");
        }
        Term value = bindings.evaluate(condition.expression());
        String instance = condition.pattern() instanceof Bool
                ? printer.print(withArgumentsComputed(formula, bindings)) + " is false"
                : printer.print(condition.expression()) + " is " + printer.print(value);
        return Option.when(!bindings.match(condition.pattern(), value), stated + ", but " + instance);
    }

    private static Term withArgumentsComputed(Term formula, Bindings bindings) {
        return formula instanceof Call
                ? Terms.withChildren(formula, formula.children().map(bindings::evaluate))
                : formula;
    }

    private Option<String> failure(Judgment premise, Bindings bindings, Printer printer) {
        for (Term call : premise.parts().filter(bindings::knows).flatMap(part -> undefinedIn(part, bindings))) {
            return Option.some(printer.print(call) + ", which has no value");
        }
        Configuration start = new Configuration(
                premise.relation(), bindings.evaluate(premise.subject()), bindings.evaluate(premise.state()));
        String stated = "the premise " + printer.print(start.to(bindings.substitute(premise.result())));
        Term result = new Solver(patterns.plans(), patterns.budget(), Solver.Mode.FORGET)
                .solve(start.relation(), start.subject(), start.state());
        if (result == null) {
            return Option.some(stated + ", which has no derivation");
        }
        try {
            return Option.when(
                    !bindings.match(premise.result(), result), stated + ", but that gives " + printer.print(result));
        } catch (UndefinedException undefined) {
            return Option.some(stated + ", but " + undefined.getMessage());
        }
    }

    /** Returns the innermost call in a pattern that has no value, with its arguments filled in. */
    private static Option<Term> undefinedIn(Term pattern, Bindings bindings) {
        for (Term inner : pattern.children().flatMap(part -> undefinedIn(part, bindings))) {
            return Option.some(inner);
        }
        try {
            var unused = bindings.evaluate(pattern);
            return Option.none();
        } catch (UndefinedException undefined) {
            return Option.some(withArgumentsComputed(pattern, bindings));
        }
    }
}
