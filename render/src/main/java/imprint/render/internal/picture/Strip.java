package imprint.render.internal.picture;

import imprint.render.internal.type.TypeBox;
import io.vavr.collection.List;

/**
 * A piece of a page that is as wide as the text and is never divided: a line, a row of trees or a table.
 *
 * @param right what stands at the right edge, on the same baseline
 * @param spaceBefore the space above it, besides that between lines
 */
record Strip(TypeBox box, TypeBox right, Alignment alignment, double spaceBefore, Break breakBefore) {
    private static final double BASELINE_SKIP = 11;
    private static final double LINE_SKIP = 1;
    private static final double LEAST_GAP = 12;

    enum Alignment {
        LEFT,
        CENTRED,
        /** At the left, and touching the strip above it. */
        JOINED
    }

    /** Whether a page may end above a strip. */
    enum Break {
        ALLOWED,
        AVOIDED,
        FORCED
    }

    /** Returns the least width that holds it. */
    double width() {
        return box.width() + (right.width() > 0 ? LEAST_GAP + right.width() : 0);
    }

    double height() {
        return Math.max(box.height(), right.height());
    }

    double depth() {
        return Math.max(box.depth(), right.depth());
    }

    /** Returns how far its baseline is below that of the strip before it, by TeX's rule, with a share of the space left out. */
    double distanceFrom(Strip before, double shrinkage) {
        double touching = before.depth() + height();
        return (1 - shrinkage) * spaceBefore
                + (alignment == Alignment.JOINED
                        ? touching
                        : touching <= BASELINE_SKIP ? BASELINE_SKIP : touching + LINE_SKIP);
    }

    /** Places it in a text of some width. */
    List<TypeBox.Inner> at(double left, double baseline, double width) {
        return List.of(
                new TypeBox.Inner(
                        left + (alignment == Alignment.CENTRED ? Math.max(0, width - box.width()) / 2 : 0),
                        baseline,
                        box),
                new TypeBox.Inner(left + Math.max(box.width(), width - right.width()), baseline, right));
    }
}
