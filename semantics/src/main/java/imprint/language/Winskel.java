package imprint.language;

import imprint.notation.Notation;
import imprint.rule.Rule;
import imprint.term.Primitive;
import io.vavr.collection.List;

/** IMP as in chapter 2 of Winskel's book. The book leaves the small steps as an exercise; these follow Cornell's. */
final class Winskel {
    private static final Habits HABITS =
            new Habits(Notation.Style.STANDARD, 0, Habits.Operands.TYPED, Habits.Guards.PREMISE);

    private Winskel() {}

    static Language language() {
        BigStepCommands commands = new BigStepCommands(HABITS);
        List<Rule> big = Contents.of(
                new BigStepExpressions(HABITS)
                        .textbook()
                        .append(commands.assign())
                        .appendAll(commands.control()),
                """
                num var add sub mul true false eq-true eq-false le-true le-false not-true not-false and or
                skip assign seq if-true if-false while-true while-false""");
        List<Rule> small = Contents.of(
                new SmallStepExpressions(HABITS)
                        .textbook()
                        .appendAll(new SmallStepCommands(HABITS).steppingExpressions()),
                """
                step-var step-add-left step-add-right step-add step-sub-left step-sub-right step-sub
                step-mul-left step-mul-right step-mul step-eq-left step-eq-right step-eq-true step-eq-false
                step-le-left step-le-right step-le-true step-le-false step-not-arg step-not-true step-not-false
                step-and-left step-and-right step-and step-or-left step-or-right step-or
                step-assign-arg step-assign step-seq step-seq-skip step-if-arg step-if-true step-if-false step-while""");
        return Language.of(
                "imp",
                "IMP (Winskel)",
                Values.INTEGERS,
                Notation.STANDARD.with(Primitive.UPDATE, "#0[#2/#1]"),
                big.appendAll(small).appendAll(new Translation(HABITS).textbook()));
    }
}
