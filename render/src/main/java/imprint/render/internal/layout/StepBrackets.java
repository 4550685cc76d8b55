package imprint.render.internal.layout;

import imprint.agreement.Stretch;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts the subtrees of a map among the steps of its first track, and draws a bracket from each subtree to its last step. A bracket is one
 * of the characters {@code ┌ ├ │ └ ─} in a column of each row.
 */
final class StepBrackets {
    /** With more columns than this, a last premise shares its conclusion's bracket, so that a loop's rounds stay in one column. */
    private static final int USUAL_COLUMNS = 8;

    private static final int MOST_COLUMNS = 12;

    /** A subtree, or else the step with this number. */
    record Row(Option<StepMap.Subtree> subtree, int step) {}

    private static final class Bracket {
        final StepMap.Subtree subtree;
        final @Nullable Bracket outer;
        final int top;
        int bottom;
        int column;

        Bracket(StepMap.Subtree subtree, @Nullable Bracket outer, int top) {
            this.subtree = subtree;
            this.outer = outer;
            this.top = top;
        }
    }

    final ArrayList<Row> rows = new ArrayList<>();
    final int columns;

    /** For each row, the signs beside its first line, and those beside any further lines. */
    final char[][] signs;

    final char[][] signsBelow;

    private final ArrayList<Bracket> all = new ArrayList<>();
    private int nextStep;

    StepBrackets(StepMap map) {
        Bracket open = null;
        for (StepMap.Subtree subtree :
                map.subtrees().filter(own -> own.stretches().head().isDefined())) {
            open = close(open, subtree.depth());
            addStepsUpTo(stretchOf(subtree).first() - 1);
            open = new Bracket(subtree, open, rows.size());
            all.add(open);
            rows.add(new Row(Option.some(subtree), 0));
        }
        close(open, 0);
        addStepsUpTo(map.tracks().head().steps().size());
        int unshared = chooseColumns(false);
        this.columns = unshared > USUAL_COLUMNS ? chooseColumns(true) : unshared;
        this.signs = blank();
        this.signsBelow = blank();
        all.forEach(this::draw);
    }

    private static Stretch stretchOf(StepMap.Subtree subtree) {
        return subtree.stretches().head().get();
    }

    private void addStepsUpTo(long last) {
        while (nextStep <= last) {
            rows.add(new Row(Option.none(), nextStep++));
        }
    }

    /** Closes the brackets of this depth and deeper, and returns the innermost that is left. */
    private @Nullable Bracket close(@Nullable Bracket innermost, int depth) {
        Bracket open = innermost;
        for (; open != null && open.subtree.depth() >= depth; open = open.outer) {
            addStepsUpTo(stretchOf(open.subtree).last());
            open.bottom = rows.size() - 1;
        }
        return open;
    }

    private int chooseColumns(boolean sharesLast) {
        int count = 1;
        for (Bracket bracket : all) {
            Bracket outer = bracket.outer;
            boolean isShared = outer != null
                    && (outer.column + 1 == MOST_COLUMNS || (sharesLast && bracket.bottom == outer.bottom));
            bracket.column = outer == null ? 0 : isShared ? outer.column : outer.column + 1;
            count = Math.max(count, bracket.column + 1);
        }
        return count;
    }

    private char[][] blank() {
        char[][] blank = new char[rows.size()][];
        Arrays.setAll(blank, unused -> " ".repeat(columns).toCharArray());
        return blank;
    }

    private void draw(Bracket bracket) {
        int column = bracket.column;

        if (bracket.outer != null && bracket.outer.column == column) {
            signs[bracket.top][column] = signs[bracket.top][column] == '└' ? '└' : '├';
            return;
        }
        for (int row = bracket.top; row < bracket.bottom; row++) {
            signs[row][column] = row == bracket.top ? '┌' : '│';
            signsBelow[row][column] = '│';
        }
        signs[bracket.bottom][column] = bracket.bottom == bracket.top ? '─' : '└';
    }
}
