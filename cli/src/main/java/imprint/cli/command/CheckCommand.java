package imprint.cli.command;

import imprint.check.Marking;
import imprint.check.Mistake;
import imprint.check.Proof;
import imprint.check.Tutor;
import imprint.cli.io.Arguments;
import imprint.cli.io.Destination;
import imprint.cli.io.Flag;
import imprint.cli.io.Medium;
import imprint.cli.io.Output;
import imprint.cli.io.Problem;
import imprint.cli.io.Refusal;
import imprint.cli.io.Report;
import imprint.cli.io.Status;
import imprint.cli.io.Workspace;
import imprint.engine.NotCompilableException;
import imprint.language.Language;
import imprint.notation.internal.PlainText;
import imprint.parser.LanguageChoice;
import imprint.parser.Parser;
import imprint.parser.Source;
import imprint.render.Figure;
import imprint.render.internal.data.Json;
import imprint.render.internal.data.Sentences;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.function.Consumer;

/** {@code imprint check}: a tutor's verdict on proofs that people wrote. */
final class CheckCommand {
    private final Workspace workspace;
    private final Arguments arguments;
    private final IdentityHashMap<Language, Tutor> tutors = new IdentityHashMap<>();
    private Option<Source> question = Option.none();
    private Option<Language> language = Option.none();

    CheckCommand(Workspace workspace) {
        this.workspace = workspace;
        this.arguments = workspace.arguments;
    }

    Status execute() {
        language = workspace.namedLanguage();
        question = arguments.text(Flag.PROGRAM).map(workspace.inputs::read);
        for (Source program : question) {
            // The five books read a program alike, so then the proof has to say which one it follows.
            Language read = workspace.program(program, language).language();
            language = language.orElse(Option.when(!read.name().equals("imp"), () -> workspace.adjust(read)));
        }
        boolean typesets = !workspace.wantsJson()
                && (arguments.has(Flag.FORMAT) || arguments.has(Flag.OUTPUT) || arguments.has(Flag.FRAGMENT));
        if (typesets) {
            Output output = Output.of(workspace, Medium.TEXT);
            Consumer<String> verdict =
                    output.destination().file().isDefined() ? workspace.console::print : workspace.console::tell;
            return check(workspace.onlyOperand(), verdict, Option.some(output));
        }
        try (Report report = new Report(Destination.of(workspace))) {
            return checkAll(report);
        }
    }

    private Status checkAll(Report report) {
        EnumMap<Status, Integer> counts = new EnumMap<>(Status.class);
        int all = workspace.operands().size();
        Status worst = workspace
                .operands()
                .map(operand -> {
                    Status status = Problem.guarding(() -> check(operand, report::line, Option.none()), problem -> {
                        if (workspace.wantsJson()) {
                            report.line(Json.EMPTY
                                    .with("file", operand)
                                    .with("valid", Json.of(false))
                                    .with("errors", Json.array(List.of(problem.details())))
                                    .with("outcome", problem.outcome())
                                    .text());
                        } else if (all > 1) {
                            report.line(PlainText.line(operand) + ": not checked: "
                                    + problem.message()
                                            .lines()
                                            .findFirst()
                                            .orElse("")
                                            .replace("imprint: ", ""));
                        }
                        if (all == 1) {
                            workspace.console.tell(problem.message());
                        }
                    });
                    counts.merge(status, 1, Integer::sum);
                    return status;
                })
                .reduce(Status::or);
        if (all > 1 && !workspace.wantsJson()) {
            int right = counts.getOrDefault(Status.YES, 0);
            int wrong = counts.getOrDefault(Status.NO, 0);
            report.line(all + " proofs: " + right + " right, " + wrong + " wrong, " + (all - right - wrong)
                    + " not checked");
        }
        return worst;
    }

    private Status check(String operand, Consumer<String> verdict, Option<Output> output) {
        Source source = workspace.source(operand);
        Language used = language.getOrElse(() -> detect(source));
        Parser parser = workspace.parser(used);
        Proof proof = parser.proof(source, workspace.state(used));
        Tutor tutor = tutors.computeIfAbsent(
                used,
                unused -> arguments
                        .limit()
                        .toList()
                        .foldLeft(Tutor.of(used).ascii(arguments.has(Flag.ASCII)), Tutor::limitedTo));
        Marking full = mark(
                tutor, proof, question.map(program -> parser.program(program).term()), workspace.state(used));
        Marking marking = arguments.has(Flag.NO_ANSWERS)
                ? new Marking(full.mistakes().map(Mistake::withoutAnswer).distinct(), full.rules())
                : full;
        output.forEach(page -> page.write(used, Figure.of(proof, marking)));
        if (workspace.wantsJson()) {
            Json errors = Json.array(marking.mistakes()
                    .map(mistake -> Json.EMPTY
                            .with("line", mistake.line())
                            .with("message", mistake.message())
                            .with("kind", mistake.kind().label())));
            verdict.accept(Json.EMPTY
                    .with("file", operand)
                    .with("valid", Json.of(marking.isValid()))
                    .with("errors", errors)
                    .text());
        } else {
            describe(source.name(), marking, proof).forEach(verdict);
        }
        return marking.isValid() ? Status.YES : Status.NO;
    }

    private static Marking mark(Tutor tutor, Proof proof, Option<Term> program, Option<State> state) {
        try {
            return tutor.mark(proof, program, state);
        } catch (NotCompilableException refusal) {
            throw new Refusal("this proof is about machine code, but " + refusal.getMessage());
        }
    }

    private Language detect(Source source) {
        Language found = LanguageChoice.ofProof(source);
        if (!found.name().equals("imp")) {
            workspace.console.tell(
                    source.name() + ": note: read as " + found.name() + " (--lang chooses another language)");
        }
        return workspace.adjust(found);
    }

    private List<String> describe(String file, Marking marking, Proof proof) {
        List<Mistake> mistakes = marking.mistakes();
        if (mistakes.isEmpty()) {
            return List.of(file + ": right"
                    + (proof.isSequence() ? ": every step follows by the rules" : ": " + Sentences.EVERY_LINE_FOLLOWS));
        }
        String total = file + ": wrong: " + Sentences.mistakes(mistakes.size());
        return workspace.operands().size() > 1
                ? List.of(total + ", the first on line " + mistakes.head().line() + ": "
                        + mistakes.head().message())
                : mistakes.map(mistake -> file + ":" + mistake.line() + ": " + mistake.message())
                        .append(total);
    }
}
