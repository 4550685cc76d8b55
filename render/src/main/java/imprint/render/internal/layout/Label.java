package imprint.render.internal.layout;

import imprint.notation.Token;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * What stands to the right of a bar.
 *
 * @param rule the rule's name
 * @param condition its side conditions, where the book puts them there
 * @param mark a word or a number that marks a fault
 * @param isStacked whether the condition stands under the name, and not after it
 */
public record Label(Option<String> rule, List<Token> condition, Option<String> mark, boolean isStacked) {
    static final Label NONE = new Label(Option.none(), List.empty(), Option.none());

    /** Makes a label of one line. */
    public Label(Option<String> rule, List<Token> condition, Option<String> mark) {
        this(rule, condition, mark, false);
    }

    /** Returns whether there is nothing to show. */
    public boolean isEmpty() {
        return rule.isEmpty() && condition.isEmpty() && mark.isEmpty();
    }

    /** Returns the label without its condition. */
    public Label firstLine() {
        return new Label(rule, List.empty(), mark);
    }

    /** Returns its condition alone. */
    public Label secondLine() {
        return new Label(Option.none(), condition, Option.none());
    }
}
