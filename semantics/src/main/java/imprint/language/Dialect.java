package imprint.language;

import static imprint.rule.Condition.equation;
import static imprint.rule.Rule.rule;
import static imprint.term.internal.DialectConstructs.CONS;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;

/** What the languages of the four interpreters share: values of several types, and statements that end themselves. */
abstract class Dialect extends Fragment {
    /** Braces and semicolons, as in IMPure and KLIMP. */
    static final Notation BRACES = Notation.STANDARD
            .with(new Notation.Style("σ", "c", Notation.RuleNames.PLAIN, Notation.Conditions.SHEET_ONLY, true, true))
            .with(Item.TRUE, "True")
            .with(Item.FALSE, "False")
            .with(Item.BLOCK, "{ #0 }")
            .with(Item.IF_WITHOUT_ELSE, "if (#0) { #1 }")
            .with(Constructs.MUL, "#0 * #1")
            .with(Constructs.EQ, "#0 == #1")
            .with(Constructs.NE, "#0 != #1")
            .with(Constructs.LE, "#0 <= #1")
            .with(Constructs.GE, "#0 >= #1")
            .with(Constructs.NOT, "not #0")
            .with(Constructs.AND, "#0 and #1")
            .with(Constructs.OR, "#0 or #1")
            .with(Constructs.SKIP, "skip;")
            .with(Constructs.SEQ, "#0 #1")
            .with(Constructs.IF, Form.closed("if (#0) { #1 } else { #2 }"))
            .with(Constructs.WHILE, Form.closed("while (#0) { #1 }"));

    static final List<Binary> RING = List.of(Binary.ADD, Binary.SUB, Binary.MUL);

    final Metavariable e = a;
    final Metavariable e1 = a0;
    final Metavariable e2 = a1;
    final Metavariable v = n;
    final Metavariable v1 = n0;
    final Metavariable v2 = n1;
    final Metavariable l = new Metavariable("l", Sort.LIST);
    final Metavariable w = new Metavariable("w", Sort.ARRAY);

    private final BigStepExpressions big = new BigStepExpressions(habits);
    private final SmallStepExpressions small = new SmallStepExpressions(habits);

    Dialect() {
        super(Habits.DIALECT);
    }

    /** Returns literals, variables, negation, and these operators with both operands evaluated. */
    List<Rule> expressions(List<Binary> operators) {
        return big.leaves()
                .append(small.variable())
                .appendAll(operators.flatMap(op -> small.operator(op).prepend(big.operator(op))))
                .appendAll(big.not())
                .appendAll(small.not());
    }

    /** Returns all six comparisons, on numbers only. */
    List<Rule> comparisons() {
        Binary equal = new Binary(Constructs.EQ, Primitive.EQUAL_NUMBERS);
        return List.of(equal, Binary.LT, Binary.LE, Binary.GT, Binary.GE)
                .flatMap(op -> small.operator(op).prepend(big.operator(op)))
                .appendAll(strict(Constructs.NE, e1, e2).gives(Primitive.NOT.of(equal.value(v1, v2))));
    }

    List<Rule> minus() {
        return small.minus().prepend(big.minus());
    }

    List<Rule> shortCircuit() {
        return Binary.CONNECTIVES.flatMap(op -> big.shortCircuit(op).appendAll(small.shortCircuit(op)));
    }

    List<Rule> control() {
        return new BigStepCommands(habits).control().appendAll(new SmallStepCommands(habits).control());
    }

    /** Returns the rules for a list, whose elements are evaluated from the left. A list of values is a value. */
    List<Rule> lists() {
        return List.of(
                rule("list-value").infer(eval(w, s, w)),
                rule("list").given(eval(e, s, v)).given(eval(l, s, w)).infer(eval(CONS.of(e, l), s, CONS.of(v, w))),
                rule("step-list-head").given(reduce(e, prime(e))).infer(reduce(CONS.of(e, l), CONS.of(prime(e), l))),
                rule("step-list-tail").given(reduce(l, prime(l))).infer(reduce(CONS.of(v, l), CONS.of(v, prime(l)))));
    }

    /** Begins the rules of a construct that evaluates its operands (e, e1, e2 and l) from the left, and then acts. */
    Strict strict(Construct construct, Metavariable... parts) {
        return new Strict(construct, List.of(parts), List.empty());
    }

    /** The rules of one construct in both semantics. Each e stands evaluated as the v with its index, and l as w. */
    final class Strict {
        private final Construct construct;
        private final List<Metavariable> parts;
        private final List<Term> checks;

        private Strict(Construct construct, List<Metavariable> parts, List<Term> checks) {
            this.construct = construct;
            this.parts = parts;
            this.checks = checks;
        }

        Strict provided(Term check) {
            return new Strict(construct, parts, checks.append(check));
        }

        /** Ends the rules of a command with the state that it leaves. */
        List<Rule> leaves(Term state) {
            return rules(state, checked("step-").infer(step(evaluatedUpTo(parts.size()), s, SKIP, state)));
        }

        /** Ends the rules of an expression with its value. */
        List<Rule> gives(Term value) {
            Term result = prime(v);
            return rules(
                    value,
                    checked("step-").given(equation(result, value)).infer(reduce(evaluatedUpTo(parts.size()), result)));
        }

        private List<Rule> rules(Term result, Rule lastStep) {
            List<Metavariable> operands = parts.filter(part -> !valueFor(part).equals(part));
            Rule whole = operands.foldLeft(
                            checked(""), (rule, operand) -> rule.given(eval(operand, s, valueFor(operand))))
                    .infer(exec(evaluatedUpTo(0), s, result));
            return operands.zipWithIndex((operand, i) ->
                            operandSteps(operand, operands.size() == 1 ? "arg" : i == 0 ? "left" : "right"))
                    .prepend(whole)
                    .append(lastStep);
        }

        private Rule operandSteps(Metavariable operand, String position) {
            Term before = evaluatedUpTo(parts.indexOf(operand));
            Term after = Terms.replace(before, part -> part.equals(operand) ? prime(operand) : part);
            return rule("step-" + construct.name() + "-" + position)
                    .given(reduce(operand, prime(operand)))
                    .infer(step(before, s, after, s));
        }

        private Rule.Builder checked(String prefix) {
            return checks.foldLeft(rule(prefix + construct.name()), Rule.Builder::provided);
        }

        private Term evaluatedUpTo(int end) {
            return construct.of(parts.<Term>zipWithIndex((part, i) -> i < end ? valueFor(part) : part)
                    .toJavaArray(Term[]::new));
        }

        private Metavariable valueFor(Metavariable part) {
            return part.equals(l)
                    ? w
                    : part.sort() == Sort.EXPRESSION
                            ? new Metavariable("v" + part.name().substring(1), Sort.VALUE)
                            : part;
        }
    }
}
