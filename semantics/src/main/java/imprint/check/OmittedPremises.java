package imprint.check;

import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Metavariable;
import imprint.term.Terms;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.function.Supplier;

/**
 * Derives the premises about expressions that one line leaves out. Where the rules leave a choice, such a premise has
 * several results, and the line is right if any of them fit.
 */
final class OmittedPremises {
    /** What one combination of results counts for against the limit on rule applications. */
    private static final long APPLICATIONS_PER_COMBINATION = 100;

    /** A premise that was asked for, and which of its results was supplied. */
    private record Choice(Configuration start, int index) {}

    private final Engine engine;
    private final boolean areAllowed;
    private final HashMap<Configuration, List<Derivation>> results = new HashMap<>();
    /** The choices of the current attempt, the latest first. */
    private List<Choice> made = List.empty();
    /** The choices that the current attempt is still to make, in order. After these it takes first results. */
    private List<Choice> planned = List.empty();

    private Option<LimitException> cutOff = Option.none();

    OmittedPremises(Engine engine, boolean areAllowed) {
        this.engine = engine;
        this.areAllowed = areAllowed;
    }

    /** Repeats an attempt with other results for its omitted premises until it fits, and returns the one that fits best. */
    Option<Attempt> bestOf(Supplier<Option<Attempt>> attempt) {
        made = List.empty();
        planned = List.empty();
        Option<Attempt> best = attempt.get();
        for (long tried = 1; best.exists(known -> known.misfits() > 0) && planNextCombination(); tried++) {
            if (tried > engine.limit() / APPLICATIONS_PER_COMBINATION) {
                cutOff = Option.some(new LimitException(
                        Limit.RULE_APPLICATIONS, "the premises that are left out have too many results to try"));
                break;
            }
            best = best.toList().appendAll(attempt.get()).minBy(Attempt::misfits);
        }
        return best;
    }

    /** Returns the derivation of a premise that the proof may leave out, if there is one. */
    Option<Derivation> supply(Judgment wanted) {
        Configuration start = wanted.start();
        if (!areAllowed
                || !wanted.subject().category().isOfExpressions()
                || !Terms.metavariables(start.toTerm()).isEmpty()) {
            return Option.none();
        }
        int index = planned.headOption().map(Choice::index).getOrElse(0);
        planned = planned.drop(1);
        made = made.prepend(new Choice(start, index));
        return index == 0 ? first(start) : Option.some(all(start).get(index));
    }

    /** Returns why some results were not tried. If there is a reason, a line that does not fit may still be right. */
    Option<LimitException> cutOff() {
        return cutOff;
    }

    private boolean planNextCombination() {
        if (made.isEmpty() || engine.isDeterministic()) {
            return false;
        }
        List<Choice> open = made.dropWhile(
                choice -> choice.index() + 1 >= all(choice.start()).size());
        made = List.empty();
        planned = open.headOption()
                .map(last -> open.tail().prepend(new Choice(last.start(), last.index() + 1)))
                .getOrElse(List.empty())
                .reverse();
        return !planned.isEmpty();
    }

    private Option<Derivation> first(Configuration start) {
        return start.relation().isStep()
                ? engine.stepsFrom(start).headOption()
                : derive(engine, start.to(Metavariable.BLANK));
    }

    /** Returns a derivation for each result, beginning with {@link #first}. */
    private List<Derivation> all(Configuration start) {
        return results.computeIfAbsent(start, unused -> {
            if (start.relation().isStep()) {
                return engine.stepsFrom(start);
            }
            Exploration ways = engine.explore(start.to(Metavariable.BLANK));
            cutOff = cutOff.orElse(limitOf(ways.summary()));
            return ways.endings()
                    .flatMap(Run::tree)
                    .prependAll(first(start))
                    .distinctBy(tree -> tree.conclusion().result());
        });
    }

    /** Returns a derivation of a goal, if there is one, and throws if the limit leaves that open. */
    static Option<Derivation> derive(Engine engine, Judgment goal) {
        Run run = engine.derive(goal);
        for (LimitException limit : limitOf(run)) {
            throw limit;
        }
        return run.derivations().headOption();
    }

    private static Option<LimitException> limitOf(Run run) {
        return run.outcome() instanceof Outcome.Limited limited
                ? Option.some(new LimitException(limited.limit(), limited.reason()))
                : Option.none();
    }
}
