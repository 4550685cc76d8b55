package imprint.term;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/**
 * How an operator is written. Printing, parsing and typesetting all read this one description.
 *
 * <p>A template is text with numbered holes: {@code "while #0 do #1"}. A hole may name a {@link Layout}, as in
 * {@code "#1:atom"}.
 *
 * @param pieces the words, symbols, spaces and holes, in order
 * @param precedence how tightly it binds; higher is tighter
 * @param grouping how a chain of such operators groups
 */
public record Form(List<Piece> pieces, int precedence, Grouping grouping) {
    /** The precedence of sequencing, the loosest. */
    public static final int SEQUENCE = 10;
    /** The precedence of {@code ∨}. */
    public static final int DISJUNCTION = 20;
    /** The precedence of {@code ∧}. */
    public static final int CONJUNCTION = 30;
    /** The precedence of a command that ends in another, such as {@code while}. */
    public static final int CONTROL = 30;
    /** The precedence of {@code ¬}. */
    public static final int NEGATION = 40;
    /** The precedence of comparisons. */
    public static final int COMPARISON = 50;
    /** The precedence of {@code +} and {@code -}. */
    public static final int ADDITIVE = 60;
    /** The precedence of {@code ×}, {@code /} and {@code %}. */
    public static final int MULTIPLICATIVE = 70;
    /** The precedence of a minus sign. */
    public static final int SIGN = 80;
    /** The precedence of a function that is written before its arguments. */
    public static final int APPLICATION = 85;
    /** The precedence of lookup and update. */
    public static final int POSTFIX = 90;
    /** The precedence of what never needs parentheses. */
    public static final int ATOM = 100;

    private static final String LONE_SYMBOLS = "()[]{}⟨⟩⟦⟧,";

    /** How {@code a op b op c} is read. */
    public enum Grouping {
        LEFT,
        RIGHT,
        NONE
    }

    /** How a hole's content is written. */
    public enum Layout {
        /** In parentheses where precedence demands them. */
        PLAIN,
        /** In parentheses unless it is an atom. */
        ATOM,
        /** A command, in parentheses if it is a sequence. */
        BODY,
        /** Commands between the form's own brackets, where nothing at all stands for {@code skip}. */
        BLOCK,
        /** A list without its brackets: {@code 1, 2}. */
        ITEMS,
        /** A list of indices without its outer brackets: {@code i][j}. */
        PATH,
        /** A variable in double quotes. */
        QUOTED
    }

    /** One part of a form. */
    public sealed interface Piece {}

    /**
     * A fixed word, a fixed symbol, or a space.
     *
     * @param text its Unicode spelling
     */
    public record Literal(String text) implements Piece {
        /** Returns whether it is a space, which printing writes and parsing ignores. */
        public boolean isSpace() {
            return text.equals(" ");
        }

        // Every use of the library compares pieces, and Java takes some 15 ms to set up a record's own equals.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Literal that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        /** Returns whether it is a word. */
        public boolean isWord() {
            return Name.isStart(text.codePointAt(0));
        }
    }

    /**
     * The place of an argument.
     *
     * @param index which argument, from 0
     * @param layout how it is written
     */
    public record Hole(int index, Layout layout) implements Piece {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Hole that && index == that.index && layout == that.layout;
        }

        @Override
        public int hashCode() {
            return 31 * index + layout.name().hashCode();
        }
    }

    /** Returns a form that never needs parentheses. */
    public static Form closed(String template) {
        return new Form(parse(template), ATOM, Grouping.NONE);
    }

    /** Returns a form that ends in an operand. */
    public static Form prefix(int precedence, String template) {
        return right(precedence, template);
    }

    /** Returns a form that begins with an operand and groups to the left. */
    public static Form left(int precedence, String template) {
        return new Form(parse(template), precedence, Grouping.LEFT);
    }

    /** Returns a form that ends in an operand and groups to the right. */
    public static Form right(int precedence, String template) {
        return new Form(parse(template), precedence, Grouping.RIGHT);
    }

    /** Returns a comparison, which does not chain. */
    public static Form relation(String template) {
        return new Form(parse(template), COMPARISON, Grouping.NONE);
    }

    /** Returns a form that binds like this one and is spelt differently. */
    public Form spelt(String template) {
        return new Form(parse(template), precedence, grouping);
    }

    /** Returns the holes, in the order that they are written. */
    public List<Hole> holes() {
        List<Hole> holes = List.empty();
        for (List<Piece> rest = pieces; !rest.isEmpty(); rest = rest.tail()) {
            holes = rest.head() instanceof Hole hole ? holes.prepend(hole) : holes;
        }
        return holes.reverse();
    }

    /** Returns whether it neither begins nor ends with a hole. */
    public boolean isEnclosed() {
        return pieces.isEmpty() || !(pieces.head() instanceof Hole || pieces.last() instanceof Hole);
    }

    /** Returns the words and symbols, in order. */
    public List<Literal> literals() {
        List<Literal> literals = List.empty();
        for (List<Piece> rest = pieces; !rest.isEmpty(); rest = rest.tail()) {
            literals =
                    rest.head() instanceof Literal literal && !literal.isSpace() ? literals.prepend(literal) : literals;
        }
        return literals.reverse();
    }

    /**
     * Returns the lowest precedence that may stand in a hole without parentheses.
     *
     * @param hole one of this form's holes
     * @param sort the sort of the whole phrase
     * @param argument the sort of the hole
     */
    @SuppressWarnings("ReferenceEquality") // The question is where this very hole stands.
    public int precedenceOf(Hole hole, Sort sort, Sort argument) {
        if (hole.layout() == Layout.ATOM || hole.layout() == Layout.BODY) {
            return hole.layout() == Layout.ATOM ? ATOM : CONTROL;
        }
        if (precedence == ATOM || Sort.COMMAND.includes(sort) != Sort.COMMAND.includes(argument)) {
            return 0;
        }
        if (hole == pieces.head()) {
            return grouping == Grouping.LEFT ? precedence : precedence + 1;
        }
        if (hole == pieces.last()) {
            return grouping == Grouping.RIGHT ? precedence : precedence + 1;
        }
        return 0;
    }

    /** Splits text that has no holes into words, symbols and spaces. */
    public static List<Piece> literalsOf(String text) {
        List<Piece> pieces = List.empty();
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfLiteral(text, start);
            pieces = pieces.prepend(new Literal(text.substring(start, end)));
        }
        return pieces.reverse();
    }

    private static List<Piece> parse(String template) {
        int hash = template.indexOf('#');
        if (hash < 0) {
            return literalsOf(template);
        }
        int end = hash + 2;
        Layout layout = Layout.PLAIN;
        for (Layout named : Layout.values()) {
            if (template.startsWith(":", hash + 2)
                    && template.regionMatches(
                            true, hash + 3, named.name(), 0, named.name().length())) {
                layout = named;
                end += named.name().length() + 1;
            }
        }
        return parse(template.substring(end))
                .prepend(new Hole(Character.digit(template.charAt(hash + 1), 10), layout))
                .prependAll(literalsOf(template.substring(0, hash)));
    }

    private static int endOfLiteral(String text, int start) {
        int end = Name.endOfWord(text, start);
        if (end > start) {
            return end;
        }
        end = text.offsetByCodePoints(start, 1);
        while (end < text.length() && joins(text.codePointBefore(end), text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static boolean joins(int before, int after) {
        return isJoinable(before) && isJoinable(after) && (before == ';') == (after == ';');
    }

    private static boolean isJoinable(int codePoint) {
        return codePoint != ' ' && !Name.isStart(codePoint) && LONE_SYMBOLS.indexOf(codePoint) < 0;
    }
}
