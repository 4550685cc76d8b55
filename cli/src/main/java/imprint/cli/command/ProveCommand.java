package imprint.cli.command;

import imprint.cli.io.Arguments;
import imprint.cli.io.Flag;
import imprint.cli.io.Job;
import imprint.cli.io.Medium;
import imprint.cli.io.Output;
import imprint.cli.io.OutputLimits;
import imprint.cli.io.Refusal;
import imprint.cli.io.Status;
import imprint.cli.io.Workspace;
import imprint.engine.Run;
import imprint.hoare.internal.Prover;
import imprint.hoare.internal.Step;
import imprint.hoare.internal.Verdict;
import imprint.language.Semantics;
import imprint.parser.Program;
import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Renderer;
import imprint.render.internal.data.Json;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** {@code imprint prove}: the derivation of an annotated program in Hoare logic, or why there is none. */
record ProveCommand(Workspace workspace) {
    Status execute() {
        Output output = Output.of(workspace, Medium.TEXT);
        var unusedOperand = workspace.onlyOperand();
        Arguments arguments = workspace.arguments;
        if (arguments.has(Flag.WP) && (arguments.has(Flag.ANNOTATED) || arguments.has(Flag.SHOW_RUN))) {
            throw new Refusal("--wp prints one assertion, so give no --annotated or --show-run with it");
        }
        return workspace.forEachInput(
                operand -> {
                    HoareJob job = HoareJob.of(workspace, workspace.source(operand), !arguments.has(Flag.WP));
                    return arguments.has(Flag.WP) ? weakestPrecondition(job, output) : prove(job, output);
                },
                workspace.console::print,
                (unused, problem) -> problem.asRun()
                        .with("verdict", Option.when(problem.status() == Status.UNDECIDED, Json.of("unknown"))));
    }

    private Status weakestPrecondition(HoareJob job, Output output) {
        Term weakest = Prover.weakestPrecondition(job.logic(), job.specification());
        if (output.medium() == Medium.JSON) {
            output.destination()
                    .write(Json.EMPTY.with("wp", job.verdicts().printer().print(weakest)) + "\n");
        } else {
            output.write(job.language(), job.verdicts().listing(List.of(weakest)));
        }
        return Status.YES;
    }

    private Status prove(HoareJob job, Output output) {
        Verdict verdict = job.verdict();
        Option<Figure> figure = figure(job, verdict);
        if (output.medium() == Medium.JSON) {
            output.destination().write(job.verdicts().json(verdict).merged(derivation(job, verdict, figure)) + "\n");
            return HoareJob.statusOf(verdict);
        }
        figure.forEach(shown -> output.write(job.language(), shown));
        // A figure on standard output may be piped into a file, or into check.
        boolean isOutputTaken =
                output.destination().file().isEmpty() && (figure.isDefined() || output.medium() != Medium.TEXT);
        job.describe(verdict).forEach(isOutputTaken ? workspace.console::tell : workspace.console::print);
        if (verdict instanceof Verdict.Refuted && figure.isEmpty()) {
            workspace.console.tell("note: --show-run gives the derivation of that run");
        }
        return HoareJob.statusOf(verdict);
    }

    private Option<Figure> figure(HoareJob job, Verdict verdict) {
        if (verdict instanceof Verdict.Derivable derivable) {
            return Option.some(job.verdicts().around(job.proof(derivable.derivation()), derivable.divisors()));
        }
        return verdict instanceof Verdict.Refuted refuted && workspace.arguments.has(Flag.SHOW_RUN)
                ? Option.some(Figure.of(run(job, refuted)))
                : Option.none();
    }

    private Run run(HoareJob job, Verdict.Refuted refuted) {
        Program program =
                new Program(job.language(), job.specification().program().command(), List.empty(), List.empty());
        return new OutputLimits(workspace)
                .boundedTrace(
                        new Job(
                                job.source(),
                                program,
                                workspace.engine(job.language()),
                                refuted.initial(),
                                job.verdicts().printer(),
                                Option.none()),
                        Semantics.BIG);
    }

    private Json derivation(HoareJob job, Verdict verdict, Option<Figure> shown) {
        Renderer renderer = Renderer.of(job.language()).with(workspace.arguments.options(Option.none()));
        Function<Figure, Json> json =
                figure -> new Json(renderer.render(figure, Format.JSON).strip());
        if (verdict instanceof Verdict.Derivable derivable) {
            Step derivation = derivable.derivation();
            return json.apply(Figure.of(derivation.proofOfTriples()))
                    .with(
                            "annotated",
                            Option.when(
                                    workspace.arguments.has(Flag.ANNOTATED),
                                    () -> Json.of(renderer.render(job.proof(derivation), Format.OUTLINE))));
        }
        return Json.EMPTY.with("lang", job.language().name()).with("derivation", shown.map(json));
    }
}
