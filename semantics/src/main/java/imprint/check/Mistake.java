package imprint.check;

import java.util.Locale;

/**
 * Something wrong in a proof.
 *
 * @param line the number of the line that it is in
 * @param kind what kind of mistake it is
 * @param message what a tutor would say, with the expected beside the found
 */
public record Mistake(int line, Kind kind, String message) {
    /** The kinds of mistake. */
    public enum Kind {
        UNFINISHED("this line is unfinished"),
        RULE_NAME("the rule is not the one that applies"),
        NO_RULE("no rule concludes this"),
        MISSING_PREMISE("a premise is missing"),
        EXTRA_PREMISE("there is a premise too many"),
        SWAPPED_PREMISES("the premises are in the wrong order"),
        WRONG_PREMISE("a premise is not the one that the rule needs"),
        SIDE_CONDITION("a side condition does not hold, or is not the one that applies"),
        WRONG_RESULT("the result is wrong"),
        SKIPPED_STEP("a step is skipped"),
        BROKEN_SEQUENCE("this step does not start where the last one ended"),
        STOPS_EARLY("the sequence stops early"),
        OTHER_QUESTION("this is not the question that was set"),
        MISSING_NAME("this line does not name its rule"),
        CHANGED_SHEET("this differs from the sheet");

        private final String hint;

        Kind(String hint) {
            this.hint = hint;
        }

        /** Returns the name of the kind as JSON output spells it: {@code wrong-result}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns the same mistake with a message that does not give the answer away. */
    public Mistake withoutAnswer() {
        return new Mistake(line, kind, kind.hint);
    }
}
