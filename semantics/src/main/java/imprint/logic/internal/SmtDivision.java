package imprint.logic.internal;

import imprint.term.Constructs;
import imprint.term.Term;
import io.vavr.collection.List;
import java.util.function.Function;

/**
 * Division toward zero in SMT-LIB, whose own {@code div} and {@code mod} round differently. The quotient and the remainder are
 * uninterpreted functions, and each division is described by itself, which suits a solver better. One under a quantifier cannot be, so
 * if that turns out to matter they are defined instead.
 */
final class SmtDivision {
    /** The remainder has the sign of the dividend, and is nearer to 0 than the divisor. */
    private static final String UNINTERPRETED = """
            (declare-fun quotient (Int Int) Int)
            (declare-fun remainder (Int Int) Int)
            (define-fun divides ((a Int) (b Int) (bq Int) (r Int)) Bool
              (and (= a (+ bq r)) (=> (>= a 0) (>= r 0)) (=> (<= a 0) (<= r 0))
                   (=> (> b 0) (and (< (- b) r) (< r b))) (=> (< b 0) (and (< b r) (< r (- b))))))
            """;

    private static final String DEFINED = """
            (define-fun quotient ((a Int) (b Int)) Int (ite (>= a 0) (div a b) (- (div (- a) b))))
            (define-fun remainder ((a Int) (b Int)) Int (ite (>= a 0) (mod a b) (- (mod (- a) b))))
            """;

    private final java.util.HashSet<List<Term>> described = new java.util.HashSet<>();
    private List<String> facts = List.empty();
    private boolean hasQuantified;
    private boolean isDefined;

    /** Takes the operands of a division in which no variable is bound, and what writes an expression. */
    void describe(List<Term> operands, Function<Term, String> values) {
        if (described.add(operands)) {
            Term dividend = operands.head();
            Term divisor = operands.last();
            String fact = List.of(
                            dividend,
                            divisor,
                            Constructs.MUL.of(divisor, Constructs.DIV.of(dividend, divisor)),
                            Constructs.MOD.of(dividend, divisor))
                    .map(values)
                    .mkString("(divides ", " ", ")");
            facts = facts.append(fact);
        }
    }

    void noteQuantified() {
        hasQuantified = true;
    }

    /** Defines the two functions if a quantifier needs that, and returns whether this is news. */
    boolean define() {
        boolean isNews = hasQuantified && !isDefined;
        isDefined = hasQuantified;
        return isNews;
    }

    String declarations() {
        return isDefined ? DEFINED : described.isEmpty() && !hasQuantified ? "" : UNINTERPRETED;
    }

    List<String> facts() {
        return isDefined ? List.empty() : facts;
    }
}
