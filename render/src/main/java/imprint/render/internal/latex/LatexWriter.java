package imprint.render.internal.latex;

import imprint.language.Language;
import imprint.render.ProofPackage;
import imprint.render.internal.layout.Block;
import imprint.render.internal.layout.Box;
import imprint.render.internal.layout.Cutter;
import imprint.render.internal.layout.PaperSize;
import imprint.render.internal.layout.Settings;
import imprint.render.internal.layout.Sink;
import imprint.render.internal.layout.Spelling;
import imprint.term.Limit;
import imprint.term.LimitException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Writes a page as LaTeX in plain ASCII, for pdflatex with standard packages. */
public final class LatexWriter {
    /** The longest side of paper, in points: just under TeX's largest dimension. */
    private static final double LONGEST = 16_000;

    private static final double SPARE = 6;

    private final Settings settings;
    private final TexMetrics metrics;
    private final TexMacros macros;
    private final TexTrees trees;
    private final Sink sink;

    /** Makes a writer for a page that was laid out with these metrics. */
    public LatexWriter(Language language, Settings settings, TexMetrics metrics, Sink sink) {
        this.settings = settings;
        this.metrics = metrics;
        this.macros = new TexMacros(language.notation(), metrics.formulas);
        this.trees = new TexTrees(settings.proofPackage(), macros, metrics.formulas, sink);
        this.sink = sink;
    }

    /** Writes a document or a fragment. */
    public void write(List<Block> page) {
        boolean withTrees = page.exists(Block.Row.class::isInstance);
        String use = "\\usepackage{" + settings.proofPackage().label() + "}";
        if (settings.fragment()) {
            sink.line(withTrees ? "% Needs " + use + " in the preamble." : "% Needs no package.");
            sink.line("\\begingroup");
        } else {
            sink.line("\\documentclass{article}");
            sink.line("\\usepackage[" + geometry(page) + "]{geometry}");
            sink.line(use);
        }
        sink.line("% The notation. To change it, define any of these before this point.");
        boolean withSteps = page.exists(block -> block instanceof Block.Row row
                && row.trees()
                        .exists(tree -> Cutter.lines(tree)
                                .exists(line -> line.formula
                                        .judgment()
                                        .exists(judgment -> judgment.relation().isStep()))));
        macros.definitions(withTrees, withSteps).appendAll(layoutMacros(page)).forEach(sink::line);
        if (!settings.fragment()) {
            sink.line("\\begin{document}");
        }
        sink.line("\\par\\small\\raggedright\\setlength{\\parskip}{0pt}");
        if (withTrees && settings.proofPackage() == ProofPackage.BUSSPROOFS) {
            sink.line("\\def\\defaultHypSeparation{\\hskip 10pt}");
        }
        if (page.isEmpty()) {
            sink.line("\\mbox{}");
        }
        page.forEach(this::write);
        sink.line(settings.fragment() ? "\\par\\endgroup" : "\\end{document}");
    }

    /** The paper grows to hold a tree that the user has asked to leave whole or without names. */
    private String geometry(List<Block> page) {
        List<Box> trees = page.flatMap(block -> block instanceof Block.Row row ? row.trees() : List.empty());
        double widest = trees.map(tree -> tree.extent.width()).max().getOrElse(0.0);
        int levels = trees.map(tree -> tree.levels).max().getOrElse(0);
        double textWidth = metrics.paper().textWidth(settings.landscape());
        double textHeight = metrics.paper().textWidth(!settings.landscape());
        double width = Math.max(
                metrics.lineWidth(), !settings.cutting() || widest > textWidth + PaperSize.MARGINS / 2 ? widest : 0);
        double height = settings.cutting() ? 0 : metrics.height(levels);
        if (width <= textWidth && height <= textHeight) {
            return metrics.paper().option() + (settings.landscape() ? ",landscape" : "") + ",margin=2cm";
        }
        if (Math.max(width, height) + PaperSize.MARGINS > LONGEST) {
            throw new LimitException(
                    Limit.OUTPUT,
                    "this tree needs paper of more than 5.6 m, which TeX cannot make; let it be abbreviated and cut into parts");
        }
        return "paperheight=" + withMargins(Math.max(height, textHeight)) + ",paperwidth="
                + withMargins(Math.max(width, textWidth)) + ",margin=2cm";
    }

    private static String withMargins(double points) {
        return (int) (points + PaperSize.MARGINS + SPARE) + "pt";
    }

    private List<String> layoutMacros(List<Block> page) {
        List<String> definitions = List.empty();
        if (page.exists(Block.Row.class::isInstance)) {
            definitions = definitions.append(
                    TexMacros.define("impcaption", 1, "\\par\\medskip\\noindent$#1$:\\par\\nopagebreak"));
        }
        boolean hasCrowdedRule = page.exists(block -> block instanceof Block.Row row
                && row.trees().flatMap(Cutter::lines).exists(line -> line.premises.size() > 5));
        if (settings.proofPackage() == ProofPackage.BUSSPROOFS && hasCrowdedRule) {
            // The package takes five premises at most. This makes one of the last two, as its own joinBinary begins by
            // doing.
            definitions = definitions.append(TexMacros.define(
                    "impjoin",
                    0,
                    "\\prepBinary\\setbox\\myBoxA=\\hbox{\\theHypSeparation}\\lcurScoreEnd=\\rcurScoreEnd"
                            + "\\advance\\lcurScoreEnd\\wd\\lcurBox\\advance\\lcurScoreEnd\\wd\\myBoxA"
                            + "\\setbox\\lcurBox=\\hbox{\\box\\lcurBox\\unhcopy\\myBoxA\\box\\rcurBox}"));
        }
        if (settings.proofPackage() == ProofPackage.MATHPARTIR) {
            definitions =
                    definitions.append(TexMacros.define("impabove", 2, "{\\mathop{{}#2{}}\\limits^{\\textstyle#1}}"));
        }
        definitions = definitions.appendAll(TexBrackets.definitions(page));
        Option<Double> margin = page.flatMap(
                        block -> block instanceof Block.Steps steps ? Option.some(steps.margin()) : Option.none())
                .max();
        return definitions.appendAll(margin.map(width -> TexMacros.define(
                "impline",
                3,
                "\\par\\noindent\\hbox to\\linewidth{\\strut\\makebox[" + em(width)
                        + "][r]{$#1$\\ }$#2$\\hfil#3}\\par\\vskip 1.5pt")));
    }

    private void write(Block block) {
        sink.line("");
        if (block instanceof Block.Row row) {
            write(row);
        } else if (block instanceof Block.Steps steps) {
            sink.line("\\medskip");
            steps.steps().forEach(this::write);
        } else if (block instanceof Block.Bracketed bracketed) {
            sink.line("\\par\\medskip");
            bracketed
                    .lines()
                    .forEach(line -> line.step()
                            .lines()
                            .forEachWithIndex((tokens, i) -> sink.line(TexBrackets.line(
                                    line,
                                    i == 0,
                                    metrics.formulas.tex(line.step().arrow()),
                                    metrics.formulas.tex(tokens),
                                    trees.label(line.step().label())))));
            sink.line("\\medskip");
        } else if (block instanceof Block.Definitions definitions) {
            sink.line("\\smallskip");
            definitions
                    .definitions()
                    .grouped(definitions.columns())
                    .forEach(group -> write(group, definitions.columnWidth()));
        } else if (block instanceof Block.Heading heading) {
            sink.line((heading.onNewPage() ? "\\newpage" : "\\par\\bigskip") + "\\noindent\\textbf{"
                    + prose(heading.text()) + "}\\par\\nopagebreak\\smallskip\\nopagebreak");
        } else {
            sink.line("\\par\\smallskip\\noindent " + prose(((Block.Prose) block).text()) + "\\par\\nopagebreak[2]");
        }
    }

    private void write(Block.Row row) {
        if (!row.caption().isEmpty()) {
            sink.line("\\impcaption{" + metrics.formulas.tex(row.caption()) + "}");
        }
        sink.line((row.caption().isEmpty() ? "\\par\\medskip" : "") + "{\\centering\\leavevmode");
        row.trees().forEachWithIndex((tree, i) -> {
            if (i > 0) {
                sink.line("  \\hfil\\hskip 12pt");
            }
            trees.write(row, tree);
        });
        sink.line("\\par}\\medskip");
    }

    private void write(Block.Step step) {
        String arrow = metrics.formulas.tex(step.arrow());
        if (step.lines().size() == 1 && step.term().isDefined()) {
            sink.line("\\impline{" + arrow + "}{" + macros.of(step.term().get()) + "}{" + trees.label(step.label())
                    + "}");
            return;
        }
        step.lines()
                .forEachWithIndex((line, i) -> sink.line(
                        i == 0
                                ? "\\impline{" + arrow + "}{" + metrics.formulas.tex(line) + "}{"
                                        + trees.label(step.label()) + "}"
                                : "\\impline{}{\\qquad " + metrics.formulas.tex(line) + "}{}"));
    }

    private void write(List<Block.Definition> group, double columnWidth) {
        List<String> cells = group.map(
                definition -> "$" + metrics.formulas.tex(definition.lines().head()) + "$");
        List<String> aligned = cells.init()
                .map(cell -> "\\makebox[" + em(columnWidth) + "][l]{" + cell + "}%\n  ")
                .append("\\mbox{" + cells.last() + "}");
        sink.line("\\noindent\\strut" + aligned.mkString() + "\\par");
        group.head()
                .lines()
                .tail()
                .forEach(line ->
                        sink.line("\\noindent\\strut\\mbox{$\\qquad " + metrics.formulas.tex(line) + "$}\\par"));
    }

    /** Lets a line break inside a word that is longer than any ordinary one. */
    private static String prose(String text) {
        return List.of(text.split(" "))
                .map(word -> List.ofAll(word.codePoints().boxed())
                        .grouped(24)
                        .map(piece -> TexText.of(piece.map(next -> new String(Character.toChars(next)))
                                .mkString()))
                        .mkString("\\allowbreak{}"))
                .mkString(" ");
    }

    /** Lengths are relative to the type, so that they grow with it in a document of 11 or 12 points. */
    static String em(double points) {
        return Spelling.number(Math.floor(points / 9.25 * 10) / 10) + "em";
    }
}
