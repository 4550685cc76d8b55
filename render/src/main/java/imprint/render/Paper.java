package imprint.render;

/** A size of paper. Documents have margins of 2 cm. */
public enum Paper {
    A4("a4paper", 597.5, 845.0),
    LETTER("letterpaper", 614.2, 794.9);

    static final double MARGINS = 113.9;

    private final String option;
    private final double shortSide;
    private final double longSide;

    Paper(String option, double shortSide, double longSide) {
        this.option = option;
        this.shortSide = shortSide;
        this.longSide = longSide;
    }

    String option() {
        return option;
    }

    /** Returns the width of the text in TeX points; the height is the width of the page turned round. */
    double textWidth(boolean landscape) {
        return (landscape ? longSide : shortSide) - MARGINS;
    }
}
