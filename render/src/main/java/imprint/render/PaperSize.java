package imprint.render;

/**
 * The measures of a sheet of paper, in TeX points.
 *
 * @param option its name in LaTeX's geometry package
 */
record PaperSize(String option, double shortSide, double longSide) {
    /** The default paper. */
    static final PaperSize A4 = new PaperSize("a4paper", 597.5, 845.0);

    /** US letter paper. */
    static final PaperSize LETTER = new PaperSize("letterpaper", 614.2, 794.9);

    /** Two opposite margins of 2 cm together. */
    static final double MARGINS = 113.9;

    /** Returns the width of the text. Its height is its width in the other orientation. */
    double textWidth(boolean landscape) {
        return (landscape ? longSide : shortSide) - MARGINS;
    }
}
