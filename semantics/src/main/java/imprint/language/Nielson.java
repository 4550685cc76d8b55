package imprint.language;

import static imprint.term.internal.MachineConstructs.BRANCH;
import static imprint.term.internal.MachineConstructs.CONJOIN;
import static imprint.term.internal.MachineConstructs.EQU;
import static imprint.term.internal.MachineConstructs.FALS;
import static imprint.term.internal.MachineConstructs.FETCH;
import static imprint.term.internal.MachineConstructs.LEQ;
import static imprint.term.internal.MachineConstructs.LOOP;
import static imprint.term.internal.MachineConstructs.MINUS;
import static imprint.term.internal.MachineConstructs.MULT;
import static imprint.term.internal.MachineConstructs.NEGATE;
import static imprint.term.internal.MachineConstructs.NOOP;
import static imprint.term.internal.MachineConstructs.NO_CODE;
import static imprint.term.internal.MachineConstructs.NO_OPERANDS;
import static imprint.term.internal.MachineConstructs.PLUS;
import static imprint.term.internal.MachineConstructs.PUSH;
import static imprint.term.internal.MachineConstructs.STORE;
import static imprint.term.internal.MachineConstructs.TRU;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import io.vavr.collection.List;

/** While, as in Tables 2.1 and 2.2 of Nielson and Nielson, with their notation for the abstract machine. */
final class Nielson {
    private static final Notation.Style STYLE =
            new Notation.Style("s", "S", Notation.RuleNames.BRACKETED, Notation.Conditions.BESIDE, false, true);
    private static final Habits HABITS = new Habits(STYLE, 1, Habits.Operands.TYPED, Habits.Guards.EQUATION);

    static final Notation NOTATION = Notation.STANDARD
            .with(STYLE)
            .with(Item.SMALL_STEP, "#0 ⇒ #1")
            .with(Item.TRUE_VALUE, "tt")
            .with(Item.FALSE_VALUE, "ff")
            .with(Constructs.MUL, "#0 ⋆ #1")
            .with(Item.MACHINE_LIST, "#0")
            .with(Item.MACHINE_SEPARATOR, ":")
            .with(NO_CODE, "ε")
            .with(NO_OPERANDS, "ε")
            .with(PUSH, "PUSH-#0:atom")
            .with(TRU, "TRUE")
            .with(FALS, "FALSE")
            .with(FETCH, "FETCH-#0")
            .with(STORE, "STORE-#0")
            .with(PLUS, "ADD")
            .with(MINUS, "SUB")
            .with(MULT, "MULT")
            .with(EQU, "EQ")
            .with(LEQ, "LE")
            .with(CONJOIN, "AND")
            .with(NEGATE, "NEG")
            .with(NOOP, "NOOP")
            .with(BRANCH, "BRANCH(#0, #1)")
            .with(LOOP, "LOOP(#0, #1)");

    private Nielson() {}

    static Language language() {
        BigStepCommands commands = new BigStepCommands(HABITS);
        List<Rule> rules = Contents.of(
                new ValueEquations(HABITS)
                        .textbook()
                        .append(commands.assignAsAxiom())
                        .appendAll(commands.control())
                        .appendAll(new SmallStepCommands(HABITS).endingInState()),
                """
                value-num value-var value-add value-mul value-sub
                value-true value-false value-eq value-le value-not value-and
                assign=ass_ns skip=skip_ns seq=comp_ns if-true=if_ns^tt if-false=if_ns^ff
                while-true=while_ns^tt while-false=while_ns^ff
                step-assign=ass_sos step-skip=skip_sos step-seq=comp_sos^1 step-seq-done=comp_sos^2
                step-if-true=if_sos^tt step-if-false=if_sos^ff step-while=while_sos""");
        return Language.of(
                        "nielson",
                        "While (Nielson and Nielson)",
                        Values.INTEGERS,
                        NOTATION,
                        rules.appendAll(new Translation(HABITS).textbook()))
                .withUnset(Unset.ZERO);
    }
}
