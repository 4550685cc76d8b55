package imprint.logic.internal;

import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Term;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * Products of variables for a script that is to stay linear. They are multiplied out, and what is left is an uninterpreted function of
 * which the solver is told the signs and the order. That is enough for {@code i × (i + 1) / 2}, on which the embedded solver's own
 * multiplication never finishes.
 */
final class SmtProducts {
    private static final int MOST_TERMS = 64;
    private static final int MOST_COMPARED = 12;

    private static final String DECLARATIONS = """
            (declare-fun times (Int Int) Int)
            (define-fun has-sign ((a Int) (b Int) (p Int)) Bool
              (and (= (= p 0) (or (= a 0) (= b 0))) (= (> p 0) (or (and (> a 0) (> b 0)) (and (< a 0) (< b 0))))
                   (=> (and (> a 0) (> b 0)) (>= (+ p 1) (+ a b))) (=> (= a 1) (= p b)) (=> (= b 1) (= p a))))
            (define-fun in-order ((a Int) (b Int) (ab Int) (c Int) (ac Int)) Bool
              (=> (< b c) (and (=> (>= a 0) (<= (+ ab a) ac)) (=> (<= a 0) (>= (+ ab a) ac)) (=> (= (+ b 1) c) (= (+ ab a) ac)))))
            """;

    /** The products in which no variable is bound, each in both orders. */
    private final java.util.LinkedHashSet<Tuple2<String, String>> products = new java.util.LinkedHashSet<>();

    private final boolean areNatural;
    private boolean isUsed;

    SmtProducts(boolean areNatural) {
        this.areNatural = areNatural;
    }

    /** Returns whether a script has left a product uninterpreted. */
    boolean isUsed() {
        return isUsed;
    }

    /** Takes what writes a factor that is no sum or product. */
    String expanded(Term product, Function<Term, String> factors, boolean isGround) {
        List<String> terms = polynomial(product, factors, isGround)
                .toList()
                .filter(term -> term._2().signum() != 0)
                .map(term -> term._1().isEmpty()
                        ? SmtScript.numeral(term._2())
                        : "(* " + SmtScript.numeral(term._2()) + " " + monomial(term._1(), isGround) + ")");
        return terms.isEmpty() ? "0" : terms.mkString("(+ 0 ", " ", ")");
    }

    /** Returns the coefficient of each list of factors. */
    private Map<List<String>, BigInteger> polynomial(Term term, Function<Term, String> factors, boolean isGround) {
        if (term instanceof Int number) {
            return LinkedHashMap.of(List.empty(), number.toBigInteger());
        }
        boolean subtracts = Constructs.SUB.heads(term) && !areNatural;
        if (!subtracts && !Constructs.ADD.heads(term) && !Constructs.MUL.heads(term)) {
            return LinkedHashMap.of(List.of(factors.apply(term)), BigInteger.ONE);
        }
        Map<List<String>, BigInteger> left = polynomial(term.children().head(), factors, isGround);
        Map<List<String>, BigInteger> right = polynomial(term.children().last(), factors, isGround);
        if (!Constructs.MUL.heads(term)) {
            return left.merge(subtracts ? right.mapValues(BigInteger::negate) : right, BigInteger::add);
        }
        if (left.size() * right.size() > MOST_TERMS) {
            return LinkedHashMap.of(
                    term.children()
                            .map(side -> expanded(side, factors, isGround))
                            .sorted(),
                    BigInteger.ONE);
        }
        return left.toList()
                .crossProduct(right.toList())
                .foldLeft(
                        LinkedHashMap.empty(),
                        (sum, pair) -> sum.put(
                                pair._1()._1().appendAll(pair._2()._1()).sorted(),
                                pair._1()._2().multiply(pair._2()._2()),
                                BigInteger::add));
    }

    private String monomial(List<String> factors, boolean isGround) {
        return factors.reduceRight((first, rest) -> {
            isUsed = true;
            if (isGround) {
                products.add(Tuple.of(first, rest));
                products.add(Tuple.of(rest, first));
            }
            return times(first, rest);
        });
    }

    private static String times(String one, String other) {
        return "(times " + one + " " + other + ")";
    }

    String declarations() {
        return isUsed ? DECLARATIONS : "";
    }

    List<String> facts() {
        List<Tuple2<String, String>> all = List.ofAll(products);
        List<String> signs = all.filter(pair -> pair._1().compareTo(pair._2()) <= 0)
                .flatMap(pair -> pair.apply((a, b) -> List.of(
                        "(has-sign " + a + " " + b + " " + times(a, b) + ")",
                        "(= " + times(a, b) + " " + times(b, a) + ")")));
        List<Tuple2<String, String>> compared = all.take(2 * MOST_COMPARED);
        return signs.appendAll(compared.flatMap(one -> compared.remove(one)
                .filter(other -> other._1().equals(one._1()))
                .map(other -> List.of(
                                one._1(),
                                one._2(),
                                one.apply(SmtProducts::times),
                                other._2(),
                                other.apply(SmtProducts::times))
                        .mkString("(in-order ", " ", ")"))));
    }
}
