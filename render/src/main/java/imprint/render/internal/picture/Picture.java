package imprint.render.internal.picture;

import imprint.render.internal.layout.CellMetrics;
import imprint.render.internal.layout.Grid;
import imprint.render.internal.layout.ScriptedName;
import imprint.render.internal.layout.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/**
 * A page as text and lines at exact places, for SVG and PNG. It is set in a typewriter face, because those are equally
 * wide on every machine, so nothing overlaps whichever one a reader has.
 */
public record Picture(double width, double height, ArrayList<Text> texts, ArrayList<Bar> bars) {
    static final double SIZE = 15;
    static final double CELL = SIZE * 0.61;

    private static final double MARGIN = 16;
    private static final double ROW = 21;
    private static final double SHALLOW_ROW = 7;
    private static final double LABEL_SIZE = 12.5;
    private static final double SCRIPT_SIZE = 9.5;

    /** Text whose baseline begins at a point. */
    public record Text(double x, double y, double size, String text, Grid.Ink ink) {
        boolean isBold() {
            return ink == Grid.Ink.KEYWORD || ink == Grid.Ink.HEADING || ink == Grid.Ink.FAULT;
        }

        boolean isItalic() {
            return ink == Grid.Ink.NAME;
        }

        int colour() {
            return ink == Grid.Ink.FAULT ? 0xB3261E : ink == Grid.Ink.RULE ? 0x1F4E8C : 0x111111;
        }
    }

    /** An inference bar or a part of a bracket: a line from a point to the right, or downwards. */
    public record Bar(double x, double y, double length, double drop) {}

    /** Turns character cells into coordinates. */
    public static Picture of(Grid grid) {
        ArrayList<Text> texts = new ArrayList<>();
        ArrayList<Bar> bars = new ArrayList<>();
        double[] reached = {0, MARGIN};
        grid.forEachRow(row -> {
            double height = row.isShallow() ? SHALLOW_ROW : ROW;
            double middle = reached[1] + height / 2;
            for (Grid.Piece piece : row.pieces()) {
                double x = MARGIN + piece.column() * CELL;
                double length = CellMetrics.cells(piece.text()) * CELL;
                if (piece.ink() == Grid.Ink.BAR) {
                    bars.add(new Bar(x, Math.floor(middle) + 0.5, length, 0));
                } else if (piece.ink() == Grid.Ink.BRACKET) {
                    List.ofAll(piece.text().toCharArray())
                            .forEachWithIndex((sign, i) ->
                                    bracket(sign, x + i * CELL, reached[1]).forEach(bars::add));
                } else if (piece.ink() == Grid.Ink.RULE) {
                    ruleName(x, middle + LABEL_SIZE * 0.3, piece.text()).forEach(texts::add);
                } else {
                    texts.add(new Text(
                            x, middle + SIZE * 0.32, SIZE, Spelling.inCommonLetters(piece.text()), piece.ink()));
                }
                reached[0] = Math.max(reached[0], x + length);
            }
            reached[1] += height;
        });
        return new Picture(Math.ceil(reached[0] + MARGIN), Math.ceil(reached[1] + MARGIN), texts, bars);
    }

    /** Returns the lines of one sign of a bracket, in the cell whose top left corner is given. Rows are higher than a font's own signs. */
    private static List<Bar> bracket(char sign, double left, double top) {
        double x = Math.floor(left + CELL / 2) + 0.5;
        double y = Math.floor(top + ROW / 2) + 0.5;
        double from = "─-".indexOf(sign) >= 0 ? left : x;
        return List.<Bar>empty()
                .appendAll(Option.when("┌├└─,+`-".indexOf(sign) >= 0, new Bar(from, y, left + CELL - from, 0)))
                .appendAll(Option.when("├│└+|`".indexOf(sign) >= 0, new Bar(x, top, 0, y - top)))
                .appendAll(Option.when("┌├│,+|".indexOf(sign) >= 0, new Bar(x, y, 0, top + ROW - y)));
    }

    private static List<Text> ruleName(double x, double y, String name) {
        if (!name.startsWith("[") || !name.endsWith("]")) {
            return List.of(new Text(x, y, LABEL_SIZE, Spelling.inCommonLetters(name), Grid.Ink.RULE));
        }
        ScriptedName parts = ScriptedName.of(Spelling.inCommonLetters(name.substring(1, name.length() - 1)));
        double scripts = x + (1 + CellMetrics.cells(parts.base())) * CELL * LABEL_SIZE / SIZE;
        double end = scripts
                + Math.max(CellMetrics.cells(parts.below()), CellMetrics.cells(parts.above()))
                        * CELL
                        * SCRIPT_SIZE
                        / SIZE;
        return List.of(
                        new Text(x, y, LABEL_SIZE, "[" + parts.base(), Grid.Ink.RULE),
                        new Text(scripts, y + 3, SCRIPT_SIZE, parts.below(), Grid.Ink.RULE),
                        new Text(scripts, y - 5, SCRIPT_SIZE, parts.above(), Grid.Ink.RULE),
                        new Text(end, y, LABEL_SIZE, "]", Grid.Ink.RULE))
                .filter(text -> !text.text().isEmpty());
    }
}
