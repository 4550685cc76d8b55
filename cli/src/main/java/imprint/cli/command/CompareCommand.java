package imprint.cli.command;

import imprint.agreement.Comparison;
import imprint.agreement.CrossCheck;
import imprint.cli.io.Destination;
import imprint.cli.io.Explanation;
import imprint.cli.io.Flag;
import imprint.cli.io.Job;
import imprint.cli.io.Medium;
import imprint.cli.io.Refusal;
import imprint.cli.io.Report;
import imprint.cli.io.Status;
import imprint.cli.io.Workspace;
import imprint.engine.Outcome;
import imprint.notation.internal.PlainText;
import imprint.render.internal.data.Comparisons;
import imprint.render.internal.data.Json;

/** {@code imprint compare}: every semantics on the same program. */
record CompareCommand(Workspace workspace) {
    Status execute() {
        if (Medium.asked(workspace.arguments).exists(medium -> medium != Medium.TEXT && medium != Medium.JSON)) {
            throw new Refusal("compare writes text or JSON");
        }
        try (Report report = new Report(Destination.of(workspace))) {
            return workspace.forEachInput(
                    operand -> compare(operand, report),
                    report::line,
                    (operand, problem) -> Json.EMPTY.with("file", operand).merged(problem.asRun()));
        }
    }

    private Status compare(String operand, Report report) {
        Job job = workspace.job(operand);
        Comparison comparison = CrossCheck.of(job.engine()).compare(job.term(), job.state());
        if (workspace.wantsJson()) {
            report.line(Json.EMPTY
                    .with("file", operand)
                    .merged(json(job, comparison))
                    .text());
        } else {
            report.line((workspace.operands().size() > 1 ? PlainText.line(operand) + ": " : "")
                    + Comparisons.describe(comparison, job.language(), job.printer()));
            comparison
                    .runs()
                    .find(run -> run.outcome() instanceof Outcome.Limited)
                    .forEach(run -> Explanation.tell(workspace.console, job, run));
        }
        return switch (comparison.verdict()) {
            case AGREE -> Status.YES;
            case DISAGREE -> Status.NO;
            case UNDECIDED -> Status.UNDECIDED;
        };
    }

    private Json json(Job job, Comparison comparison) {
        boolean withStates = workspace.arguments.has(Flag.ALL) || !job.engine().isDeterministic();
        return comparison
                .runs()
                .foldLeft(
                        Json.EMPTY.with("verdict", comparison.verdict().label()),
                        (fields, run) -> fields.with(
                                run.semantics().label(),
                                withStates
                                        ? job.json(
                                                run,
                                                comparison
                                                        .results()
                                                        .get(run.semantics())
                                                        .get())
                                        : job.json(run)))
                .with("machine_left_out", comparison.machineLeftOut().map(Json::of))
                .with(
                        "fault",
                        comparison.fault().map(judgment -> Json.of(job.printer().print(judgment))));
    }
}
