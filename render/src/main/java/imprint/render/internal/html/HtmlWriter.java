package imprint.render.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import imprint.language.Language;
import imprint.language.Semantics;
import imprint.notation.Printer;
import imprint.notation.Token;
import imprint.render.internal.data.Json;
import imprint.render.internal.layout.Block;
import imprint.render.internal.layout.Box;
import imprint.render.internal.layout.CellMetrics;
import imprint.render.internal.layout.Cutter;
import imprint.render.internal.layout.Label;
import imprint.render.internal.layout.Settings;
import imprint.render.internal.layout.SheetLayout;
import imprint.render.internal.layout.Sink;
import imprint.render.internal.layout.Spelling;
import imprint.render.internal.layout.StepMap;
import imprint.rule.Rule;
import imprint.rule.internal.Triple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;

/** Writes a page as data for the viewer, which builds only what is on the screen, inside one self-contained file. */
public final class HtmlWriter {
    private static final int TOKENS_IN_A_TOOLTIP = 400;

    private final Language language;
    private final Settings settings;
    private final CellMetrics metrics;
    private final Sink sink;
    private final java.util.LinkedHashSet<String> rulesUsed = new java.util.LinkedHashSet<>();

    /** Makes a writer for one figure. */
    public HtmlWriter(Language language, Settings settings, Sink sink) {
        this.language = language;
        this.settings = settings;
        this.metrics = CellMetrics.forBrowser(settings).in(language.notation().style());
        this.sink = sink;
    }

    /** Writes a whole document or, for a fragment, only the viewer's data. */
    public void write(List<Block> page) {
        if (settings.fragment()) {
            writeData(page);
            return;
        }
        sink.line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        sink.line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        sink.line("<title>" + Spelling.escapeXml(language.title()) + "</title>");
        sink.line("<style>\n" + resource("viewer.css") + "</style>\n</head>\n<body class=\"imprint-document\">");
        sink.line("<p class=\"imprint-help\">"
                + (page.exists(Block.SideBySide.class::isInstance)
                        ? ""
                        : "Choose a judgment to fold what stands above it. ")
                + "Point at or tab to a rule or a name to see its meaning. Arrow keys move through a tree.</p>");
        sink.line(
                "<main id=\"page\"></main>\n<noscript>This page needs JavaScript. The formats svg and pdf do not.</noscript>");
        sink.text("<script type=\"application/json\" id=\"data\">");
        writeData(page);
        sink.line("</script>\n<script>\n" + resource("viewer.js"));
        sink.line(
                "ImprintViewer.show(document.getElementById('page'), JSON.parse(document.getElementById('data').textContent));");
        sink.line("</script>\n</body>\n</html>");
    }

    private void writeData(List<Block> page) {
        sink.text(
                "{\"style\": " + Json.of(language.notation().style().ruleNames().name()) + ", \"columns\": "
                        + (int) metrics.lineWidth() + ", \"blocks\": [");
        page.forEachWithIndex((block, i) -> sink.text((i == 0 ? "" : ",\n") + block(block)));
        SheetLayout sheet = new SheetLayout(language, metrics);
        Block.Row unnamed = new Block.Row(List.empty(), List.empty(), new IdentityHashMap<>());
        Map<String, List<Rule>> byName = (showsTriples(page) ? language.hoareRules() : language.rules())
                .filter(rule -> rulesUsed.contains(rule.name()))
                .groupBy(Rule::name);
        sink.text("], \"rules\": "
                + Json.object(byName, rules -> Json.array(rules.map(rule -> tree(unnamed, sheet.box(rule))))) + "}");
    }

    /** A Hoare rule often has the name of a big-step rule. */
    private static boolean showsTriples(List<Block> page) {
        return page.find(Block.Row.class::isInstance)
                .exists(row -> ((Block.Row) row)
                        .trees()
                        .head()
                        .formula
                        .judgment()
                        .flatMap(Triple::of)
                        .isDefined());
    }

    private Json block(Block block) {
        if (block instanceof Block.Row row) {
            return Json.EMPTY
                    .with("caption", tokens(row.caption()))
                    .with("levels", row.trees().map(tree -> tree.levels).max().get())
                    .with("trees", Json.array(row.trees().map(tree -> tree(row, tree))));
        }
        if (block instanceof Block.Steps steps) {
            return Json.EMPTY.with("steps", Json.array(steps.steps().map(this::step)));
        }
        if (block instanceof Block.SideBySide map) {
            return Json.EMPTY
                    .with("subtrees", Json.array(map.subtrees().map(subtree -> subtree(subtree._1(), subtree._2()))))
                    .with(
                            "sequences",
                            Json.array(map.sequences()
                                    .map(sequence -> Json.EMPTY
                                            .with(
                                                    "title",
                                                    sequence._1() == Semantics.MACHINE ? "Machine" : "Small steps")
                                            .with(
                                                    "steps",
                                                    Json.array(sequence._2().map(this::step))))));
        }
        if (block instanceof Block.Definitions all) {
            Printer brief = language.printer().truncatedAt(TOKENS_IN_A_TOOLTIP);
            return Json.EMPTY
                    .with("width", (long) all.columnWidth())
                    .with(
                            "definitions",
                            Json.array(all.definitions()
                                    .map(definition -> Json.EMPTY
                                            .with("text", joined(definition.lines()))
                                            .with(
                                                    "name",
                                                    definition
                                                            .name()
                                                            .map(name -> Json.of(metrics.text(brief.tokens(name)
                                                                    .head()))))
                                            .with(
                                                    "value",
                                                    definition
                                                            .state()
                                                            .filter(state -> !state.equals(definition.meaning()))
                                                            .map(state -> tokens(brief.tokens(state)))))));
        }
        return block instanceof Block.Heading heading
                ? Json.EMPTY.with("heading", heading.text())
                : Json.EMPTY.with("prose", ((Block.Prose) block).text());
    }

    private Json step(Block.Step step) {
        return label(step.label()).with("arrow", tokens(step.arrow())).with("text", joined(step.lines()));
    }

    private Json subtree(StepMap.Subtree subtree, Block.Step line) {
        List<Json> stretches = subtree.stretches()
                .map(found -> found.map(
                                stretch -> Json.array(List.of(Json.of(stretch.first()), Json.of(stretch.last()))))
                        .getOrElse(Json.NULL));
        return step(line).with("depth", subtree.depth()).with("stretches", Json.array(stretches));
    }

    /** A tree is its lines in preorder, each with the number of its premises. */
    private Json tree(Block.Row row, Box tree) {
        return Json.array(Cutter.lines(tree)
                .map(line -> label(line.label)
                        .with("text", tokens(row.tokensOf(line)))
                        .with("above", line.premises.size())
                        .with("bar", Option.when(line.hasBar(), Json.of(1)))
                        .with("link", Option.when(line.target.isDefined(), Json.of(1)))
                        .with(
                                "span",
                                line.span
                                        .filter(unused -> settings.fragment())
                                        .map(span ->
                                                Json.array(List.of(Json.of(span.start()), Json.of(span.end())))))));
    }

    private Json label(Label label) {
        label.rule().forEach(rulesUsed::add);
        return Json.EMPTY
                .with("rule", label.rule().map(Json::of))
                .with("if", Option.when(!label.condition().isEmpty(), () -> tokens(label.condition())))
                .with("mark", label.mark().map(Json::of));
    }

    /** A browser wraps lines by itself. A line that was broken inside a token joins again without a space. */
    private Json joined(List<List<Token>> lines) {
        return tokens(lines.reduceRight((line, rest) -> rest.prependAll(
                line.last().kind() == rest.head().kind() && line.last().kind() == Token.Kind.NUMBER
                        ? line
                        : line.append(Token.SPACE))));
    }

    /** Each piece begins with a letter for its kind: k for a keyword, n for a name, p for anything plain. */
    private Json tokens(List<Token> tokens) {
        ArrayList<Json> pieces = new ArrayList<>();
        StringBuilder plain = new StringBuilder("p");
        for (Token token : tokens) {
            boolean isPlain = token.kind() != Token.Kind.KEYWORD && token.kind() != Token.Kind.METAVARIABLE;
            if (isPlain) {
                plain.append(metrics.text(token));
                continue;
            }
            if (plain.length() > 1) {
                pieces.add(Json.of(plain.toString()));
                plain.setLength(1);
            }
            pieces.add(Json.of((token.kind() == Token.Kind.KEYWORD ? "k" : "n") + metrics.text(token)));
        }
        return Json.array(List.ofAll(pieces).appendAll(Option.when(plain.length() > 1, Json.of(plain.toString()))));
    }

    private static String resource(String name) {
        try (InputStream stream = requireNonNull(HtmlWriter.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
