package imprint.render.internal.layout;

/**
 * The measures of a sheet of paper, in TeX points.
 *
 * @param option its name in LaTeX's geometry package
 */
public record PaperSize(String option, double shortSide, double longSide) {
    /** The default paper. */
    public static final PaperSize A4 = new PaperSize("a4paper", 597.5, 845.0);

    /** US letter paper. */
    public static final PaperSize LETTER = new PaperSize("letterpaper", 614.2, 794.9);

    /** Two opposite margins of 2 cm together. */
    public static final double MARGINS = 113.9;

    /** Returns the width of the text. Its height is its width in the other orientation. */
    public double textWidth(boolean landscape) {
        return (landscape ? longSide : shortSide) - MARGINS;
    }
}
