package imprint.language;

import static imprint.rule.Condition.equation;
import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;

import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** Small-step rules for expressions: the left operand steps, then the right, then the operator computes. */
final class SmallStepExpressions extends Fragment {
    SmallStepExpressions(Habits habits) {
        super(habits);
    }

    /** Returns the rules of Winskel and Cornell: a rule for each outcome of a comparison, and strict connectives. */
    List<Rule> textbook() {
        return List.of(variable())
                .appendAll(Binary.ARITHMETIC.flatMap(this::operator))
                .appendAll(minus())
                .appendAll(Binary.COMPARISONS.flatMap(this::comparison))
                .appendAll(not())
                .appendAll(Binary.CONNECTIVES.flatMap(this::operator));
    }

    Rule variable() {
        return rule("step-var").given(equation(n, lookup(x))).infer(reduce(x, n));
    }

    List<Rule> operator(Binary op) {
        Term v0 = op.isConnective() ? t0 : n0;
        Term v1 = op.isConnective() ? t1 : n1;
        Term v = op.construct().sort() == Sort.BOOLEAN ? t : n;
        return List.of(
                left(op),
                right(op, v0),
                rule("step-" + op.name()).given(equation(v, op.value(v0, v1))).infer(reduce(op.phrase(v0, v1), v)));
    }

    private List<Rule> comparison(Binary op) {
        return List.of(
                left(op),
                right(op, n0),
                rule("step-" + op.name() + "-true").provided(op.value(n0, n1)).infer(reduce(op.phrase(n0, n1), TRUE)),
                rule("step-" + op.name() + "-false")
                        .provided(op.opposite(n0, n1))
                        .infer(reduce(op.phrase(n0, n1), FALSE)));
    }

    List<Rule> shortCircuit(Binary op) {
        Bool decisive = op.decisive();
        Bool neutral = Bool.of(decisive == FALSE);
        String name = "step-" + op.name() + "-";
        return List.of(
                left(op),
                right(op, neutral),
                rule(name + neutral + "-true").infer(reduce(op.phrase(neutral, TRUE), TRUE)),
                rule(name + neutral + "-false").infer(reduce(op.phrase(neutral, FALSE), FALSE)),
                rule(name + decisive).infer(reduce(op.phrase(decisive, b1), decisive)));
    }

    private Rule left(Binary op) {
        Metavariable e0 = op.isConnective() ? b0 : a0;
        Metavariable e1 = op.isConnective() ? b1 : a1;
        return rule("step-" + op.name() + "-left")
                .given(reduce(e0, prime(e0)))
                .infer(reduce(op.phrase(e0, e1), op.phrase(prime(e0), e1)));
    }

    private Rule right(Binary op, Term v0) {
        Metavariable e1 = op.isConnective() ? b1 : a1;
        return rule("step-" + op.name() + "-right")
                .given(reduce(e1, prime(e1)))
                .infer(reduce(op.phrase(v0, e1), op.phrase(v0, prime(e1))));
    }

    List<Rule> minus() {
        Construct minus = Constructs.NEG;
        return List.of(
                rule("step-neg-arg").given(reduce(a, prime(a))).infer(reduce(minus.of(a), minus.of(prime(a)))),
                rule("step-neg").given(equation(n, Primitive.NEGATION.of(n0))).infer(reduce(minus.of(n0), n)));
    }

    List<Rule> not() {
        Construct not = Constructs.NOT;
        return List.of(
                rule("step-not-arg").given(reduce(b, prime(b))).infer(reduce(not.of(b), not.of(prime(b)))),
                rule("step-not-true").infer(reduce(not.of(FALSE), TRUE)),
                rule("step-not-false").infer(reduce(not.of(TRUE), FALSE)));
    }
}
