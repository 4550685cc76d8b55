package imprint.cli;

import static java.util.Objects.requireNonNull;

import imprint.agreement.Comparison;
import imprint.agreement.CrossCheck;
import imprint.agreement.Fuzzer;
import imprint.agreement.Sample;
import imprint.engine.Engine;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Languages;
import imprint.language.Semantics;
import imprint.notation.Printer;
import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Renderer;
import imprint.render.internal.Comparisons;
import imprint.render.internal.Json;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Constructs;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** {@code imprint fuzz}: the cross-check on random programs, on all cores. */
record FuzzCommand(Workspace workspace) {
    private static final int BATCH = 100;

    Status execute() {
        Language asked = workspace.language();
        boolean isMachine = !asked.constructs().contains(Constructs.SEQ);
        Language language = isMachine ? throughCompiler(asked) : asked;
        int count = workspace
                .arguments
                .number(Flag.COUNT, 1, Integer.MAX_VALUE)
                .getOrElse(1000L)
                .intValue();
        long seed = workspace.arguments.seed();
        Fuzzer.Report report = fuzz(language, seed, count);
        List<String> unused = report.unusedRules()
                .filter(rule -> !isMachine || rule.relation() == Relation.MACHINE)
                .map(Rule::name)
                .distinct();
        Printer printer = workspace.printer(language);
        if (workspace.wantsJson()) {
            Json found = report.counterexample()
                    .map(sample -> Json.EMPTY
                            .with("program", printer.printProgram(sample.program()))
                            .with("state", Json.of(sample.state())))
                    .getOrElse(Json.NULL);
            workspace.console.print(Json.EMPTY
                    .with("seed", seed)
                    .with("programs", report.programs())
                    .with("undecided", report.undecided())
                    .with("unused_rules", Json.array(unused.map(Json::of)))
                    .with("counterexample", found)
                    .with("outcomes", Json.object(report.outcomes(), number -> Json.of((long) number)))
                    .text());
        } else if (report.counterexample().isDefined()) {
            show(
                    language,
                    report.counterexample().get(),
                    "Program " + report.programs() + " of seed " + seed
                            + " shows a disagreement. Made as small as possible, it is:",
                    isMachine);
        } else {
            Map<String, Integer> outcomes = report.outcomes();
            workspace.console.print("No disagreement in " + report.programs() + " programs (seed " + seed + "): "
                    + outcomes.getOrElse("final", 0) + " end, " + outcomes.getOrElse("stuck", 0) + " are stuck, "
                    + outcomes.getOrElse("diverges", 0) + " loop, and " + report.undecided()
                    + " reach a limit.");
            workspace.console.print(
                    unused.isEmpty() ? "Every rule was used." : "Rules never used: " + unused.mkString(", "));
        }
        return report.counterexample().isDefined()
                ? Status.NO
                : report.undecided() == report.programs() ? Status.UNDECIDED : Status.YES;
    }

    /** Machine code comes from compiling PFL, whose machine gets the rules that are to be tested. */
    private static Language throughCompiler(Language machine) {
        Language pfl = Languages.named("pfl")
                .withUnset(machine.unset())
                .withoutRules(rule -> rule.relation() == Relation.MACHINE);
        return machine.rules().foldLeft(pfl, Language::withRule);
    }

    /** Batches are merged in order, so the report does not depend on the number of cores. */
    private Fuzzer.Report fuzz(Language language, long seed, int count) {
        int cores = Runtime.getRuntime().availableProcessors();
        long limit = workspace.arguments.limit().getOrElse(Fuzzer.DEFAULT_LIMIT);
        java.util.concurrent.ConcurrentLinkedQueue<Fuzzer> idle = new java.util.concurrent.ConcurrentLinkedQueue<>();
        List.range(0, cores).forEach(core -> idle.add(Fuzzer.of(language).limitedTo(limit)));
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        try {
            Deque<Future<Fuzzer.Report>> running = new ArrayDeque<>();
            Fuzzer.Report report = new Fuzzer.Report(0, 0, TreeMap.empty(), language.rules(), Option.none());
            for (long next = 0;
                    report.programs() < count && report.counterexample().isEmpty(); ) {
                for (; next < count && running.size() < 2 * cores; next += BATCH) {
                    int first = (int) next;
                    running.add(pool.submit(() -> {
                        Fuzzer fuzzer = idle.remove();
                        Fuzzer.Report batch = fuzzer.run(seed, first, (int) Math.min(count, (long) first + BATCH));
                        idle.add(fuzzer);
                        return batch;
                    }));
                }
                report = report.followedBy(resultOf(running.remove()));
                workspace.console.progress(report.programs() + " of " + count + " programs");
            }
            return report;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Fuzzer.Report resultOf(Future<Fuzzer.Report> batch) {
        try {
            return batch.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Refusal("interrupted");
        }
    }

    private void show(Language language, Sample sample, String heading, boolean isMachine) {
        Printer printer = workspace.printer(language);
        Engine engine =
                Engine.of(language).limitedTo(workspace.arguments.limit().getOrElse(Fuzzer.DEFAULT_LIMIT));
        Comparison comparison = CrossCheck.of(engine).compare(sample.program(), sample.state());
        Console console = workspace.console;
        console.print(heading + "\n\n  " + printer.printProgram(sample.program()) + "\n\nfrom the state "
                + printer.print(sample.state()) + "\n");
        console.print(Comparisons.describe(comparison, printer));
        Renderer renderer = Renderer.of(language)
                .with(workspace
                        .arguments
                        .options(Option.some(console.columns()))
                        .rounds(2)
                        .colour(console.hasColour()));
        for (Semantics semantics : comparison.runs().map(Run::semantics)) {
            Figure figure = Figure.of(engine.explore(semantics, sample.program(), sample.state()));
            console.print("\n"
                    + renderer.render(figure.titled("By the " + semantics.description() + " rules"), Format.TEXT)
                            .stripTrailing());
        }
        String state = sample.state()
                .bindings()
                .map(binding -> binding._1() + "=" + language.printer().print(binding._2()))
                .mkString(",");
        List<String> options = isMachine
                ? List.of("--lang", "pfl")
                : List.of(Flag.LANG, Flag.RULES, Flag.UNSET)
                        .flatMap(flag ->
                                workspace.arguments.text(flag).toList().flatMap(value -> List.of(flag.name, value)));
        List<String> command = options.prependAll(List.of("imprint", "compare"))
                .appendAll(state.isEmpty() ? List.empty() : List.of("--state", state))
                .appendAll(List.of("-e", printer.ascii(true).printProgram(sample.program())));
        console.print(
                "\nTo see it again:\n  " + command.map(FuzzCommand::forShell).mkString(" "));
    }

    private static String forShell(String word) {
        boolean isSafe = !word.isEmpty()
                && word.chars()
                        .allMatch(next ->
                                (next < 0x7F && Character.isLetterOrDigit(next)) || "-_=,./".indexOf(next) >= 0);
        return isSafe ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
