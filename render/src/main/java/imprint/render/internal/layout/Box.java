package imprint.render.internal.layout;

import imprint.notation.Token;
import imprint.rule.Judgment;
import imprint.term.Span;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A tree with its size. The conclusion is centred under the conclusions of the premises, as bussproofs does it. */
public final class Box {
    /** What a line is, which decides whether it has a bar. */
    enum Role {
        INFERENCE,
        /** A judgment that is shown without a bar: an axiom in some books, or one that follows dots. */
        UNBARRED,
        /** A side condition, dots, or a piece of a formula. */
        PLAIN,
        /** The judgment that another part derives. */
        QUOTATION,
        /** The name of another part. */
        REFERENCE,
        /** A judgment, and beside it the name of its axiom or of the part that derives it. */
        CITATION,
        /** The name or the condition of the axiom under it, with no formula. */
        LABEL
    }

    /** The conclusion. */
    public final Formula formula;

    final Role role;
    /** What stands to the right of the bar. */
    public final Label label;
    /** The trees above the bar, from left to right. */
    public final List<Box> premises;
    /** Whether what stands above it is the premise before it in a column, and not its derivation. */
    public final boolean followsPremise;

    /** For a reference or a citation, the part that it names. */
    public final Option<Box> target;

    /** Where the judgment's phrase is in the source. */
    public final Option<Span> span;

    final double formulaWidth;
    final double labelWidth;
    /** The horizontal measures. */
    public final Extent extent;
    /** The height of the tree, in lines. */
    public final int levels;

    /** How many judgments stand in it, not counting those of the parts that it names. */
    final int judgments;

    /** How many judgments and side conditions stand in it as lines. */
    final int formulas;

    /** Whether premises stand in a column anywhere in it. */
    final boolean hasColumn;

    /** Horizontal positions within a box: of the premises' row, the formula, the bar, and the right edge. */
    public record Extent(double premises, double start, double end, double barStart, double barEnd, double width) {}

    Box(Formula formula, Role role, Label label, List<Box> premises, Option<Span> span, Metrics metrics) {
        this(
                formula,
                role,
                label,
                premises,
                /* followsPremise= */ false,
                Option.none(),
                span,
                measure(formula, label, metrics),
                // Without a bar, a label stands further from the formula.
                metrics.width(label)
                        + (role == Role.INFERENCE || label.isEmpty()
                                ? 0
                                : metrics.spacing().gap() - metrics.spacing().beforeLabel() - 1),
                metrics.spacing());
    }

    private Box(
            Formula formula,
            Role role,
            Label label,
            List<Box> premises,
            boolean followsPremise,
            Option<Box> target,
            Option<Span> span,
            double formulaWidth,
            double labelWidth,
            Metrics.Spacing spacing) {
        this.formula = formula;
        this.role = role;
        this.label = label;
        this.premises = premises;
        this.followsPremise = followsPremise;
        this.target = target;
        this.span = span;
        this.formulaWidth = formulaWidth;
        this.labelWidth = labelWidth;
        this.extent = extent(spacing);
        this.levels = 1 + premises.foldLeft(0, (most, premise) -> Math.max(most, premise.levels));
        this.judgments = premises.foldLeft(
                formula.judgment().isDefined() ? 1 : 0, (count, premise) -> count + premise.judgments);
        this.formulas =
                premises.foldLeft(formula.tokens().isEmpty() ? 0 : 1, (count, premise) -> count + premise.formulas);
        this.hasColumn = followsPremise || premises.exists(premise -> premise.hasColumn);
    }

    private static double measure(Formula formula, Label label, Metrics metrics) {
        return metrics.width(formula.tokens())
                + 2 * metrics.spacing().overhang()
                + (label.mark().isDefined() ? metrics.spacing().frame() : 0);
    }

    static Box plain(List<Token> tokens, List<Box> above, Metrics metrics) {
        return new Box(Formula.of(tokens), Role.PLAIN, Label.NONE, above, Option.none(), metrics);
    }

    static Box label(Label label, List<Box> above, Metrics metrics) {
        Metrics.Spacing spacing = metrics.spacing();
        double width = metrics.width(label) - spacing.beforeLabel() + 2 * spacing.overhang();
        return new Box(
                Formula.of(List.empty()),
                Role.LABEL,
                label,
                above,
                false,
                Option.none(),
                Option.none(),
                width,
                0,
                spacing);
    }

    /** Returns the name of this tree as a part of its own, which is as wide as a stand-in name. */
    Box asReference(double nameWidth, Metrics metrics) {
        return new Box(
                Formula.of(List.empty()),
                Role.REFERENCE,
                Label.NONE,
                List.empty(),
                /* followsPremise= */ false,
                Option.some(this),
                span,
                nameWidth + 2 * metrics.spacing().overhang(),
                0,
                metrics.spacing());
    }

    /** Returns this tree's conclusion under its name as a part. */
    Box asQuotation(double nameWidth, Metrics metrics) {
        return new Box(
                formula,
                Role.QUOTATION,
                Label.NONE,
                List.of(asReference(nameWidth, metrics)),
                /* followsPremise= */ false,
                Option.none(),
                span,
                formulaWidth,
                0,
                metrics.spacing());
    }

    /** Returns this tree's conclusion with its name as a part beside it. */
    Box asCitation(double nameWidth, Metrics metrics) {
        return citation(Label.NONE, Option.some(this), nameWidth, metrics);
    }

    /** Returns this axiom's conclusion with a label beside it. */
    Box asCitation(Label beside, Metrics metrics) {
        return citation(beside, Option.none(), 0, metrics);
    }

    private Box citation(Label beside, Option<Box> part, double nameWidth, Metrics metrics) {
        return new Box(
                formula,
                Role.CITATION,
                beside,
                List.empty(),
                /* followsPremise= */ false,
                part,
                span,
                formulaWidth + metrics.width(Formula.BY) + nameWidth,
                beside.isEmpty() ? 0 : metrics.width(beside) - metrics.spacing().beforeLabel(),
                metrics.spacing());
    }

    /** Returns this one line as the premise that follows another in a column. */
    Box under(Box premise, Metrics metrics) {
        return new Box(
                formula,
                role,
                label,
                List.of(premise),
                true,
                target,
                span,
                formulaWidth,
                labelWidth,
                metrics.spacing());
    }

    Box withPremises(List<Box> others, Metrics metrics) {
        return new Box(
                formula,
                role,
                label,
                others,
                followsPremise,
                target,
                span,
                formulaWidth,
                labelWidth,
                metrics.spacing());
    }

    /** Returns whether an inference bar is drawn over the formula. */
    public boolean hasBar() {
        return role == Role.INFERENCE;
    }

    /** Returns whether its label is all that it shows. */
    public boolean isLabel() {
        return role == Role.LABEL;
    }

    /** Returns the phrase that it is about, with abbreviations. */
    Option<Term> subject() {
        return formula.judgment().map(Judgment::subject);
    }

    /** Returns whether its label or its part's name follows the word "by". */
    public boolean isCitation() {
        return role == Role.CITATION;
    }

    /** Returns whether it is a line with no derivation, such as a side condition. */
    boolean isSideCondition() {
        return role == Role.PLAIN && premises.isEmpty();
    }

    boolean isQuotation() {
        return role == Role.QUOTATION;
    }

    /** Returns the part that derives this line's judgment, if its derivation is cut off. */
    Option<Box> part() {
        return isQuotation() ? premises.head().target : target;
    }

    /** Returns its premises in their order, whether they stand side by side or in a column. */
    List<Box> premisesInOrder() {
        List<Box> inOrder = followsPremise ? List.empty() : premises;
        while (inOrder.headOption().exists(premise -> premise.followsPremise)) {
            inOrder = inOrder.prependAll(inOrder.head().premises);
        }
        return inOrder;
    }

    private Extent extent(Metrics.Spacing spacing) {
        double row = 0;
        double first = 0;
        double last = 0;
        for (Box premise : premises) {
            double left = row == 0 ? 0 : row + spacing.gap();
            first = row == 0 && !spacing.boxed() ? premise.extent.start() : first;
            row = left + premise.extent.width();
            last = spacing.boxed() ? row : left + premise.extent.end();
        }
        double start = (first + last - formulaWidth) / 2;
        start = spacing.wholeUnits() ? Math.floor(start) : start;
        double shift = Math.max(0, -start);
        double barEnd = Math.max(last, start + formulaWidth) + shift;
        double end = start + shift + formulaWidth;
        // Without a bar, the label follows the formula and counts as part of it.
        return hasBar()
                ? new Extent(
                        shift,
                        start + shift,
                        end,
                        Math.min(first, start) + shift,
                        barEnd,
                        Math.max(row + shift, barEnd + labelWidth))
                : new Extent(
                        shift,
                        start + shift,
                        end + labelWidth,
                        start + shift,
                        end,
                        Math.max(row + shift, end + labelWidth));
    }
}
