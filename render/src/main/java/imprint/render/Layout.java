package imprint.render;

import imprint.language.Language;
import imprint.notation.Printer;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** The one layout step. It lays each exhibit out whole if that fits, and otherwise with names and in parts. */
final class Layout {
    /** The shares of the line that a phrase may take before it is named; a small tree is tried with each. */
    private static final List<Double> PHRASE_SHARES = List.of(0.26, 0.18, 0.36, 0.48);

    private static final List<Double> STEP_PHRASE_SHARES = List.of(0.24, 0.36);
    private static final double ROW_PHRASE_SHARE = 0.4;
    private static final int SMALL = 300;
    private static final int MOST_TOKENS_UNABBREVIATED = 400;

    private final Language language;
    private final Options options;
    private final Metrics metrics;
    private int partsSoFar;

    private Layout(Language language, Options options, Metrics metrics) {
        this.language = language;
        this.options = options;
        this.metrics = metrics;
    }

    static List<Block> of(Language language, Options options, Metrics metrics, Figure figure) {
        return new Selection(language, options).of(figure).flatMap(new Layout(language, options, metrics)::blocks);
    }

    private List<Block> blocks(Exhibit exhibit) {
        if (exhibit instanceof Exhibit.Tree tree) {
            return finished(tree(tree.root()));
        }
        if (exhibit instanceof Exhibit.Sequence sequence) {
            return finished(sequence(sequence));
        }
        if (exhibit instanceof Exhibit.Sheet sheet) {
            return new SheetLayout(language, metrics).blocks(sheet.relations());
        }
        return List.of(
                exhibit instanceof Exhibit.Heading heading
                        ? new Block.Heading(heading.text(), heading.onNewPage())
                        : new Block.Prose(((Exhibit.Remark) exhibit).text()));
    }

    private List<Block> finished(Draft draft) {
        partsSoFar = draft.lastPart();
        return draft.blocks();
    }

    private Draft tree(Inference root) {
        int size = sizeOf(root);
        Function<Names, Draft> attempt = names -> {
            Draft draft = new Draft(language, options, metrics, names, size, partsSoFar);
            draft.addTree(List.empty(), root);
            return draft;
        };
        if (!options.abbreviating) {
            return attempt.apply(names(Double.POSITIVE_INFINITY));
        }
        if (size <= SMALL && isBrief(root) && mayFitWhole(root)) {
            Draft whole = attempt.apply(names(Double.POSITIVE_INFINITY));
            if (whole.fitsUncut()) {
                return whole;
            }
        }
        boolean isStep = root.judgment().exists(judgment -> judgment.relation().isStep());
        List<Double> shares = isStep ? STEP_PHRASE_SHARES : PHRASE_SHARES;
        List<Names> choices = (size <= SMALL ? shares : shares.take(1)).map(this::names);
        choices.forEach(names -> names.survey(root));
        return choices.distinctBy(names -> names.phrases().chosen())
                .map(attempt)
                .minBy(Draft::cost)
                .get();
    }

    /** Leaves stand side by side, and none is narrower than a few digits. */
    private boolean mayFitWhole(Inference root) {
        int[] leaves = {0};
        root.forEach((line, depth) -> leaves[0] += line.premises.isEmpty() ? 1 : 0);
        return leaves[0] * 2 * new Wrapping(metrics).indent()
                <= metrics.lineWidth() + 4 * metrics.spacing().gap();
    }

    private Draft sequence(Exhibit.Sequence sequence) {
        boolean withTrees =
                sequence.steps().exists(step -> !step.root().premises.isEmpty()) || options.stepTrees;
        Function<Double, Draft> attempt = share -> {
            Draft draft = new Draft(
                    language,
                    options,
                    metrics,
                    names(share),
                    sequence.steps().size() * (withTrees ? 6 : 1),
                    partsSoFar);
            draft.addSequence(sequence, withTrees);
            return draft;
        };
        if (!options.abbreviating) {
            return attempt.apply(Double.POSITIVE_INFINITY);
        }
        boolean isBrief = sequence.steps().size() <= SMALL && sequence.steps().forAll(step -> isBrief(step.root()));
        Option<Draft> whole = Option.when(isBrief, () -> attempt.apply(Double.POSITIVE_INFINITY))
                .filter(Draft::fitsUncut);
        List<Double> shares = !withTrees
                ? List.of(ROW_PHRASE_SHARE)
                : sequence.steps().size() <= SMALL ? STEP_PHRASE_SHARES : STEP_PHRASE_SHARES.take(1);
        return whole.getOrElse(() -> shares.map(attempt).minBy(Draft::cost).get());
    }

    private Names names(double phraseShare) {
        return new Names(language, metrics, phraseShare * metrics.lineWidth());
    }

    /** Returns whether the root is short enough for it to be worth trying the tree without names. */
    private boolean isBrief(Inference root) {
        Printer printer = language.printer().truncatedAt(MOST_TOKENS_UNABBREVIATED);
        return root.judgment().forAll(judgment -> printer.tokens(judgment).size() < MOST_TOKENS_UNABBREVIATED);
    }

    private static int sizeOf(Inference root) {
        int[] size = {0};
        root.forEach((line, depth) -> size[0]++);
        return size[0];
    }
}
