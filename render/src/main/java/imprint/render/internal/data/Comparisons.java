package imprint.render.internal.data;

import imprint.agreement.Comparison;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.language.internal.StateEquality;
import imprint.notation.Printer;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Says in words what a cross-check found. */
public final class Comparisons {
    private Comparisons() {}

    /** Returns the verdict, and under it a line for each semantics. */
    public static String describe(Comparison comparison, Language language, Printer printer) {
        // The value of a lone expression is shown without its state, unless that may be what differs.
        boolean showsStates = comparison.verdict() == Comparison.Verdict.DISAGREE
                && comparison
                                .results()
                                .values()
                                .flatMap(finals -> finals)
                                .map(Outcome.Final::state)
                                .distinct()
                                .size()
                        > 1;
        Function<Outcome.Final, String> result = end -> Outcomes.result(end, printer)
                + (showsStates && end.value().isDefined() && !Outcomes.isNamed(end)
                        ? " in the state " + printer.print(end.state())
                        : "");
        List<String> lines = comparison
                .runs()
                .map(run -> line(
                        run.semantics(),
                        outcome(
                                run,
                                comparison.results().get(run.semantics()).get().map(result),
                                printer)));
        return lines.prepend(verdict(comparison, printer, StateEquality.of(language)))
                .appendAll(comparison.machineLeftOut().map(why -> line(Semantics.MACHINE, "left out: " + why)))
                .mkString("\n");
    }

    private static String line(Semantics semantics, String text) {
        return "  " + (semantics.description() + "      ").substring(0, 12) + text;
    }

    private static String outcome(Run run, List<String> results, Printer printer) {
        if (results.size() > 1 && run.outcome() instanceof Outcome.Final) {
            return results.mkString(" or ");
        }
        if (run.outcome() instanceof Outcome.Limited limited) {
            return "undecided at the limit on " + limited.limit().description();
        }
        return results.headOption().getOrElse(() -> Outcomes.sentence(run, printer))
                + (run.semantics() == Semantics.BIG
                        ? ""
                        : "  (" + run.steps() + (run.steps() == 1 ? " step)" : " steps)"));
    }

    private static String verdict(Comparison comparison, Printer printer, StateEquality states) {
        if (comparison.fault().isDefined()) {
            return "disagree: no checked derivation bears out "
                    + printer.truncatedAt(200).print(comparison.fault().get());
        }
        return switch (comparison.verdict()) {
            case AGREE ->
                comparison.runs().size() == 1
                        ? "agree: there is only one semantics, and its derivations check"
                        : comparison
                                                .runs()
                                                .map(run -> run.outcome().label())
                                                .distinct()
                                                .size()
                                        > 1
                                ? "agree: none has a result"
                                : "agree: the same outcome, and every derivation checks";
            case UNDECIDED -> "undecided: " + whyUndecided(comparison.runs());
            case DISAGREE -> "disagree: " + difference(comparison, printer, states);
        };
    }

    private static String whyUndecided(List<Run> runs) {
        if (runs.exists(Run::readsUnknownValue)) {
            return "what the program does depends on a variable that the state does not give";
        }
        if (runs.size() < 2 && !runs.exists(Comparisons::isLimited)) {
            return runs.headOption()
                    .map(run -> "only the " + run.semantics().description()
                            + " rules can run this, so there is nothing to compare them with")
                    .getOrElse("there are no rules to run this by");
        }
        if (!runs.exists(Comparisons::isLimited)) {
            return "the semantics give no result of the same name, so there is nothing to compare";
        }
        return runs.find(run -> run.outcome() instanceof Outcome.Final || run.outcome() instanceof Outcome.Stuck)
                .map(ended -> "the " + ended.semantics().description()
                        + (ended.outcome() instanceof Outcome.Final ? " run ends" : " run is stuck") + ", but the "
                        + runs.find(Comparisons::isLimited).get().semantics().description()
                        + " run reaches a limit and may never end")
                .getOrElse("a limit was reached");
    }

    private static boolean isLimited(Run run) {
        return run.outcome() instanceof Outcome.Limited;
    }

    private static String difference(Comparison comparison, Printer printer, StateEquality states) {
        Map<Semantics, List<Outcome.Final>> results = comparison.results();
        BiPredicate<Semantics, Outcome.Final> gives = (semantics, end) -> results.get(semantics)
                .get()
                .exists(other -> other.value().equals(end.value()) && states.same(other.state(), end.state()));
        List<Semantics> complete =
                comparison.runs().filter(run -> !isLimited(run)).map(Run::semantics);
        List<Outcome.Final> partial = List.ofAll(results.values()
                .iterator()
                .flatMap(finals -> finals)
                .filter(end -> !complete.forAll(semantics -> gives.test(semantics, end)))
                .distinctBy(end -> Tuple.of(end.state(), end.value()))
                .take(3));
        if (partial.isEmpty()) {
            return "one semantics can loop for ever where another is stuck";
        }
        if (results.values().forAll(finals -> finals.size() < 2) && complete.size() == results.size()) {
            return "the outcomes differ";
        }
        return partial.map(end -> Outcomes.result(end, printer) + " is a result by "
                        + List.ofAll(results.keysIterator())
                                .filter(semantics -> gives.test(semantics, end))
                                .map(Semantics::description)
                                .mkString(" and ")
                        + " rules only")
                .mkString("; ");
    }
}
