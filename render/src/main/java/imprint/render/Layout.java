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

    private static final double STEP_PHRASE_SHARE = 0.24;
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
        Function<Double, Draft> attempt = share -> {
            Draft draft = draft(share, size);
            draft.names.survey(root);
            draft.addTree(List.empty(), root);
            return draft;
        };
        if (!options.abbreviating) {
            return attempt.apply(Double.POSITIVE_INFINITY);
        }
        if (size <= SMALL && isBrief(root)) {
            Draft whole = attempt.apply(Double.POSITIVE_INFINITY);
            if (whole.fitsUncut()) {
                return whole;
            }
        }
        boolean isStep = root.judgment().exists(judgment -> judgment.relation().isStep());
        List<Double> shares =
                isStep ? List.of(STEP_PHRASE_SHARE) : size <= SMALL ? PHRASE_SHARES : PHRASE_SHARES.take(1);
        return shares.map(attempt).minBy(Draft::cost).get();
    }

    private Draft sequence(Exhibit.Sequence sequence) {
        boolean withTrees =
                sequence.steps().exists(step -> !step.root().premises.isEmpty()) || options.stepTrees;
        Function<Double, Draft> attempt = share -> {
            Draft draft = draft(share, sequence.steps().size() * (withTrees ? 6 : 1));
            draft.addSequence(sequence, withTrees);
            return draft;
        };
        if (!options.abbreviating) {
            return attempt.apply(Double.POSITIVE_INFINITY);
        }
        boolean isBrief = sequence.steps().size() <= SMALL && sequence.steps().forAll(step -> isBrief(step.root()));
        Option<Draft> whole = Option.when(isBrief, () -> attempt.apply(Double.POSITIVE_INFINITY))
                .filter(Draft::fitsUncut);
        return whole.getOrElse(() -> attempt.apply(withTrees ? STEP_PHRASE_SHARE : ROW_PHRASE_SHARE));
    }

    private Draft draft(double phraseShare, int size) {
        return new Draft(
                language,
                options,
                metrics,
                new Names(language, metrics, phraseShare * metrics.lineWidth()),
                size,
                partsSoFar);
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
