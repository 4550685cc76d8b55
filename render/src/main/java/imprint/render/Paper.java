package imprint.render;

import imprint.render.internal.layout.PaperSize;

/** A size of paper. Documents have margins of 2 cm. */
public enum Paper {
    A4,
    LETTER;

    PaperSize size() {
        return switch (this) {
            case A4 -> PaperSize.A4;
            case LETTER -> PaperSize.LETTER;
        };
    }
}
