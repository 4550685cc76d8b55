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
 */
public record Label(Option<String> rule, List<Token> condition, Option<String> mark) {
    static final Label NONE = new Label(Option.none(), List.empty(), Option.none());

    /** Returns whether there is nothing to show. */
    public boolean isEmpty() {
        return rule.isEmpty() && condition.isEmpty() && mark.isEmpty();
    }
}
