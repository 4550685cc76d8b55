package imprint.render.internal.data;

import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.notation.Printer;
import imprint.notation.Token;
import imprint.term.Limit;
import imprint.term.Span;
import imprint.term.State;
import io.vavr.control.Option;
import java.util.function.Function;

/** Says how a run ended, in JSON and in words. */
public final class Outcomes {
    private static final int TOKENS_QUOTED = 120;

    private Outcomes() {}

    /**
     * Returns the fields that the command line documents for a run.
     *
     * @param position gives the line and the column of a place in the source, as fields
     */
    public static Json json(Run run, Printer printer, Function<Span, Json> position) {
        return Json.EMPTY.with("outcome", run.outcome().label()).merged(details(run, printer, position));
    }

    /** Returns those fields without the outcome. */
    public static Json details(Run run, Printer printer, Function<Span, Json> position) {
        Outcome outcome = run.outcome();
        Json fields = Json.EMPTY.with("state", Json.of(outcome.state()));
        if (outcome instanceof Outcome.Final end) {
            fields = fields.with("value", end.value().map(Json::of))
                    .with(
                            "stack",
                            Option.when(
                                    run.semantics() == Semantics.MACHINE,
                                    () -> Json.array(end.stack().map(Json::of))));
        } else if (outcome instanceof Outcome.Stuck stuck) {
            Json error = Json.EMPTY.with("kind", stuck.kind().label()).with("message", stuck.reason());
            fields =
                    fields.with("error", error.merged(stuck.span().map(position).getOrElse(Json.EMPTY)));
        } else if (outcome instanceof Outcome.Diverges loop) {
            fields = fields.with(
                    "repeated", printer.truncatedAt(10 * TOKENS_QUOTED).print(loop.repeated()));
        } else if (outcome instanceof Outcome.Limited limited) {
            fields = fields.with(
                    "limit", json(limited.limit(), limited.reason()).with("applications", run.applications()));
        }
        return run.semantics() == Semantics.BIG ? fields : fields.with("steps", run.steps());
    }

    public static Function<Span, Json> position(
            java.util.function.IntUnaryOperator line, java.util.function.IntUnaryOperator column) {
        return span ->
                Json.EMPTY.with("line", line.applyAsInt(span.start())).with("column", column.applyAsInt(span.start()));
    }

    public static Json json(Limit limit, String reason) {
        return Json.EMPTY.with("name", limit.description()).with("message", reason);
    }

    /** Returns a final state or value, with what is left on the machine's stack. */
    public static String result(Outcome.Final end, Printer printer) {
        String stack = end.stack().map(printer::print).mkString("  stack: [", ", ", "]");
        return end.value()
                .map(printer::print)
                .getOrElse(() -> printer.print(end.state()) + (end.stack().isEmpty() ? "" : stack));
    }

    /** Returns a sentence on how a run ended, which makes sense without the source. */
    public static String sentence(Run run, Printer whole) {
        Printer printer = whole.truncatedAt(TOKENS_QUOTED);
        if (run.outcome() instanceof Outcome.Stuck stuck) {
            return "stuck: " + stuck.reason();
        }
        if (run.outcome() instanceof Outcome.Diverges loop) {
            return "never ends: the configuration " + printer.print(loop.repeated()) + " comes back";
        }
        if (run.outcome() instanceof Outcome.Limited limited) {
            String steps = run.semantics() == Semantics.BIG ? "" : run.steps() + " steps and ";
            return Sentences.limitReached(limited.limit(), limited.reason())
                    + ". After " + steps + run.applications() + " rule applications the state was "
                    + brief(limited.state(), printer);
        }
        return result((Outcome.Final) run.outcome(), whole);
    }

    private static String brief(State state, Printer printer) {
        return printer.text(printer.tokens(state)
                .map(token -> token.text().length() <= 40
                        ? token
                        : new Token(
                                token.kind(),
                                token.text().substring(0, 12) + "...("
                                        + token.text().length() + " characters)")));
    }
}
