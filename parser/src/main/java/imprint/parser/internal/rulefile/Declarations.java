package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.parser.Warning;
import imprint.parser.internal.program.Scope;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.Lines.Line;
import imprint.parser.internal.scanning.Spellings;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Sort;
import io.vavr.collection.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a rule file that say how things are written: {@code syntax} and {@code notation}. */
final class Declarations {
    private static final List<Sort> PHRASE_SORTS = List.of(Sort.COMMAND, Sort.ARITHMETIC, Sort.BOOLEAN);
    private static final List<Sort> PART_SORTS =
            PHRASE_SORTS.appendAll(List.of(Sort.EXPRESSION, Sort.NAME, Sort.NUMBER));
    private static final int COMMAND_OPERATOR = 20;
    private static final int BOOLEAN_OPERATOR = 25;
    private static final int ARITHMETIC_OPERATOR = 75;

    private final Lines lines;
    private List<Warning> warnings = List.empty();

    Declarations(Lines lines) {
        this.lines = lines;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Reads {@code c ::= repeat c until b | abort}. */
    List<Construct> constructs(Language language, Line line) {
        Sort sort = sortOf(lines.firstWord(line));
        String rest = lines.textOf(lines.afterFirstWord(line));
        if (sort == null
                || !PHRASE_SORTS.contains(sort)
                || !rest.startsWith("::=")
                || language.reader() == ProgramReader.AM) {
            throw lines.error(
                    line, "expected c, a or b, then ::= and the new phrase, as in: syntax c ::= repeat c until b");
        }
        List<Construct> constructs = List.empty();
        for (List<String> words = words(rest.substring("::=".length()));
                ;
                words = words.dropUntil("|"::equals).tail()) {
            Construct construct = construct(sort, words.takeUntil("|"::equals), line);
            if (language.constructs()
                    .appendAll(constructs)
                    .exists(other -> other.sort() == sort && isWrittenAlike(language, other, construct))) {
                throw lines.error(
                        line, "the language has this construct already; to change its meaning, replace its rules");
            }
            constructs = constructs.append(construct);
            if (!words.contains("|")) {
                return constructs;
            }
        }
    }

    private static boolean isWrittenAlike(Language language, Construct old, Construct added) {
        return old.argumentSorts().equals(added.argumentSorts())
                && language.notation().form(old).literals().equals(added.form().literals());
    }

    private static List<String> words(String text) {
        return List.of(text.replace('\t', ' ').split(" ")).filter(word -> !word.isEmpty());
    }

    private Construct construct(Sort sort, List<String> words, Line line) {
        List<Sort> parts = List.empty();
        List<Form.Piece> pieces = List.empty();
        for (Form.Piece piece :
                Form.literalsOf(words.takeUntil("precedence"::equals).mkString(" "))) {
            Sort part = sortOf(((Form.Literal) piece).text());
            boolean isHole = part != null && PART_SORTS.contains(part);
            pieces = pieces.append(isHole ? new Form.Hole(parts.size(), Form.Layout.PLAIN) : piece);
            parts = part != null && isHole ? parts.append(part) : parts;
        }
        Form form = withBinding(
                new Form(pieces, Form.ATOM, Form.Grouping.NONE),
                sort,
                parts,
                words.dropUntil("precedence"::equals),
                line);
        if (form.literals().isEmpty()) {
            throw lines.error(
                    line, "a new phrase needs a word or a symbol of its own; note that # and // begin comments");
        }
        if (form.literals()
                .exists(literal -> "0123456789\"".indexOf(literal.text().charAt(0)) >= 0)) {
            throw lines.error(
                    line,
                    "a new phrase is made of words, symbols and the letters c, a, b, x and n; it cannot hold a number or a quotation");
        }
        String name = form.literals()
                .find(Form.Literal::isWord)
                .getOrElse(form.literals().head())
                .text();
        return new Construct(name, sort, form, parts.toJavaArray(Sort[]::new));
    }

    /** Gives a form the precedence that is asked for or, failing that, one that suits its shape. */
    private Form withBinding(Form form, Sort sort, List<Sort> parts, List<String> asked, Line line) {
        Predicate<Form.Piece> isOperand = piece -> piece instanceof Form.Hole hole
                && parts.get(hole.index()) != Sort.NAME
                && (parts.get(hole.index()) == Sort.COMMAND) == (sort == Sort.COMMAND);
        boolean opensLeft = form.pieces().headOption().exists(isOperand);
        boolean opensRight = form.pieces().lastOption().exists(isOperand);
        if (!opensLeft && !opensRight) {
            return form;
        }
        int precedence = usualPrecedence(sort, parts, opensLeft, opensRight);
        Form.Grouping grouping =
                opensLeft && (sort != Sort.COMMAND || !opensRight) ? Form.Grouping.LEFT : Form.Grouping.RIGHT;
        if (asked.size() < 2
                && opensRight
                && sort != Sort.COMMAND
                && parts.size() > (opensLeft ? 2 : 1)
                && precedence >= Form.NEGATION) {
            warnOfReach(form, sort, precedence, line);
        }
        for (String word : asked.drop(1)) {
            if (word.equals("left") || word.equals("right")) {
                grouping = word.equals("left") ? Form.Grouping.LEFT : Form.Grouping.RIGHT;
            } else if (word.length() == 2
                    && Character.isDigit(word.charAt(0))
                    && Character.isDigit(word.charAt(1))
                    && Integer.parseInt(word) > Form.SEQUENCE) {
                precedence = Integer.parseInt(word);
            } else {
                throw lines.error(line, "expected a precedence from 11 to 99, and then perhaps left or right");
            }
        }
        return new Form(form.pieces(), precedence, grouping);
    }

    /** On paper the last part of {@code let x = a in a} reaches as far as it can, but here it binds like a sign. */
    private void warnOfReach(Form form, Sort sort, int precedence, Line line) {
        Form.Piece beforeLast = form.pieces()
                .init()
                .findLast(piece -> !(piece instanceof Form.Literal literal && literal.isSpace()))
                .get();
        if (beforeLast instanceof Form.Literal last && precedence != Form.COMPARISON) {
            boolean isArithmetic = sort == Sort.ARITHMETIC;
            String example = last.text() + (isArithmetic ? " x + 1" : " true and false");
            int loosest = isArithmetic ? Form.COMPARISON + 5 : Form.SEQUENCE + 1;
            warnings = warnings.append(new Warning(
                    line.span(),
                    "this phrase binds tightly, so in '... " + example + "' it ends before the '"
                            + (isArithmetic ? "+" : "and") + "'; add 'precedence " + loosest
                            + "' to let it reach further, or 'precedence " + precedence + "' to keep this"));
        }
    }

    static int usualPrecedence(Sort sort, List<Sort> parts, boolean opensLeft, boolean opensRight) {
        if (sort == Sort.COMMAND) {
            return opensLeft ? COMMAND_OPERATOR : Form.CONTROL;
        }
        if (sort == Sort.BOOLEAN) {
            return !parts.contains(Sort.BOOLEAN) ? Form.COMPARISON : opensLeft ? BOOLEAN_OPERATOR : Form.NEGATION;
        }
        if (parts.contains(Sort.BOOLEAN)) {
            return Form.SEQUENCE + 5; // A conditional expression holds a whole condition.
        }
        return !opensRight ? Form.POSTFIX : opensLeft ? ARITHMETIC_OPERATOR : Form.SIGN;
    }

    /** Reads {@code big ⟨c, s⟩ ⇓ r}, {@code configuration (c, s)} or {@code small ==>}. */
    Notation notation(Language language, Line line) {
        Notation notation = language.notation();
        Line rest = lines.afterFirstWord(line);
        return switch (lines.firstWord(line)) {
            case "big" -> notation.with(Item.BIG_STEP, form(rest, List.of("c", "s", "r")));
            case "configuration" -> notation.with(Constructs.CONFIGURATION, form(rest, List.of("c", "s")));
            case "small" -> notation.with(Item.SMALL_STEP, arrow(rest));
            case "machine" -> notation.with(Item.MACHINE_STEP, arrow(rest));
            default ->
                throw lines.error(
                        line, "expected big, small, configuration or machine, as in: notation big (c, s) ⇓ r");
        };
    }

    private Form arrow(Line line) {
        if (lines.textOf(line).isEmpty()) {
            throw lines.error(line, "expected an arrow");
        }
        List<Form.Piece> arrow = Form.literalsOf(" " + lines.textOf(line) + " ").map(Declarations::inUnicode);
        return new Form(
                arrow.prepend(new Form.Hole(0, Form.Layout.PLAIN)).append(new Form.Hole(1, Form.Layout.PLAIN)),
                Form.ATOM,
                Form.Grouping.NONE);
    }

    private Form form(Line line, List<String> letters) {
        List<Form.Piece> pieces = Form.literalsOf(lines.textOf(line)).map(piece -> {
            int index = letters.indexOf(((Form.Literal) piece).text().replace("σ", "s"));
            return index < 0 ? inUnicode(piece) : new Form.Hole(index, Form.Layout.PLAIN);
        });
        Form form = new Form(pieces, Form.ATOM, Form.Grouping.NONE);
        List<Form.Piece> solid = pieces.filter(piece -> !(piece instanceof Form.Literal literal && literal.isSpace()));
        boolean holesTouch = solid.zip(solid.drop(1))
                .exists(pair -> pair._1() instanceof Form.Hole && pair._2() instanceof Form.Hole);
        if (holesTouch || !form.holes().map(Form.Hole::index).sorted().equals(List.range(0, letters.size()))) {
            throw lines.error(
                    line,
                    "expected the letters " + letters.mkString(", ")
                            + " once each, with symbols between them (c is the phrase, s the state, r the result)");
        }
        return form;
    }

    private static Form.Piece inUnicode(Form.Piece piece) {
        String text = ((Form.Literal) piece).text();
        return new Form.Literal(text.equals("<") ? "⟨" : text.equals(">") ? "⟩" : text.equals("->") ? "→" : text);
    }

    private static @Nullable Sort sortOf(String word) {
        String plain = Spellings.withPlainDigits(word);
        return plain.isEmpty() || !plain.substring(1).chars().allMatch(next -> Character.isDigit(next) || next == '\'')
                ? null
                : Scope.OfRule.sortOf(plain.substring(0, 1));
    }
}
