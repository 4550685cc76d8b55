package imprint.language;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import io.vavr.collection.List;

/** Imp as in Software Foundations: natural numbers, and a conjunction that skips its right operand. */
final class SoftwareFoundations {
    private static final Notation.Style STYLE =
            new Notation.Style("st", "c", Notation.RuleNames.PLAIN, Notation.Conditions.ABOVE, true, true);
    private static final Habits HABITS =
            new Habits(STYLE, 1, Habits.Operands.TYPED_WITH_BARE_STEPS, Habits.Guards.EQUATION);
    private static final List<Binary> ARITHMETIC =
            Binary.ARITHMETIC.replace(Binary.SUB, new Binary(Constructs.SUB, Primitive.MONUS));

    private static final Notation NOTATION = Notation.STANDARD
            .with(STYLE)
            .with(Item.BIG_STEP, "#1 =[ #0 ]=> #2")
            .with(Item.SMALL_STEP, "#0 --> #1")
            .with(Item.ARITHMETIC_STEP, "#0 -->a #1")
            .with(Item.BOOLEAN_STEP, "#0 -->b #1")
            .with(Constructs.CONFIGURATION, "#0 / #1")
            .with(Item.STATE, "(#0)")
            .with(Item.EMPTY_STATE, "empty_st")
            .with(Item.BINDING, "#0 !-> #1")
            .with(Item.BINDING_SEPARATOR, " ; ")
            .with(Primitive.UPDATE, Form.closed("(#1 !-> #2 ; #0)"))
            .with(SemanticFunction.VALUE, "aeval #1:atom #0:atom")
            .with(Item.BOOLEAN_VALUE, Form.prefix(Form.APPLICATION, "beval #1:atom #0:atom"))
            .with(Constructs.MUL, "#0 * #1")
            .with(Constructs.NE, "#0 <> #1")
            .with(Constructs.LE, "#0 <= #1")
            .with(Constructs.GE, "#0 >= #1")
            .with(Constructs.NOT, "~#0")
            .with(Constructs.AND, "#0 && #1")
            .with(Constructs.OR, "#0 || #1")
            .with(Constructs.IF, Form.closed("if #0 then #1 else #2 end"))
            .with(Constructs.WHILE, Form.closed("while #0 do #1 end"));

    private SoftwareFoundations() {}

    static Language language() {
        ValueEquations values = new ValueEquations(HABITS);
        BigStepCommands commands = new BigStepCommands(HABITS);
        SmallStepExpressions steps = new SmallStepExpressions(HABITS);
        List<Rule> big = Contents.of(
                values.arithmetic(ARITHMETIC)
                        .appendAll(values.tests())
                        .appendAll(Binary.CONNECTIVES.flatMap(values::shortCircuit))
                        .append(commands.assign())
                        .appendAll(commands.control()),
                """
                value-num value-var value-add value-sub value-mul value-true value-false
                value-eq value-ne value-le value-gt value-not value-and-false value-and-true
                skip=E_Skip assign=E_Asgn seq=E_Seq if-true=E_IfTrue if-false=E_IfFalse
                while-false=E_WhileFalse while-true=E_WhileTrue""");
        List<Rule> small = Contents.of(
                List.of(steps.variable())
                        .appendAll(ARITHMETIC.appendAll(Binary.COMPARISONS).flatMap(steps::operator))
                        .appendAll(steps.not())
                        .appendAll(Binary.CONNECTIVES.flatMap(steps::shortCircuit))
                        .appendAll(new SmallStepCommands(HABITS).steppingExpressions()),
                """
                step-var=AS_Id step-add-left step-add-right step-add step-sub-left step-sub-right step-sub
                step-mul-left step-mul-right step-mul step-eq-left step-eq-right step-eq step-le-left step-le-right step-le
                step-not-arg=BS_NotStep step-not-false=BS_NotTrue step-not-true=BS_NotFalse
                step-and-left step-and-right step-and-true-true step-and-true-false step-and-false
                step-assign-arg=CS_AsgnStep step-assign=CS_Asgn step-seq=CS_SeqStep step-seq-skip=CS_SeqFinish
                step-if-arg=CS_IfStep step-if-true=CS_IfTrue step-if-false=CS_IfFalse step-while=CS_While""",
                SoftwareFoundations::operatorRuleName);
        return Language.of(
                        "sf",
                        "Imp (Software Foundations)",
                        Values.NATURALS,
                        NOTATION,
                        big.appendAll(small).appendAll(new Translation(HABITS).naturals()))
                .withUnset(Unset.ZERO);
    }

    /** Turns {@code step-add-left} into {@code AS_Plus1}, and {@code step-and-left} into {@code BS_AndStep}. */
    private static String operatorRuleName(String shared) {
        List<String> words = List.of(shared.split("-")).tail();
        String operator = switch (words.head()) {
            case "add" -> "AS_Plus";
            case "sub" -> "AS_Minus";
            case "mul" -> "AS_Mult";
            case "div" -> "AS_Div";
            case "mod" -> "AS_Mod";
            case "le" -> "BS_LtEq";
            case "ge" -> "BS_GtEq";
            case "ne" -> "BS_Neq";
            default -> "BS_" + capitalised(words.head());
        };
        boolean isConnective = words.head().equals("and") || words.head().equals("or");
        String neutral = words.head().equals("and") ? "True" : "False";
        return operator
                + words.tail()
                        .map(word -> switch (word) {
                            case "left" -> isConnective ? "Step" : "1";
                            case "right" -> isConnective ? neutral + "Step" : "2";
                            default -> capitalised(word);
                        })
                        .mkString();
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
