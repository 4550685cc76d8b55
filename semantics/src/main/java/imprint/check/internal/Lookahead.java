package imprint.check.internal;

import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.internal.Bindings;
import imprint.rule.internal.Clause;
import imprint.rule.internal.Schedule;
import imprint.term.Metavariable;
import imprint.term.Term;
import imprint.term.UndefinedException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Asks the engine whether a rule can lead to a derivation of a goal, so that a wrong one is refused before any work is spent on it. */
record Lookahead(Engine engine, Instances instances) {
    /** Says why a rule cannot derive a goal. It says nothing if the rule can, or if the engine reaches its limit. */
    Option<String> obstacle(Rule rule, Judgment goal) {
        if (instances.start(rule, goal).isEmpty()) {
            return Option.some(Instances.doesNotApply(
                    rule,
                    "its conclusion is " + instances.printer.forRules().print(rule.conclusion()) + ", and "
                            + instances.printer.print(goal.subject()) + " does not have that form"));
        }
        return obstacle(rule, goal, List.empty());
    }

    /** Goes on from the results of the first premises. Where the rules leave a choice, the next premise may have several. */
    private Option<String> obstacle(Rule rule, Judgment goal, List<Term> results) {
        Bindings bindings = instances.start(rule, goal).get();
        try {
            for (Clause clause : Schedule.of(rule)) {
                if (clause instanceof Clause.Match condition && !bindings.satisfy(condition)) {
                    return Option.some(instances.failing(rule, condition, bindings));
                }
                if (clause instanceof Clause.Premise premise) {
                    Judgment wanted = premise.judgment().map(part -> Instances.known(part, bindings));
                    if (premise.index() == results.size()) {
                        return obstacleAt(wanted, rule, result -> obstacle(rule, goal, results.append(result)));
                    }
                    if (!bindings.match(premise.judgment().result(), results.get(premise.index()))) {
                        return Option.some(needs(rule, premise.judgment().map(bindings::substitute)));
                    }
                }
            }
            Term result = bindings.evaluate(rule.conclusion().result());
            return Option.when(
                    !instances.fills(goal.result(), result),
                    () -> Instances.doesNotApply(
                            rule,
                            "it gives " + instances.printer.print(goal.start().to(result)) + ", and the goal is "
                                    + instances.printer.print(goal)));
        } catch (UndefinedException undefined) {
            return Option.some(Instances.doesNotApply(rule, undefined.getMessage()));
        }
    }

    private Option<String> obstacleAt(Judgment premise, Rule rule, Function<Term, Option<String>> afterResult) {
        Exploration ways = engine.explore(premise);
        if (ways.summary().outcome() instanceof Outcome.Limited) {
            return Option.none();
        }
        List<Option<String>> obstacles = ways.endings()
                .flatMap(Lookahead::conclusionOf)
                .map(Judgment::result)
                .map(afterResult);
        return obstacles
                .find(Option::isEmpty)
                .orElse(obstacles.headOption())
                .getOrElse(() -> Option.some(needs(rule, premise)));
    }

    private String needs(Rule rule, Judgment premise) {
        return Instances.doesNotApply(
                rule,
                "it needs " + instances.printer.print(premise)
                        + someWay(premise.start().to(Metavariable.BLANK))
                                .map(actual -> ", but " + instances.printer.print(actual))
                                .getOrElse(", which has no derivation"));
    }

    /** Returns a judgment that fills a goal's blanks and has a derivation, if the engine finds one. */
    Option<Judgment> someWay(Judgment goal) {
        return conclusionOf(engine.derive(goal));
    }

    private static Option<Judgment> conclusionOf(Run run) {
        return run.derivations()
                .headOption()
                .filter(unused -> run.outcome() instanceof Outcome.Final)
                .map(Derivation::conclusion);
    }
}
