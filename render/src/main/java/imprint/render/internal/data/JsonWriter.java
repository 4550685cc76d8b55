package imprint.render.internal.data;

import imprint.check.Proof;
import imprint.engine.Exploration;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.notation.Printer;
import imprint.render.internal.layout.Inference;
import imprint.render.internal.layout.Section;
import imprint.render.internal.layout.Selection;
import imprint.render.internal.layout.Settings;
import imprint.render.internal.layout.ShownSection;
import imprint.render.internal.layout.Sink;
import imprint.rule.Rule;
import imprint.rule.internal.Triple;
import imprint.term.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.function.Function;

/** Writes a figure as JSON, one line for each run or proof. Trees are flat, because real ones are too deep to nest. */
public final class JsonWriter {
    private static final int FORMAT_VERSION = 1;

    private final Language language;
    private final Settings settings;
    private final Printer printer;
    private final Selection selection;
    private final Sink sink;

    /** Makes a writer for one figure. */
    public JsonWriter(Language language, Settings settings, Sink sink) {
        this.language = language;
        this.settings = settings;
        this.printer = language.printer().ascii(settings.ascii());
        this.selection = new Selection(language, settings);
        this.sink = sink;
    }

    /** Writes the sections; {@code position} gives the line and the column of a place in the source, as fields. */
    public void write(List<Section> sections, Function<Span, Json> position) {
        Json head = Json.EMPTY.with("format", FORMAT_VERSION).with("lang", language.name());
        for (Section section : sections) {
            if (section instanceof Section.OfRun run) {
                write(head, run.run(), position);
            } else if (section instanceof Section.OfGraph graph) {
                write(head, graph.exploration(), position);
            } else if (section instanceof Section.OfTree tree) {
                write(head, List.of(selection.of(tree.tree())));
            } else if (section instanceof Section.OfProof proof) {
                write(head, selection.of(proof.proof(), proof.marking()));
            } else if (section instanceof Section.OfMap map) {
                sink.text(head.merged(Comparisons.json(map.correspondence())).text());
            } else if (section instanceof Section.Listing listing) {
                sink.text(head.with(
                                "lines",
                                Json.array(listing.lines().map(printer::text).map(Json::of)))
                        .text());
            } else if (section instanceof Section.OfRules rules) {
                sink.text(head.with(
                                "rules",
                                Json.array(rules.relations()
                                        .flatMap(language::rules)
                                        .map(this::rule)))
                        .with(
                                "hoare",
                                Option.when(
                                        rules.hasHoareRules()
                                                && !language.hoareRules().isEmpty(),
                                        () -> Json.array(language.hoareRules().map(this::rule))))
                        .text());
            } else {
                continue;
            }
            sink.line("");
        }
    }

    private void write(Json head, Run run, Function<Span, Json> position) {
        write(head.merged(Outcomes.json(run, printer, position)), selection.of(run));
    }

    private void write(Json head, Exploration all, Function<Span, Json> position) {
        // Here "results" lists the runs, each with its own named results.
        Json summary = all.summary().outcome() instanceof Outcome.Final end && Outcomes.isNamed(end)
                ? Json.EMPTY.with("outcome", end.label())
                : Outcomes.json(all.summary(), printer, position);
        sink.text(head.merged(summary)
                        .merged(Outcomes.states(all.results(), printer))
                        .opened() + ", \"results\": [");
        all.endings().forEachWithIndex((run, i) -> {
            sink.text(i == 0 ? "" : ", ");
            write(Json.EMPTY, run, position);
        });
        sink.text("]}");
    }

    private void write(Json head, List<ShownSection> shownSections) {
        sink.text(head.opened());
        if (shownSections.headOption().getOrNull() instanceof ShownSection.Sequence sequence) {
            sink.text(", \"sequence\": [");
            sequence.steps().forEachWithIndex((step, i) -> {
                sink.text((i == 0 ? "" : ", ")
                        + node(step.root())
                                .with("axiom", step.axiom().map(Json::of))
                                .opened());
                if (settings.stepTrees()) {
                    writeNodes(Option.some(step.root()));
                }
                sink.text("}");
            });
            sink.text("]");
        } else {
            writeNodes(shownSections
                    .flatMap(shownSection ->
                            shownSection instanceof ShownSection.Tree tree ? Option.some(tree.root()) : Option.none())
                    .headOption());
        }
        sink.text("}");
    }

    private void writeNodes(Option<Inference> tree) {
        sink.text(", \"nodes\": [");
        for (Inference root : tree) {
            IdentityHashMap<Inference, Integer> indices = new IdentityHashMap<>();
            root.forEach((line, depth) -> indices.put(line, indices.size()));
            root.forEach((line, depth) -> sink.text((depth == 0 ? "" : ", ")
                    + node(line).opened()
                    + line.premises.map(indices::get).mkString(", \"premises\": [", ", ", "]}")));
        }
        sink.text("]");
    }

    private Json node(Inference line) {
        String judgment = line.judgment()
                .map(stated ->
                        stated.result().equals(Proof.NO_STEP) ? printer.print(stated.start()) : printer.print(stated))
                .getOrElse("?");
        Json fields = new Json("{\"rule\": " + line.rule.map(Json::of).getOrElse(Json.NULL) + ", \"judgment\": "
                + Json.of(judgment) + "}");
        return fields.with(
                        "conditions",
                        Option.when(
                                !line.conditions.isEmpty(),
                                () -> Json.array(
                                        line.conditions.map(printer::print).map(Json::of))))
                .with(
                        "omitted",
                        line.content instanceof Inference.Omission dots
                                ? Option.some(Json.of(dots.words().isEmpty() ? "premises" : dots.words()))
                                : Option.none())
                .with("mark", line.mark.map(Json::of));
    }

    private Json rule(Rule rule) {
        Printer quoting = printer.forRules();
        return Json.EMPTY
                .with("name", rule.name())
                .with(
                        "relation",
                        Triple.of(rule.conclusion()).isDefined()
                                ? "hoare"
                                : rule.relation().name().toLowerCase(Locale.ROOT))
                .with("judgment", rule.conclusion().form().map(form -> Json.of(form.name())))
                .with("premises", Json.array(rule.premises().map(quoting::print).map(Json::of)))
                .with(
                        "conditions",
                        Json.array(rule.conditions().map(condition -> Json.of(quoting.print(condition.formula())))))
                .with("conclusion", quoting.print(rule.conclusion()))
                .with("addition", Json.of(rule.isAddition()));
    }
}
