package imprint.cli.io;

import imprint.engine.Engine;
import imprint.engine.NotCompilableException;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.notation.Printer;
import imprint.parser.Program;
import imprint.parser.Source;
import imprint.render.Figure;
import imprint.render.internal.data.Json;
import imprint.render.internal.data.Outcomes;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A program that is ready to run: its text, what was read from it, its engine and its initial state. */
public record Job(Source source, Program program, Engine engine, State state, Printer printer) {
    /** Returns the program's language. */
    public Language language() {
        return program.language();
    }

    /** Returns the program's syntax tree. */
    public Term term() {
        return program.term();
    }

    /** Returns the semantics that was asked for, or else the usual one if the language has it. */
    public Semantics semantics(Option<Semantics> asked, Semantics usual) {
        boolean isCode = term().sort() == Sort.CODE;
        Semantics chosen = asked.getOrElse(isCode ? Semantics.MACHINE : usual);
        if (isCode && chosen != Semantics.MACHINE) {
            throw new Refusal("machine code has no " + chosen.description()
                    + " semantics; imprint run and imprint steps take it to the machine");
        }
        if (chosen == Semantics.MACHINE && !isCode) {
            var unused = code();
        }
        return chosen;
    }

    /** Returns the program's machine code, or refuses. */
    public Term code() {
        try {
            return engine.compile(term());
        } catch (NotCompilableException refusal) {
            throw new Refusal(
                    refusal.span()
                            .map(span -> source.describe(span, refusal.getMessage()))
                            .getOrElse(
                                    refusal.getMessage()
                                            + "; pfl and the five textbook languages have one, unless a rule file changes what their constructs mean"));
        }
    }

    /** Returns the JSON fields of a run. */
    public Json json(Run run) {
        return Outcomes.json(run, printer, Workspace.position(source));
    }

    /** Returns the fields of a run besides its outcome. */
    public Json details(Run run) {
        return Outcomes.details(run, printer, Workspace.position(source));
    }

    /** Returns the JSON fields of a run, with every result of the program. */
    public Json json(Run summary, List<Outcome.Final> results) {
        List<Value> values = results.flatMap(Outcome.Final::value);
        return json(summary)
                .with("states", Json.array(results.map(end -> Json.of(end.state()))))
                .with("values", Option.when(!values.isEmpty(), Json.array(values.map(Json::of))));
    }

    /** Returns a figure that can give lines and columns in this program's source. */
    public Figure located(Figure figure) {
        return figure.located(source::line, source::column);
    }
}
