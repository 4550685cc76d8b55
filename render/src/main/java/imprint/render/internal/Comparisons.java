package imprint.render.internal;

import imprint.agreement.Comparison;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.notation.Printer;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** Says in words what a cross-check found. */
public final class Comparisons {
    private Comparisons() {}

    /** Returns the verdict, and under it a line for each semantics. */
    public static String describe(Comparison comparison, Printer printer) {
        List<String> lines = comparison
                .runs()
                .map(run -> line(
                        run.semantics(),
                        outcome(run, comparison.results().get(run.semantics()).get(), printer)));
        return lines.prepend(verdict(comparison, printer))
                .appendAll(comparison.machineLeftOut().map(why -> line(Semantics.MACHINE, "left out: " + why)))
                .mkString("\n");
    }

    private static String line(Semantics semantics, String text) {
        return "  " + (semantics.description() + "      ").substring(0, 12) + text;
    }

    private static String outcome(Run run, List<Outcome.Final> results, Printer printer) {
        if (results.size() > 1 && run.outcome() instanceof Outcome.Final) {
            return results.map(end -> Outcomes.result(end, printer)).mkString(" or ");
        }
        if (run.outcome() instanceof Outcome.Limited limited) {
            return "undecided at the limit on " + limited.limit().description();
        }
        return Outcomes.sentence(run, printer)
                + (run.semantics() == Semantics.BIG
                        ? ""
                        : "  (" + run.steps() + (run.steps() == 1 ? " step)" : " steps)"));
    }

    private static String verdict(Comparison comparison, Printer printer) {
        if (comparison.fault().isDefined()) {
            return "disagree: the checker refuses the derivation of "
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
            case UNDECIDED -> "undecided: a limit was reached";
            case DISAGREE -> "disagree: " + difference(comparison, printer);
        };
    }

    private static String difference(Comparison comparison, Printer printer) {
        Map<Semantics, List<Outcome.Final>> results = comparison.results();
        if (results.values().forAll(finals -> finals.size() < 2)) {
            return "the outcomes differ";
        }
        List<Outcome.Final> partial = results.values()
                .flatMap(finals -> finals)
                .distinct()
                .filter(end -> !results.values().forAll(finals -> finals.contains(end)))
                .toList();
        return partial.take(3)
                .map(end -> Outcomes.result(end, printer) + " is a result by "
                        + results.filterValues(finals -> finals.contains(end))
                                .keySet()
                                .map(Semantics::description)
                                .mkString(" and ")
                        + " rules only")
                .mkString("; ");
    }
}
