package imprint.check;

import imprint.rule.Rule;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * A tutor's verdict on a proof.
 *
 * @param mistakes every independent mistake, from top to bottom
 * @param rules by line number, the rule that each right line is an instance of
 */
public record Marking(List<Mistake> mistakes, Map<Integer, Rule> rules) {
    /** Returns whether the proof is right. */
    public boolean isValid() {
        return mistakes.isEmpty();
    }
}
