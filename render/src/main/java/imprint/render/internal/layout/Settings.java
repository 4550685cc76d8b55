package imprint.render.internal.layout;

import imprint.render.ProofPackage;
import io.vavr.control.Option;

/**
 * The values of the public {@code Options}, which documents each, for the layout and the writers to read.
 *
 * @param width in TeX points
 */
public record Settings(
        boolean ascii,
        boolean colour,
        boolean abbreviating,
        boolean cutting,
        boolean landscape,
        boolean fragment,
        boolean stepTrees,
        Option<Double> width,
        Option<PaperSize> paper,
        ProofPackage proofPackage,
        boolean hidesExpressions,
        boolean hidesConditions,
        boolean hidesNames,
        int depth,
        Option<Integer> rounds) {
    /** The width on paper of one terminal column, in TeX points. */
    public static final double POINTS_PER_COLUMN = 4.8;

    /** Everything is shown, in Unicode, on the usual paper or terminal. */
    public static final Settings USUAL = new Settings(
            /* ascii= */ false,
            /* colour= */ false,
            /* abbreviating= */ true,
            /* cutting= */ true,
            /* landscape= */ false,
            /* fragment= */ false,
            /* stepTrees= */ false,
            /* width= */ Option.none(),
            /* paper= */ Option.none(),
            ProofPackage.BUSSPROOFS,
            /* hidesExpressions= */ false,
            /* hidesConditions= */ false,
            /* hidesNames= */ false,
            /* depth= */ Integer.MAX_VALUE,
            /* rounds= */ Option.none());

    /** Returns the paper, the way that it is turned. */
    public PaperSize sheet() {
        PaperSize upright = paper.getOrElse(PaperSize.A4);
        return landscape ? upright.landscape() : upright;
    }
}
