package imprint.parser;

import imprint.language.Values;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Int;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Real;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.Term;
import imprint.term.internal.DialectConstructs;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads the expressions of a program. Arithmetic and conditions are read alike, and their sorts checked afterwards. */
final class Expressions {
    private static final int MOST_DIGITS = 80_000;

    private final Core core;
    /** Where a negation or a minus sign stands that an original interpreter lets reach further. */
    private final java.util.TreeSet<Integer> shortReaching = new java.util.TreeSet<>();

    Expressions(Core core) {
        this.core = core;
    }

    @Nullable
    Term expression(int precedence) {
        return core.remembered(precedence, () -> {
            int start = core.cursor.next();
            Term first = operand();
            if (first == null) {
                return null;
            }
            noteReach(first, start);
            Term whole = core.extend(core.grammar.expressions.infix(), first, start, precedence, false);
            return precedence == 0 && core.isRule() ? core.mathematics.withTail(whole, () -> expression(0)) : whole;
        });
    }

    private @Nullable Term operand() {
        Term term = core.isRule() ? core.attempt(core.mathematics::call) : null;
        term = term != null ? term : number(core.grammar.family == Family.KLIMP && core.isProgram());
        term = term != null || core.isProgram() ? term : core.mathematics.runTimeValue();
        term = term != null ? term : core.begin(core.grammar.expressions.prefix(), false);
        term = term != null ? term : core.bracketed("(", this::inParentheses, ")");
        term = term != null || core.isProgram() ? term : core.bracketed("<{", () -> expression(0), "}>");
        term = term != null ? term : list();
        term = term != null ? term : core.named(Sort.EXPRESSION::includes);
        term = term != null || core.isRule() ? term : word(false);
        return term != null ? term : core.missing("an expression");
    }

    private @Nullable Term inParentheses() {
        int start = core.cursor.next();
        Term inner = expression(0);
        boolean isArray = inner != null && core.isProgram() && Sort.LIST.includes(inner.sort());
        if (isArray) {
            core.cursor.complaints.object(
                    core.cursor.next(), core.cursor.spanFrom(start), "an array cannot stand in parentheses");
        }
        return isArray ? null : inner;
    }

    /** Reads a number with its sign, which is part of the literal. */
    @Nullable
    Term number(boolean signMustTouch) {
        Cursor cursor = core.cursor;
        int before = cursor.position;
        int start = cursor.next();
        boolean negative = cursor.take("-");
        int from = cursor.next();
        int to = endOfDigits(from);
        Values values = core.grammar.language.values();
        if (to == from || (negative && signMustTouch && from > start + 1)) {
            cursor.position = before;
            return null;
        }
        boolean hasFraction = cursor.text.startsWith(".", to) && endOfDigits(to + 1) > to + 1;
        to = hasFraction ? endOfDigits(to + 1) : to;
        Span span = new Span(start, to);
        if ((hasFraction && values != Values.MIXED_DOUBLES) || (negative && values == Values.NATURALS)) {
            String numbers = values == Values.NATURALS ? "natural numbers" : "integers";
            cursor.complaints.object(
                    to,
                    span,
                    "the numbers of " + core.grammar.language.name() + " are " + numbers + ", and this is none");
            cursor.position = before;
            return null;
        }
        if (to - from > MOST_DIGITS) {
            throw new LimitException(Limit.INTEGER_SIZE, "a number has more than 78,913 digits");
        }
        cursor.position = to;
        String digits = (negative ? "-" : "") + cursor.text.substring(from, to);
        return values == Values.MIXED_DOUBLES ? new Real(Double.parseDouble(digits)) : Int.of(new BigInteger(digits));
    }

    private int endOfDigits(int from) {
        int to = from;
        while (to < core.cursor.end && core.cursor.text.charAt(to) >= '0' && core.cursor.text.charAt(to) <= '9') {
            to++;
        }
        return to;
    }

    private @Nullable Term list() {
        return core.grammar.language.constructs().contains(DialectConstructs.CONS)
                ? core.bracketed("[", () -> items(false), "]")
                : null;
    }

    /** Reads the items of a list between commas, or the indices of a place between {@code ][}. */
    @Nullable
    Term items(boolean asIndices) {
        Cursor cursor = core.cursor;
        boolean numeric = asIndices || core.grammar.family == Family.KLIMP;
        List<Term> items = core.separated(
                () -> {
                    int start = cursor.next();
                    Term item = expression(0);
                    return item != null
                                    && (!numeric || core.admits(Sort.ARITHMETIC, item, cursor.spanFrom(start), false))
                            ? item
                            : null;
                },
                () -> asIndices
                        ? core.attempt(() -> cursor.take("]") && cursor.take("[") ? Bool.TRUE : null) != null
                        : cursor.expect(","));
        if (items.size() == 1 && items.head() instanceof Metavariable whole && Sort.LIST.includes(whole.sort())) {
            return whole;
        }
        return items.isEmpty() ? null : DialectConstructs.list(items);
    }

    /** Reads a variable, which may be any word, or any text in quotes, where no keyword could stand. */
    @Nullable
    Term variable(boolean unreserved) {
        if (core.isRule()) {
            return core.named(Sort.NAME::includes);
        }
        Cursor cursor = core.cursor;
        int start = cursor.next();
        for (String quote : List.of("\"", "''")) {
            if ((unreserved || !core.isProgram()) && cursor.sees(quote)) {
                int closing = cursor.text.indexOf(quote, start + quote.length());
                if (closing < 0 || closing >= cursor.end) {
                    throw cursor.complaints.error(new Span(start, start + 1), "this quotation mark is never closed");
                }
                cursor.position = closing + quote.length();
                return Name.at(cursor.spanFrom(start), cursor.text.substring(start + quote.length(), closing));
            }
        }
        return word(unreserved);
    }

    private @Nullable Term word(boolean unreserved) {
        Cursor cursor = core.cursor;
        String word = cursor.word();
        Span span = new Span(cursor.next(), cursor.next() + word.length());
        if (word.isEmpty() || (!unreserved && core.grammar.isReserved(word))) {
            return null;
        }
        if (!unreserved && !core.grammar.family.allowsName(word)) {
            cursor.complaints.object(
                    span.end(),
                    span,
                    "'" + word + "' is not spelt as the variables of " + core.grammar.language.name() + " are");
            return null;
        }
        cursor.position = span.end();
        return Name.at(span, word);
    }

    private void noteReach(Term operand, int start) {
        Family family = core.grammar.family;
        String text = core.cursor.text;
        boolean isLooseMinus =
                family == Family.IMPTERPRETER && text.charAt(start) == '-' && !signsTouchDigit(text, start);
        boolean isNot = Constructs.is(operand, Constructs.NOT)
                && text.charAt(start) != '('
                && family != Family.TEXTBOOK
                && family != Family.PFL;
        List<String> reached =
                isNot ? List.of("and", "or", "&&", "||") : isLooseMinus ? List.of("+", "-", "*", "/") : List.empty();
        if (reached.exists(core.cursor::sees)) {
            shortReaching.add(start);
        }
    }

    private static boolean signsTouchDigit(String text, int start) {
        int after = start;
        while (text.charAt(after) == '-') {
            after++;
        }
        return Character.isDigit(text.charAt(after));
    }

    /** Returns a warning for the first few signs that the original interpreter would apply to all that follows them. */
    List<Warning> reachWarnings() {
        Cursor cursor = core.cursor;
        return List.ofAll(shortReaching).take(10).flatMap(start -> {
            String sign = cursor.text.startsWith("not", start) ? "not " : cursor.text.substring(start, start + 1);
            cursor.focus(start + sign.strip().length(), cursor.text.length());
            int from = cursor.next();
            Term reach = expression(sign.equals("-") ? Form.ADDITIVE : 0);
            boolean afterDivision =
                    cursor.text.substring(0, start).stripTrailing().endsWith("/");
            // -a * b is the same number either way.
            boolean differs = reach != null
                    && (!sign.equals("-")
                            || afterDivision
                            || Constructs.is(reach, Constructs.ADD)
                            || Constructs.is(reach, Constructs.SUB));
            String original = sign + "(" + cursor.text.substring(from, Math.max(from, cursor.position)) + ")";
            return Option.when(
                    differs,
                    new Warning(
                            new Span(start, cursor.position),
                            "here '" + sign.strip()
                                    + "' applies to its first operand only; the original interpreter reads " + original
                                    + ", so write that if it is what you mean"));
        });
    }
}
