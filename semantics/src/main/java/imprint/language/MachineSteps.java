package imprint.language;

import static imprint.rule.Condition.equation;
import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;
import static imprint.term.internal.MachineConstructs.BRANCH;
import static imprint.term.internal.MachineConstructs.CONJOIN;
import static imprint.term.internal.MachineConstructs.CONTROL;
import static imprint.term.internal.MachineConstructs.EQU;
import static imprint.term.internal.MachineConstructs.FALS;
import static imprint.term.internal.MachineConstructs.FETCH;
import static imprint.term.internal.MachineConstructs.LEQ;
import static imprint.term.internal.MachineConstructs.LOOP;
import static imprint.term.internal.MachineConstructs.MACHINE;
import static imprint.term.internal.MachineConstructs.MINUS;
import static imprint.term.internal.MachineConstructs.MULT;
import static imprint.term.internal.MachineConstructs.NEGATE;
import static imprint.term.internal.MachineConstructs.NOOP;
import static imprint.term.internal.MachineConstructs.NO_CODE;
import static imprint.term.internal.MachineConstructs.ON;
import static imprint.term.internal.MachineConstructs.PLUS;
import static imprint.term.internal.MachineConstructs.PUSH;
import static imprint.term.internal.MachineConstructs.STORE;
import static imprint.term.internal.MachineConstructs.THEN;
import static imprint.term.internal.MachineConstructs.TRU;

import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** The stack machine: one rule for each instruction, on configurations ⟨code, stack, state⟩. */
final class MachineSteps extends Fragment {
    private final Metavariable k = new Metavariable("k", Sort.CODE);
    private final Metavariable k1 = indexed(k, 1);
    private final Metavariable k2 = indexed(k, 2);
    private final Metavariable z = new Metavariable("z", Sort.OPERANDS);
    private final Metavariable v = new Metavariable("v", Sort.VALUE);
    private final Metavariable v1 = indexed(v, 1);
    private final Metavariable v2 = indexed(v, 2);

    MachineSteps(Habits habits) {
        super(habits);
    }

    List<Rule> rules() {
        Term numeral = new Metavariable("n", Sort.NUMBER);
        Term again = BRANCH.of(join(k2, only(LOOP.of(k1, k2))), only(NOOP.of()));
        return List.of(
                rule("am-push").infer(moves(PUSH.of(numeral), z, k, ON.of(numeral, z), s)),
                rule("am-true").infer(moves(TRU.of(), z, k, ON.of(TRUE, z), s)),
                rule("am-false").infer(moves(FALS.of(), z, k, ON.of(FALSE, z), s)),
                rule("am-fetch").given(equation(v, lookup(x))).infer(moves(FETCH.of(x), z, k, ON.of(v, z), s)),
                rule("am-store").infer(moves(STORE.of(x), ON.of(v, z), k, z, update(x, v))),
                operator("am-add", PLUS, Primitive.SUM),
                operator("am-sub", MINUS, Primitive.DIFFERENCE),
                operator("am-mult", MULT, Primitive.PRODUCT),
                operator("am-eq", EQU, Primitive.EQUAL),
                operator("am-le", LEQ, Primitive.AT_MOST),
                operator("am-and", CONJOIN, Primitive.AND),
                rule("am-neg")
                        .given(equation(v, Primitive.NOT.of(v1)))
                        .infer(moves(NEGATE.of(), ON.of(v1, z), k, ON.of(v, z), s)),
                rule("am-noop").infer(moves(NOOP.of(), z, k, z, s)),
                rule("am-branch-true").infer(moves(BRANCH.of(k1, k2), ON.of(TRUE, z), join(k1, k), z, s)),
                rule("am-branch-false").infer(moves(BRANCH.of(k1, k2), ON.of(FALSE, z), join(k2, k), z, s)),
                rule("am-loop").infer(moves(LOOP.of(k1, k2), z, join(k1, THEN.of(again, k)), z, s)));
    }

    private Rule operator(String name, Construct instruction, Primitive meaning) {
        return rule(name)
                .given(equation(v, meaning.of(v1, v2)))
                .infer(moves(instruction.of(), ON.of(v1, ON.of(v2, z)), k, ON.of(v, z), s));
    }

    /** Returns ⟨instruction : k, stack, s⟩ ▷ ⟨code, nextStack, nextState⟩. */
    private Judgment moves(Term instruction, Term stack, Term code, Term nextStack, Term nextState) {
        return new Judgment(
                Relation.MACHINE,
                CONTROL.of(THEN.of(instruction, k), stack),
                s,
                MACHINE.of(CONTROL.of(code, nextStack), nextState));
    }

    private static Term only(Term instruction) {
        return THEN.of(instruction, NO_CODE.of());
    }

    private static Term join(Term first, Term second) {
        return Primitive.CONCATENATION.of(first, second);
    }
}
