package imprint.render.internal.latex;

import imprint.notation.Notation;
import imprint.notation.Token;
import imprint.render.ProofPackage;
import imprint.render.internal.layout.Label;
import imprint.render.internal.layout.Metrics;
import imprint.render.internal.layout.PaperSize;
import imprint.render.internal.layout.Settings;
import io.vavr.collection.List;

/** Measures in TeX points, for formulas in {@code \small} and labels in {@code \footnotesize}. It errs on the wide side. */
public final class TexMetrics implements Metrics {
    /** A standard class's line holds this much 9 point type at any of its three sizes. */
    private static final double FRAGMENT_WIDTH = 318;

    private static final double FRAGMENT_HEIGHT = 450;
    private static final double LEVEL_HEIGHT = 22;
    private static final double SAFETY = 4;
    /** mathpartir fails on trees a little deeper than this. */
    private static final int MATHPARTIR_LEVELS = 20;

    final TexFormulas formulas;

    private final Settings settings;
    private final Spacing spacing;
    private final double lineWidth;

    /** Makes metrics for the paper and the proof package of these settings. */
    public TexMetrics(Notation notation, Settings settings) {
        this.formulas = new TexFormulas(notation.style());
        this.settings = settings;
        this.spacing = switch (settings.proofPackage()) {
            case BUSSPROOFS -> new Spacing(4, 10, 7, false, false);
            case EBPROOF -> new Spacing(0.5, 15, 7, false, false);
            case MATHPARTIR -> new Spacing(1.5, 15, 7, true, false);
        };
        this.lineWidth =
                settings.width().getOrElse(fitsAnyDocument() ? FRAGMENT_WIDTH : paper().textWidth(settings.landscape()))
                        - SAFETY;
    }

    private boolean fitsAnyDocument() {
        return settings.fragment() && settings.paper().isEmpty() && !settings.landscape();
    }

    PaperSize paper() {
        return settings.paper().getOrElse(PaperSize.A4);
    }

    @Override
    public double width(List<Token> tokens) {
        return formulas.width(tokens);
    }

    @Override
    public double width(Label label) {
        return label.isEmpty()
                ? 0
                : 6
                        + label.rule()
                                .map(name -> formulas.ruleName(name).width())
                                .getOrElse(0.0)
                        + (label.condition().isEmpty() ? 0 : 13 + 0.95 * formulas.width(label.condition()))
                        + label.mark()
                                .map(mark -> 16 + TexFont.BOLD.width(mark))
                                .getOrElse(0.0);
    }

    @Override
    public double lineWidth() {
        return lineWidth;
    }

    @Override
    public int mostLevels() {
        int levels =
                (int) ((fitsAnyDocument() ? FRAGMENT_HEIGHT : paper().textWidth(!settings.landscape())) / LEVEL_HEIGHT)
                        - 2;
        return settings.proofPackage() == ProofPackage.MATHPARTIR ? Math.min(levels, MATHPARTIR_LEVELS) : levels;
    }

    /** Returns the height of the text that holds a tree of so many levels, with its caption. */
    double height(int levels) {
        return (levels + 2) * LEVEL_HEIGHT;
    }

    @Override
    public Spacing spacing() {
        return spacing;
    }
}
