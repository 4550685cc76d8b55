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
import static imprint.term.internal.MachineConstructs.PLUS;
import static imprint.term.internal.MachineConstructs.PUSH;
import static imprint.term.internal.MachineConstructs.STORE;
import static imprint.term.internal.MachineConstructs.THEN;
import static imprint.term.internal.MachineConstructs.TRU;

import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.SemanticFunction;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.internal.DialectConstructs;
import io.vavr.collection.List;

/**
 * The compiler to the stack machine, as equations. The right operand's code comes first.
 *
 * <p>Each equation puts a phrase's code in front of the code k that follows it, so compiling takes linear time.
 */
final class Translation extends Fragment {
    private final Metavariable k = new Metavariable("k", Sort.CODE);

    Translation(Habits habits) {
        super(habits);
    }

    /** Returns the machine's rules, and the compiler for integers and strict connectives. */
    List<Rule> textbook() {
        return common(Constructs.ASSIGN)
                .appendAll(derivedComparisons())
                .appendAll(List.of(
                        subtraction(),
                        conjunction(),
                        compiles(Constructs.NEG.of(a), a, PUSH.of(Int.of(0)), MINUS.of()),
                        compiles(
                                Constructs.OR.of(b0, b1),
                                b1,
                                NEGATE.of(),
                                b0,
                                NEGATE.of(),
                                CONJOIN.of(),
                                NEGATE.of())));
    }

    /** Returns the machine's rules, and the compiler for natural numbers and short-circuit connectives. */
    List<Rule> naturals() {
        Term zeroOrDifference = BRANCH.of(alone(PUSH.of(Int.of(0))), alone(a1, a0, MINUS.of()));
        return common(Constructs.ASSIGN)
                .filter(rule -> !rule.name().equals("am-and")) // No code of this compiler's has that instruction.
                .appendAll(derivedComparisons())
                .appendAll(List.of(
                        compiles(Constructs.SUB.of(a0, a1), a1, a0, LEQ.of(), zeroOrDifference),
                        compiles(Constructs.AND.of(b0, b1), b0, BRANCH.of(alone(b1), alone(FALS.of()))),
                        compiles(Constructs.OR.of(b0, b1), b0, BRANCH.of(alone(TRU.of()), alone(b1)))));
    }

    /** Returns the machine's rules and PFL's compiler. */
    List<Rule> pfl() {
        return common(DialectConstructs.ASSIGN_ANY)
                .appendAll(List.of(
                        subtraction(),
                        conjunction(),
                        compiles(DialectConstructs.EQUIVALENT.of(b0, b1), b1, b0, EQU.of()),
                        compiles(DialectConstructs.EVALUATE.of(a), a)));
    }

    private List<Rule> common(Construct assign) {
        Term numeral = new Metavariable("n", Sort.NUMBER);
        return new MachineSteps(habits)
                .rules()
                .appendAll(List.of(
                        compiles("num", numeral, PUSH.of(numeral)),
                        compiles("var", x, FETCH.of(x)),
                        compiles("true", Bool.TRUE, TRU.of()),
                        compiles("false", Bool.FALSE, FALS.of()),
                        compiles(Constructs.ADD.of(a0, a1), a1, a0, PLUS.of()),
                        compiles(Constructs.MUL.of(a0, a1), a1, a0, MULT.of()),
                        compiles(Constructs.EQ.of(a0, a1), a1, a0, EQU.of()),
                        compiles(Constructs.LE.of(a0, a1), a1, a0, LEQ.of()),
                        compiles(Constructs.NOT.of(b), b, NEGATE.of()),
                        compiles(SKIP, NOOP.of()),
                        compiles(assign.of(x, a), a, STORE.of(x)),
                        compiles(seq(c0, c1), c0, c1),
                        compiles(cond(b, c0, c1), b, BRANCH.of(alone(c0), alone(c1))),
                        compiles(loop(b, c), LOOP.of(alone(b), alone(c)))));
    }

    private List<Rule> derivedComparisons() {
        return List.of(
                compiles(Constructs.NE.of(a0, a1), a1, a0, EQU.of(), NEGATE.of()),
                compiles(Constructs.GT.of(a0, a1), a1, a0, LEQ.of(), NEGATE.of()),
                compiles(Constructs.GE.of(a0, a1), a0, a1, LEQ.of()),
                compiles(Constructs.LT.of(a0, a1), a0, a1, LEQ.of(), NEGATE.of()));
    }

    private Rule subtraction() {
        return compiles(Constructs.SUB.of(a0, a1), a1, a0, MINUS.of());
    }

    private Rule conjunction() {
        return compiles(Constructs.AND.of(b0, b1), b1, b0, CONJOIN.of());
    }

    private Rule compiles(Term phrase, Term... parts) {
        return compiles(((Node) phrase).construct().name(), phrase, parts);
    }

    /** Returns the equation that gives a phrase this code, in which a subphrase stands for its own code. */
    private Rule compiles(String name, Term phrase, Term... parts) {
        return Rule.rule("code-" + name).infer(new Judgment(Relation.CODE, phrase, k, before(k, parts)));
    }

    private static Term alone(Term... parts) {
        return before(NO_CODE.of(), parts);
    }

    private static Term before(Term rest, Term... parts) {
        return List.of(parts)
                .foldRight(
                        rest,
                        (part, after) -> part.sort() == Sort.INSTRUCTION
                                ? THEN.of(part, after)
                                : SemanticFunction.CODE.of(part, after));
    }
}
