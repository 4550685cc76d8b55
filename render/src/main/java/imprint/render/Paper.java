package imprint.render;

import imprint.render.internal.layout.PaperSize;

/** A size of paper. */
public enum Paper {
    /** A4, with margins of 2 cm. */
    A4,
    /** US letter paper, with margins of 2 cm. */
    LETTER,
    /** A slide of the beamer class. */
    BEAMER,
    /** One column of a two-column paper. */
    COLUMN;

    PaperSize size() {
        return switch (this) {
            case A4 -> PaperSize.A4;
            case LETTER -> PaperSize.LETTER;
            case BEAMER -> PaperSize.SLIDE;
            case COLUMN -> PaperSize.COLUMN;
        };
    }
}
