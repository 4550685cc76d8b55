package imprint.language;

import static imprint.rule.Condition.equation;
import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;

import imprint.notation.Notation;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** Big-step rules for expressions. */
final class BigStepExpressions extends Fragment {
    BigStepExpressions(Habits habits) {
        super(habits);
    }

    /** Returns the rules of Winskel and Cornell: a rule for each outcome of a comparison, and strict connectives. */
    List<Rule> textbook() {
        return leaves().appendAll(Binary.ARITHMETIC.map(this::operator))
                .append(minus())
                .appendAll(Binary.COMPARISONS.flatMap(this::comparison))
                .appendAll(not())
                .appendAll(Binary.CONNECTIVES.map(this::operator));
    }

    List<Rule> leaves() {
        Term numeral = new Metavariable("n", Sort.NUMBER);
        return List.of(
                rule("num").infer(eval(numeral, s, numeral)),
                habits.style().conditions() == Notation.Conditions.ABOVE
                        ? rule("var").given(equation(n, lookup(x))).infer(eval(x, s, n))
                        : rule("var").infer(eval(x, s, lookup(x))),
                rule("true").infer(eval(TRUE, s, TRUE)),
                rule("false").infer(eval(FALSE, s, FALSE)));
    }

    Rule operator(Binary op) {
        return op.isConnective() ? operator(op, b0, b1, t0, t1, t) : operator(op, a0, a1, n0, n1, n);
    }

    private Rule operator(Binary op, Term e0, Term e1, Term v0, Term v1, Term v) {
        return rule(op.name())
                .given(eval(e0, s, v0))
                .given(eval(e1, s, v1))
                .given(equation(v, op.value(v0, v1)))
                .infer(eval(op.phrase(e0, e1), s, v));
    }

    Rule minus() {
        return rule("neg")
                .given(eval(a, s, n0))
                .given(equation(n, Primitive.NEGATION.of(n0)))
                .infer(eval(Constructs.NEG.of(a), s, n));
    }

    private List<Rule> comparison(Binary op) {
        return List.of(
                rule(op.name() + "-true")
                        .given(eval(a0, s, n0))
                        .given(eval(a1, s, n1))
                        .provided(op.value(n0, n1))
                        .infer(eval(op.phrase(a0, a1), s, TRUE)),
                rule(op.name() + "-false")
                        .given(eval(a0, s, n0))
                        .given(eval(a1, s, n1))
                        .provided(op.opposite(n0, n1))
                        .infer(eval(op.phrase(a0, a1), s, FALSE)));
    }

    /** As with the comparisons, each rule is named after the value that it concludes. */
    List<Rule> not() {
        return List.of(
                rule("not-true").given(eval(b, s, FALSE)).infer(eval(Constructs.NOT.of(b), s, TRUE)),
                rule("not-false").given(eval(b, s, TRUE)).infer(eval(Constructs.NOT.of(b), s, FALSE)));
    }

    List<Rule> shortCircuit(Binary op) {
        Bool decisive = op.decisive();
        Bool neutral = Bool.of(decisive == FALSE);
        Term truth = new Metavariable("t", Sort.TRUTH);
        return List.of(
                rule(op.name() + "-" + decisive)
                        .given(eval(b0, s, decisive))
                        .infer(eval(op.phrase(b0, b1), s, decisive)),
                rule(op.name() + "-" + neutral)
                        .given(eval(b0, s, neutral))
                        .given(eval(b1, s, truth))
                        .infer(eval(op.phrase(b0, b1), s, truth)));
    }
}
