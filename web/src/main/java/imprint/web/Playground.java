package imprint.web;

import imprint.agreement.Comparison;
import imprint.agreement.CrossCheck;
import imprint.check.Assessment;
import imprint.check.Submission;
import imprint.check.Task;
import imprint.check.Tutor;
import imprint.engine.Exploration;
import imprint.engine.NotCompilableException;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.language.Start;
import imprint.parser.Source;
import imprint.parser.SyntaxException;
import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Options;
import imprint.render.Renderer;
import imprint.render.UnsuitableFormatException;
import imprint.render.internal.data.Assessments;
import imprint.render.internal.data.Comparisons;
import imprint.render.internal.data.Json;
import imprint.render.internal.data.Outcomes;
import imprint.render.internal.data.Sentences;
import imprint.rule.Judgment;
import imprint.term.LimitException;
import imprint.term.State;
import imprint.term.UnknownValueException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the page. Each answer is JSON: a verdict, marks for the editors, and what the view shows. */
final class Playground {
    /** Beyond this many judgments the middle rounds of loops are left out, so that typing stays quick. */
    private static final int MOST_SHOWN_WHOLE = 5000;

    private @Nullable LoadedInput loaded;

    String answer(Request request) {
        try {
            if (loaded == null || !loaded.input.equals(request.input())) {
                loaded = new LoadedInput(request.input(), Option.of(loaded));
            }
            return answer(request, loaded).text();
        } catch (SyntaxException error) {
            String where = error.source().name() + ", line "
                    + error.source().line(error.span().start()) + ": ";
            return reply(
                            Verdict.BAD,
                            where + error.reason(),
                            List.of(LoadedInput.mark(error.source().name(), error.span(), error.reason())))
                    .text();
        } catch (NotCompilableException refusal) {
            return reply(
                            Verdict.UNDECIDED,
                            refusal.getMessage(),
                            refusal.span()
                                    .map(span -> LoadedInput.mark("program", span, refusal.getMessage()))
                                    .toList())
                    .text();
        } catch (LimitException reached) {
            return reply(Verdict.UNDECIDED, Sentences.limitReached(reached.limit(), reached.getMessage()), List.empty())
                    .text();
        } catch (UnsuitableFormatException | UnknownValueException unsuitable) {
            return reply(Verdict.BAD, String.valueOf(unsuitable.getMessage()), List.empty())
                    .text();
        }
    }

    private enum Verdict {
        GOOD,
        BAD,
        UNDECIDED
    }

    private static Json reply(Verdict verdict, String message, List<Json> marks) {
        return Json.EMPTY
                .with("verdict", verdict.name().toLowerCase(Locale.ROOT))
                .with("message", message)
                .with("marks", Json.array(marks));
    }

    private static Json answer(Request request, LoadedInput loaded) {
        Json fields = switch (request.view()) {
            case "derive" -> derive(request, loaded);
            case "small" -> step(request, loaded, loaded.usual(Semantics.SMALL));
            case "machine" -> step(request, loaded, Semantics.MACHINE);
            case "compare" -> compare(loaded);
            case "check" -> check(request, loaded);
            default -> rules(request, loaded);
        };
        return fields.with("language", loaded.language.name())
                .with("readsInput", Json.of(loaded.language.holeOf(Start.INPUT).isDefined()));
    }

    private static Json derive(Request request, LoadedInput loaded) {
        for (Judgment goal : loaded.goal()) {
            return tree(request, loaded, loaded.engine.derive(goal), () -> loaded.engine.explore(goal));
        }
        if (Sentences.whyNotRun(loaded.language, Semantics.BIG, loaded.term()).isDefined()) {
            // A language without big steps shows its sequence here.
            return tree(
                    request,
                    loaded,
                    loaded.run(Semantics.SMALL),
                    () -> loaded.engine.explore(Semantics.SMALL, loaded.term(), loaded.state()));
        }
        if (loaded.usual(Semantics.BIG) != Semantics.BIG) {
            return reply(
                    Verdict.UNDECIDED,
                    "Machine code has no big-step derivation. The Machine view runs it.",
                    List.empty());
        }
        return tree(
                request,
                loaded,
                loaded.run(Semantics.BIG),
                () -> loaded.engine.explore(Semantics.BIG, loaded.term(), loaded.state()));
    }

    private static Json tree(Request request, LoadedInput loaded, Run run, Supplier<Exploration> everyResult) {
        Figure figure = run.choice().isDefined() ? Figure.of(everyResult.get()) : Figure.of(run);
        return outcome(run, loaded)
                .merged(drawn(
                        request,
                        loaded,
                        figure,
                        run.applications() > MOST_SHOWN_WHOLE ? Options.DEFAULT.rounds(2) : Options.DEFAULT));
    }

    private static Json step(Request request, LoadedInput loaded, Semantics semantics) {
        for (String reason : Sentences.whyNotRun(loaded.language, semantics, loaded.term())) {
            return reply(Verdict.UNDECIDED, reason, List.empty());
        }
        Run run = loaded.run(semantics);
        if (!request.format().isEmpty()) {
            return outcome(run, loaded).merged(drawn(request, loaded, Figure.of(run), Options.DEFAULT));
        }
        Stepper stepper = new Stepper(run, loaded.printer(), request.step());
        return outcome(run, loaded)
                .with("stepper", stepper.json())
                .merged(stepper.tree()
                        .map(tree -> drawn(request, loaded, Figure.of(tree), Options.DEFAULT))
                        .getOrElse(Json.EMPTY));
    }

    private static Json outcome(Run run, LoadedInput loaded) {
        String sentence = Outcomes.sentence(run, loaded.printer());
        List<Json> marks = run.outcome() instanceof Outcome.Stuck stuck
                ? stuck.span()
                        .map(span -> LoadedInput.mark("program", span, sentence))
                        .toList()
                : List.empty();
        Verdict verdict = run.outcome() instanceof Outcome.Final
                ? Verdict.GOOD
                : run.outcome() instanceof Outcome.Limited ? Verdict.UNDECIDED : Verdict.BAD;
        String choice = run.choice()
                .map(at -> " (one of several ways: " + Sentences.bothApply(at) + ")")
                .getOrElse("");
        return reply(
                verdict,
                (verdict == Verdict.GOOD ? "Result: " : "") + sentence + choice,
                marks.appendAll(loaded.warnings()));
    }

    private static Json compare(LoadedInput loaded) {
        Comparison comparison = CrossCheck.of(loaded.engine).compare(loaded.term(), loaded.state());
        Verdict verdict = switch (comparison.verdict()) {
            case AGREE -> Verdict.GOOD;
            case DISAGREE -> Verdict.BAD;
            case UNDECIDED -> Verdict.UNDECIDED;
        };
        String text = Comparisons.describe(comparison, loaded.language, loaded.printer());
        List<String> lines = List.of(text.split("\n"));
        return reply(verdict, lines.head(), loaded.warnings())
                .with("text", lines.tail().mkString("\n"));
    }

    private static Json rules(Request request, LoadedInput loaded) {
        return reply(Verdict.GOOD, loaded.language.title(), loaded.ruleWarnings)
                .merged(drawn(request, loaded, Figure.rules(List.of(Semantics.values())), Options.DEFAULT));
    }

    private static Json check(Request request, LoadedInput loaded) {
        if (request.proof().isBlank()) {
            return reply(
                    Verdict.UNDECIDED,
                    "Write your derivation: one judgment a line, with its premises indented under it. Or paste a tree with bars, or LaTeX.",
                    List.empty());
        }
        Source source = Source.of("proof", request.proof());
        boolean hasQuestion = !loaded.input.program().isBlank() && loaded.goal().isEmpty();
        Option<State> state = Option.when(hasQuestion, loaded::state);
        Assessment assessment = Tutor.of(loaded.engine.language())
                .assess(
                        loaded.parser.submission(source, state, path -> Option.none()),
                        Task.of(Option.when(hasQuestion, loaded::term), state));
        List<Submission.Note> faults =
                assessment.proofs().flatMap(Assessments::mistakes).appendAll(assessment.unchecked());
        List<Json> marks = faults.map(note -> Json.EMPTY
                .with("editor", "proof")
                .with("line", note.line())
                .with("message", Assessments.firstLine(note.message())));
        // The figure lists the mistakes itself.
        Option<Figure> figure = Assessments.figures(assessment)
                .appendAll(Assessments.notes(assessment)
                        .removeAll(assessment.proofs().flatMap(Assessments::mistakes))
                        .map(note ->
                                Figure.saying("Line " + note.line() + ": " + Assessments.firstLine(note.message()))))
                .reduceOption(Figure::followedBy);
        String verdict = Assessments.verdict(assessment);
        return reply(
                        switch (assessment.verdict()) {
                            case RIGHT -> Verdict.GOOD;
                            case WRONG -> Verdict.BAD;
                            case UNCHECKED -> Verdict.UNDECIDED;
                        },
                        Character.toUpperCase(verdict.charAt(0)) + verdict.substring(1) + ".",
                        marks)
                .merged(figure.map(all -> drawn(request, loaded, all, Options.DEFAULT))
                        .getOrElse(Json.EMPTY));
    }

    private static Json drawn(Request request, LoadedInput loaded, Figure figure, Options options) {
        Renderer renderer = Renderer.of(loaded.notationOfProgram(
                request.view().equals("rules") || request.view().equals("check")));
        return request.format().isEmpty()
                ? Json.EMPTY.with(
                        "page",
                        new Json(renderer.with(options.fragment(true).columns(request.columns()))
                                .render(figure, Format.HTML)))
                : Json.EMPTY.with(
                        "file",
                        renderer.render(figure, Format.valueOf(request.format().toUpperCase(Locale.ROOT))));
    }
}
