package imprint.parser.internal.document;

import static java.util.Objects.requireNonNull;

import imprint.term.Span;
import imprint.term.internal.Trees;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees that are drawn with bars in consecutive lines of text. A bar's conclusion is what stands under it, and
 * its premises are what stands over it.
 */
final class BarTrees {
    private static final String BAR_CHARACTERS = "-─━═=_";
    private static final int SHORTEST_BAR = 3;
    private static final int CLOSE_TO_A_BAR = 2;
    private static final int TAB = 8;

    /** A bar or a text, and the columns that it covers. */
    private static final class Cell {
        final int line;
        final int left;
        final int right;
        final boolean isBar;
        Excerpt text;
        List<Excerpt> labels = List.empty();
        List<Cell> above = List.empty();
        boolean hasBar;
        /** What it stands over: a bar for a premise, and its conclusion for a bar. */
        @Nullable
        Cell below;

        Cell(int line, int left, int right, Excerpt text, boolean isBar) {
            this.line = line;
            this.left = left;
            this.right = right;
            this.text = text;
            this.isBar = isBar;
        }

        boolean isOfTree() {
            return hasBar || !above.isEmpty() || !labels.isEmpty();
        }

        /** Returns the number of columns that two cells share, which is negative by the distance if there are none. */
        int overlap(Cell other) {
            return Math.min(right, other.right) - Math.max(left, other.left);
        }
    }

    private final Vector<Item.Row> rows;
    private final ArrayList<List<Cell>> lines = new ArrayList<>();

    private BarTrees(Vector<Item.Row> rows) {
        this.rows = rows;
    }

    /** Returns the trees, and the other lines as they are. */
    static List<Item> in(List<Item.Row> paragraph) {
        if (paragraph.forAll(row -> barsIn(row.text().text()).isEmpty()) && !isLabelledAxiom(paragraph)) {
            return List.narrow(paragraph);
        }
        // Equations that open the paragraph, and that no bar follows at once, are its definitions.
        List<Item.Row> opening = paragraph.takeWhile(
                row -> row.text().afterFirstWord().text().startsWith("= ") && !Arrow.isIn(row.text()));
        boolean touchesBar = !barsIn(paragraph
                        .drop(opening.size())
                        .headOption()
                        .map(row -> row.text().text())
                        .getOrElse("---"))
                .isEmpty();
        List<Item.Row> apart = opening.dropRight(touchesBar ? 1 : 0);
        return new BarTrees(paragraph.drop(apart.size()).toVector()).read().prependAll(apart);
    }

    /** A part may be an axiom alone, under its name and its condition. */
    private static boolean isLabelledAxiom(List<Item.Row> paragraph) {
        if (paragraph.size() < 2 || paragraph.size() > 3) {
            return false;
        }
        Vector<List<AxiomLabels.Piece>> pieces = paragraph.toVector().map(BarTrees::pieces);
        return pieces.init().flatMap(line -> line).forAll(new AxiomLabels(pieces)::isLabel);
    }

    private static List<Span> barsIn(String text) {
        List<Span> bars = List.empty();
        for (int at = 0; at < text.length(); at++) {
            int end = at;
            while (end < text.length()
                    && BAR_CHARACTERS.indexOf(text.charAt(at)) >= 0
                    && text.charAt(end) == text.charAt(at)) {
                end++;
            }
            boolean standsFree = at == 0 || " \t)]".indexOf(text.charAt(at - 1)) >= 0;
            bars = end - at >= SHORTEST_BAR && standsFree && !text.startsWith(">", end)
                    ? bars.prepend(new Span(at, end))
                    : bars;
            at = Math.max(at, end - 1);
        }
        return bars.reverse();
    }

    private List<Item> read() {
        Vector<List<AxiomLabels.Piece>> pieces = rows.map(BarTrees::pieces);
        AxiomLabels labels = new AxiomLabels(pieces);
        rows.zip(pieces).forEach(row -> lines.add(cells(row._1(), row._2(), labels, lines.size())));
        for (int line = 0; line < lines.size(); line++) {
            takeLabels(line);
        }
        for (int line = lines.size() - 2; line >= 0; line--) {
            List<Cell> under = lines.get(line + 1);
            lines.get(line).filter(cell -> cell.isBar).forEach(bar -> findConclusion(bar, under));
            lines.get(line).filter(cell -> !cell.isBar).reverse().forEach(cell -> findPlace(cell, under));
        }
        return List.range(0, lines.size()).flatMap(this::items);
    }

    /** Returns the column of each character of a row, and that of its end. */
    private static int[] columns(Item.Row row) {
        Excerpt text = row.text();
        int[] columns = new int[text.length() + 1];
        columns[0] = row.indentation();
        for (int at = 0; at < text.length(); at++) {
            columns[at + 1] = text.text().charAt(at) == '\t'
                    ? (columns[at] / TAB + 1) * TAB
                    : columns[at] + width(text.text().charAt(at));
        }
        return columns;
    }

    private static List<AxiomLabels.Piece> pieces(Item.Row row) {
        Excerpt text = row.text();
        int[] columns = columns(row);
        List<Span> bars = barsIn(text.text());
        List<Integer> edges = bars.flatMap(bar -> List.of(bar.start(), bar.end()));
        return text.cutAt(edges)
                .flatMap(part -> part.cutAt(Brackets.gapsOutside(part.text())))
                .map(part -> {
                    int start = part.origin() - text.origin();
                    return new AxiomLabels.Piece(
                            part,
                            columns[start],
                            columns[start + part.length()],
                            bars.exists(bar -> bar.start() == start));
                });
    }

    private static List<Cell> cells(Item.Row row, List<AxiomLabels.Piece> pieces, AxiomLabels labels, int line) {
        Excerpt text = row.text();
        int[] columns = columns(row);
        BiFunction<Excerpt, Boolean, Cell> cell = (part, isBar) -> {
            int start = part.origin() - text.origin();
            Cell made = new Cell(line, columns[start], columns[start + part.length()], Scripts.unbraced(part), isBar);
            made.labels = labels.of(part.origin()).map(Scripts::unbraced);
            return made;
        };
        List<Cell> cells = List.empty();
        int start = 0;
        for (AxiomLabels.Piece divider : pieces.filter(piece -> piece.isBar() || labels.isLabel(piece))) {
            int at = divider.text().origin() - text.origin();
            cells = cells.appendAll(Cells.of(text.between(start, at)).map(part -> cell.apply(part, false)))
                    .appendAll(Option.when(divider.isBar(), () -> cell.apply(divider.text(), true)));
            start = at + divider.text().length();
        }
        return cells.appendAll(Cells.of(text.between(start, text.length())).map(part -> cell.apply(part, false)));
    }

    private static int width(char character) {
        boolean isWide = (character >= 0x2E80 && character <= 0xD7A3) || (character >= 0xFF01 && character <= 0xFF60);
        return Character.isLowSurrogate(character) || Character.getType(character) == Character.NON_SPACING_MARK
                ? 0
                : isWide ? 2 : 1;
    }

    /**
     * A text beside a bar is its label, unless it is a judgment, or is far from it and has a bar of its own to stand
     * at.
     */
    private void takeLabels(int line) {
        List<Cell> bars = lines.get(line).filter(cell -> cell.isBar);
        lines.set(line, lines.get(line).filter(cell -> {
            Option<Cell> nearest = bars.maxBy(bar -> 2 * bar.overlap(cell) + (bar.left < cell.left ? 1 : 0))
                    .filter(bar -> !cell.isBar && !Cells.isJudgment(cell.text))
                    .filter(bar -> -bar.overlap(cell) <= CLOSE_TO_A_BAR
                            || Cells.isLabel(cell.text)
                            || !(touchesBar(cell, line - 1) || touchesBar(cell, line + 1)));
            nearest.forEach(bar -> bar.labels = bar.labels.append(cell.text));
            return nearest.isEmpty();
        }));
    }

    private boolean touchesBar(Cell cell, int line) {
        return line >= 0
                && line < lines.size()
                && lines.get(line).exists(other -> other.isBar && other.overlap(cell) > 0);
    }

    private void findConclusion(Cell bar, List<Cell> under) {
        for (Cell conclusion : under.filter(cell -> !cell.isBar && !cell.hasBar).maxBy(bar::overlap)) {
            bar.below = conclusion;
            conclusion.hasBar = true;
            conclusion.labels = bar.labels;
        }
    }

    private void findPlace(Cell cell, List<Cell> under) {
        // Between a part's name and its conclusion there may be a line that holds only the bars of other premises.
        boolean skipsLine = (Captions.isPartName(cell.text.text()) || Cells.isDots(cell.text))
                && cell.line + 2 < lines.size()
                && !under.exists(other -> other.overlap(cell) > 0);
        List<Cell> usable = under.appendAll(
                        skipsLine ? lines.get(cell.line + 2).filter(other -> !other.isBar) : List.empty())
                .filter(other -> other.isBar ? other.below != null : !other.hasBar);
        Option<Cell> nearest =
                usable.filter(other -> other.isBar || other.overlap(cell) > 0).maxBy(cell::overlap);
        for (Cell other : nearest) {
            if (other.isBar) {
                place(cell, requireNonNull(other.below));
            } else if (Captions.isPartName(cell.text.text()) || Cells.isDots(cell.text) || Cells.isDots(other.text)) {
                place(cell, other);
            } else if (Cells.goesOn(cell.text, other.text)
                    && (other.below != null || touchesBar(cell, cell.line - 1))
                    && !isNextStep(cell, other)) {
                join(cell, other);
            } else if (other.below != null) {
                place(cell, other.below); // Premises may stand one over the other.
            }
        }
    }

    private static boolean isNextStep(Cell cell, Cell next) {
        return Arrow.begins(next.text) && Arrow.isIn(cell.text) && !Arrow.ends(cell.text);
    }

    /** The lines are read from the bottom up and from right to left, so each premise goes before those found so far. */
    private static void place(Cell premise, Cell conclusion) {
        premise.below = conclusion;
        conclusion.above = conclusion.above.prepend(premise);
    }

    private void join(Cell cell, Cell rest) {
        cell.text = cell.text.plus(" ", rest.text);
        cell.below = rest.below;
        if (rest.below != null) {
            rest.below.above = rest.below.above.replace(rest, cell);
        }
        lines.set(rest.line, lines.get(rest.line).remove(rest));
    }

    private List<Item> items(int line) {
        List<Cell> free = lines.get(line).filter(cell -> !cell.isBar && cell.below == null);
        boolean isUntouched = free.size() == lines.get(line).size() && free.forAll(cell -> !cell.isOfTree());
        // A rule across the page has nothing over it, and an outline under it.
        boolean followsRule = free.size() == 1
                && free.head().hasBar
                && free.head().above.isEmpty()
                && free.head().labels.isEmpty()
                && line + 1 < rows.size()
                && !touchesBar(free.head(), line + 1)
                && (Arrow.begins(rows.get(line + 1).text())
                        || (Arrow.isIn(rows.get(line + 1).text()) && !touchesBar(free.head(), line + 2)));
        if (!free.isEmpty() && (isUntouched || followsRule)) {
            return List.of(rows.get(line));
        }
        return free.<Item>map(cell -> cell.isOfTree()
                        ? new Item.Tree(Trees.<Cell, Drawing>fold(
                                cell,
                                next -> next.above,
                                (next, above) -> new Drawing(next.text, next.labels, above, next.hasBar)))
                        : Captions.isCaption(cell.text)
                                ? new Item.Caption(cell.text)
                                : new Item.Row(cell.text, 0, Item.Setting.OUTLINE))
                .appendAll(lines.get(line)
                        .filter(cell -> cell.isBar
                                && cell.below == null
                                && (!cell.labels.isEmpty() || lines.get(line).size() > 1))
                        .map(bar -> new Item.Fault(bar.text, "this bar has no conclusion under it")));
    }
}
