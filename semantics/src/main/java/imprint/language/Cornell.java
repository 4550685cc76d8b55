package imprint.language;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import io.vavr.collection.List;
import java.util.Locale;

/** IMP as in Cornell's CS 4110, where the store comes first. Rules that the notes leave unnamed are named likewise. */
final class Cornell {
    private static final Notation.Style STYLE =
            new Notation.Style("σ", "c", Notation.RuleNames.SMALL_CAPITALS, Notation.Conditions.ABOVE, true, false);
    private static final Habits HABITS = new Habits(STYLE, 1, Habits.Operands.TYPED, Habits.Guards.PREMISE);

    private static final Notation NOTATION = Notation.STANDARD
            .with(STYLE)
            .with(Item.BIG_STEP, "⟨#1, #0⟩ ⇓ #2")
            .with(Item.SMALL_STEP, "#0 → #1")
            .with(Constructs.CONFIGURATION, "⟨#1, #0⟩");

    private Cornell() {}

    static Language language() {
        BigStepCommands commands = new BigStepCommands(HABITS);
        List<Rule> rules = Contents.of(
                new BigStepExpressions(HABITS)
                        .textbook()
                        .append(commands.assign())
                        .appendAll(commands.control())
                        .appendAll(new SmallStepExpressions(HABITS).textbook())
                        .appendAll(new SmallStepCommands(HABITS).steppingExpressions()),
                """
                num=INT var add mul true false lt-true lt-false
                skip assign=ASSGN seq if-true if-false while-false while-true
                step-var step-add-left step-add-right step-add step-mul-left step-mul-right step-mul
                step-lt-left step-lt-right step-lt-true step-lt-false
                step-assign-arg step-assign step-seq step-seq-skip step-if-arg step-if-true step-if-false step-while""",
                name -> name.replace("-true", "-t")
                        .replace("-false", "-f")
                        .replace("assign", "assgn")
                        .toUpperCase(Locale.ROOT));
        return Language.of(
                "cornell",
                "IMP (Cornell CS 4110)",
                Values.INTEGERS,
                NOTATION,
                rules.appendAll(new Translation(HABITS).textbook()));
    }
}
