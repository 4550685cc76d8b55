package imprint.language;

import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;

import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Primitive;
import imprint.term.Term;
import io.vavr.collection.List;

/** The equations that define the value of an expression, for books whose derivations have no expression nodes. */
final class ValueEquations extends Fragment {
    ValueEquations(Habits habits) {
        super(habits);
    }

    /** Returns the equations for integers, with strict connectives. */
    List<Rule> textbook() {
        return arithmetic(Binary.ARITHMETIC)
                .append(rule("value-neg").infer(is(Constructs.NEG.of(a), Primitive.NEGATION.of(valueOf(a)))))
                .appendAll(tests())
                .appendAll(Binary.CONNECTIVES.map(op -> operator(op, b0, b1)));
    }

    List<Rule> arithmetic(List<Binary> operators) {
        return List.of(rule("value-num").infer(is(n, n)), rule("value-var").infer(is(x, lookup(x))))
                .appendAll(operators.map(op -> operator(op, a0, a1)));
    }

    List<Rule> tests() {
        return List.of(
                        rule("value-true").infer(is(TRUE, TRUE)),
                        rule("value-false").infer(is(FALSE, FALSE)))
                .appendAll(Binary.COMPARISONS.map(op -> operator(op, a0, a1)))
                .append(rule("value-not").infer(is(Constructs.NOT.of(b), Primitive.NOT.of(valueOf(b)))));
    }

    List<Rule> shortCircuit(Binary op) {
        Bool decisive = op.decisive();
        Bool neutral = Bool.of(decisive == FALSE);
        String name = "value-" + op.name() + "-";
        return List.of(
                rule(name + decisive).given(guard(b0, decisive)).infer(is(op.phrase(b0, b1), decisive)),
                rule(name + neutral).given(guard(b0, neutral)).infer(is(op.phrase(b0, b1), valueOf(b1))));
    }

    private Rule operator(Binary op, Term e0, Term e1) {
        return rule("value-" + op.name()).infer(is(op.phrase(e0, e1), op.value(valueOf(e0), valueOf(e1))));
    }

    private Judgment is(Term expression, Term value) {
        return new Judgment(Relation.VALUE, expression, s, value);
    }
}
