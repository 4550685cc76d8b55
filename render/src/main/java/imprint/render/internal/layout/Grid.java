package imprint.render.internal.layout;

import imprint.notation.Notation;
import imprint.notation.Token;
import imprint.term.Limit;
import imprint.term.LimitException;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/** Places a page in character cells, row by row, for a terminal or a picture. */
public record Grid(List<Block> blocks, CellMetrics metrics, Notation.Style style) {
    private static final long MOST_CELLS_IN_ONE_TREE = 50_000_000;

    /** The kind of a piece, which decides its colour and style. */
    public enum Ink {
        PLAIN,
        KEYWORD,
        VARIABLE,
        /** A metavariable, or the name of a state, a phrase or a part. */
        NAME,
        RULE,
        FAULT,
        HEADING,
        /** An inference bar, as long as its text. */
        BAR,
        /** Parts of the brackets beside a sequence, one to a cell. */
        BRACKET
    }

    /** Text that starts in a column. */
    public record Piece(int column, String text, Ink ink) {}

    /** A row of pieces from left to right. A row of bars is shallower than one of formulas, where the format can do that. */
    public record Row(ArrayList<Piece> pieces, boolean isShallow) {
        Row(boolean isShallow) {
            this(new ArrayList<>(), isShallow);
        }
    }

    private record Placed(Box box, int left, int level) {}

    /** Visits the rows from the top down. */
    public void forEachRow(Consumer<Row> consumer) {
        Block before = null;
        for (Block block : blocks) {
            boolean continues = block instanceof Block.Definitions
                    && (before instanceof Block.Definitions
                            || (before instanceof Block.Prose prose
                                    && prose.text().equals("where")));
            if (before != null && !continues && !(before instanceof Block.Prose && block instanceof Block.Prose)) {
                consumer.accept(new Row(false));
            }
            rows(block).forEach(consumer);
            before = block;
        }
    }

    private List<Row> rows(Block block) {
        if (block instanceof Block.Row row) {
            return trees(row);
        }
        if (block instanceof Block.Steps steps) {
            return steps.steps().flatMap(step -> step(step, (int) steps.margin()));
        }
        if (block instanceof Block.Bracketed bracketed) {
            return bracketed.lines().flatMap(line -> bracketed(line, (int) bracketed.margin()));
        }
        if (block instanceof Block.Definitions all) {
            return all.definitions()
                    .grouped(all.columns())
                    .flatMap(group -> definitions(group, (int) all.columnWidth()))
                    .toList();
        }
        return block instanceof Block.Heading heading
                ? prose(heading.text(), Ink.HEADING)
                : prose(((Block.Prose) block).text(), Ink.PLAIN);
    }

    private List<Row> prose(String text, Ink ink) {
        List<Token> words = List.of(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> new Token(Token.Kind.SYMBOL, word))
                .intersperse(Token.SPACE);
        return new Wrapping(metrics).lines(words, metrics.lineWidth()).zipWithIndex((line, i) -> {
            Row row = new Row(false);
            row.pieces()
                    .add(new Piece(
                            i == 0 ? 0 : indent(), line.map(metrics::text).mkString(), ink));
            return row;
        });
    }

    private List<Row> definitions(List<Block.Definition> group, int columnWidth) {
        List<Row> rows = List.fill(group.head().lines().size(), () -> new Row(false));
        group.forEachWithIndex((definition, column) -> rows.zip(definition.lines())
                .forEachWithIndex(
                        (pair, i) -> put(pair._1(), column * columnWidth + (i == 0 ? 0 : indent()), pair._2(), false)));
        return rows;
    }

    private List<Row> step(Block.Step step, int margin) {
        return step.lines().zipWithIndex((line, i) -> {
            Row row = new Row(false);
            put(row, margin - 1 - (int) metrics.width(step.arrow()), i == 0 ? step.arrow() : List.empty(), false);
            int end = put(
                    row,
                    margin + (i == 0 ? 0 : indent()),
                    line,
                    step.label().mark().isDefined());
            if (i == 0) {
                put(row, Math.max(end, (int) (metrics.lineWidth() - metrics.width(step.label()))), step.label());
            }
            return row;
        });
    }

    /** A column of brackets is two cells wide. */
    private List<Row> bracketed(Block.Bracketed.Line line, int margin) {
        int width = 2 * line.signs().length() + (line.isSubtree() ? 1 : margin);
        return step(line.step(), width).zipWithIndex((row, i) -> {
            StringBuilder drawn = new StringBuilder();
            for (char sign : (i == 0 ? line.signs() : line.signsBelow()).toCharArray()) {
                drawn.append(sign).append(sign == '│' || sign == ' ' ? ' ' : '─');
            }
            String signs = drawn.toString().stripTrailing();
            row.pieces().add(0, new Piece(0, metrics.ascii() ? inAscii(signs) : signs, Ink.BRACKET));
            return row;
        });
    }

    private static String inAscii(String signs) {
        return signs.replace('┌', ',')
                .replace('├', '+')
                .replace('│', '|')
                .replace('└', '`')
                .replace('─', '-');
    }

    private int indent() {
        return (int) new Wrapping(metrics).indent();
    }

    private List<Row> trees(Block.Row block) {
        int levels = block.trees().map(tree -> tree.levels).max().get();
        if ((long) levels * block.trees().map(tree -> tree.extent.width()).sum().longValue() > MOST_CELLS_IN_ONE_TREE) {
            throw new LimitException(
                    Limit.OUTPUT, "this tree is too large to draw in one piece; let it be cut into parts");
        }
        // Level n has its formulas in row 2n from the bottom, and its bars in row 2n + 1.
        Row[] rows = new Row[2 * levels];
        Arrays.setAll(rows, i -> new Row(i % 2 == 1));
        List<Placed> pending = sideBySide(block.trees(), 0, 0, indent());
        while (!pending.isEmpty()) {
            Placed next = pending.head();
            Box box = next.box();
            boolean isFaulty = box.label.mark().isDefined();
            put(rows[2 * next.level()], next.left() + (int) box.extent.start(), block.tokensOf(box), isFaulty);
            Row labelled = rows[2 * next.level() + (box.hasBar() ? 1 : 0)];
            if (box.hasBar()) {
                String bar = (metrics.ascii() ? "-" : "─").repeat((int) (box.extent.barEnd() - box.extent.barStart()));
                labelled.pieces().add(new Piece(next.left() + (int) box.extent.barStart(), bar, Ink.BAR));
            }
            put(labelled, next.left() + (int) box.extent.barEnd(), box.label);
            pending = pending.tail()
                    .prependAll(
                            sideBySide(box.premises, next.left() + (int) box.extent.premises(), next.level() + 1, (int)
                                    metrics.spacing().gap()));
        }
        List<Row> drawn = List.of(rows).filter(row -> !row.pieces().isEmpty()).reverse();
        if (block.caption().isEmpty()) {
            return drawn;
        }
        Row caption = new Row(false);
        put(caption, 0, block.caption().append(new Token(Token.Kind.SYMBOL, ":")), false);
        return drawn.prepend(caption);
    }

    private static List<Placed> sideBySide(List<Box> boxes, int left, int level, int gap) {
        List<Integer> lefts = boxes.scanLeft(left, (at, box) -> at + (int) box.extent.width() + gap);
        return boxes.zipWith(lefts, (box, at) -> new Placed(box, at, level));
    }

    /** Puts tokens into a row, and returns the column after them. */
    private int put(Row row, int column, List<Token> tokens, boolean isFaulty) {
        int at = column;
        for (Token token : tokens) {
            String text = metrics.text(token);
            if (token.kind() != Token.Kind.SPACE) {
                row.pieces().add(new Piece(at, text, isFaulty ? Ink.FAULT : inkOf(token)));
            }
            at += CellMetrics.cells(text);
        }
        return at;
    }

    private void put(Row row, int column, Label label) {
        int at = column;
        for (String rule : label.rule()) {
            String text = style.ruleNames() == Notation.RuleNames.BRACKETED && rule.contains("_")
                    ? "[" + rule + "]"
                    : style.ruleNames() == Notation.RuleNames.PARENTHESISED ? "(" + rule + ")" : rule;
            row.pieces().add(new Piece(at + 1, text, Ink.RULE));
            at += 1 + CellMetrics.cells(text);
        }
        if (!label.condition().isEmpty()) {
            at = put(
                    row,
                    at + 1,
                    label.condition().prependAll(Formula.words("if").append(Token.SPACE)),
                    false);
        }
        for (String mark : label.mark()) {
            row.pieces().add(new Piece(at + 1, metrics.markText(mark), Ink.FAULT));
        }
    }

    private static Ink inkOf(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> Ink.KEYWORD;
            case VARIABLE -> Ink.VARIABLE;
            case METAVARIABLE -> Ink.NAME;
            default -> Ink.PLAIN;
        };
    }
}
