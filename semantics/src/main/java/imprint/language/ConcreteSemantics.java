package imprint.language;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import io.vavr.collection.List;

/** IMP as in Concrete Semantics and Isabelle's HOL-IMP, where sequences group to the left. */
final class ConcreteSemantics {
    private static final Notation.Style STYLE =
            new Notation.Style("s", "c", Notation.RuleNames.PLAIN, Notation.Conditions.ABOVE, true, true);
    private static final Habits HABITS = new Habits(STYLE, 1, Habits.Operands.TYPED, Habits.Guards.PREDICATE);

    private static final Notation NOTATION = Notation.STANDARD
            .with(STYLE)
            .with(Item.BIG_STEP, "(#0, #1) ⇒ #2")
            .with(Item.SMALL_STEP, "#0 → #1")
            .with(Constructs.CONFIGURATION, "(#0, #1)")
            .with(Item.STATE, "<#0>")
            .with(Item.EMPTY_STATE, "<>")
            .with(Item.BINDING, "#0 := #1")
            .with(Item.TRUE, "True")
            .with(Item.FALSE, "False")
            .with(Primitive.UPDATE, "#0(#1 := #2)")
            .with(SemanticFunction.VALUE, "aval #0:atom #1:atom")
            .with(Item.BOOLEAN_VALUE, Form.prefix(Form.APPLICATION, "bval #0:atom #1:atom"))
            .with(Constructs.MUL, "#0 * #1")
            .with(Constructs.SKIP, "SKIP")
            .with(Constructs.ASSIGN, "#0 ::= #1")
            .with(Constructs.SEQ, Form.left(Form.SEQUENCE, "#0;; #1"))
            .with(Constructs.IF, "IF #0 THEN #1 ELSE #2")
            .with(Constructs.WHILE, "WHILE #0 DO #1");

    private ConcreteSemantics() {}

    static Language language() {
        BigStepCommands commands = new BigStepCommands(HABITS);
        List<Rule> rules = Contents.of(
                new ValueEquations(HABITS)
                        .textbook()
                        .append(commands.assignAsAxiom())
                        .appendAll(commands.control())
                        .appendAll(new SmallStepCommands(HABITS).endingInSkip()),
                """
                value-num value-var value-add value-true value-false value-not value-and value-lt
                skip=Skip assign=Assign seq=Seq if-true=IfTrue if-false=IfFalse while-false=WhileFalse while-true=WhileTrue
                step-assign=Assign step-seq-skip=Seq1 step-seq=Seq2 step-if-true=IfTrue step-if-false=IfFalse step-while=While""");
        return Language.of(
                        "concrete",
                        "IMP (Concrete Semantics)",
                        Values.INTEGERS,
                        NOTATION,
                        rules.appendAll(new Translation(HABITS).textbook()))
                .withUnset(Unset.ZERO);
    }
}
