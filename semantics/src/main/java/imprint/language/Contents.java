package imprint.language;

import imprint.rule.Rule;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/** Gives the shared rules a book's names and order, and marks the rest as Imprint's additions. */
final class Contents {
    private Contents() {}

    /**
     * Returns the book's own rules, then the additions.
     *
     * @param listing the book's rules in its order, between spaces: a shared name, and after {@code =} the book's
     * @param pattern names a rule that the listing gives no name
     */
    static List<Rule> of(List<Rule> shared, String listing, UnaryOperator<String> pattern) {
        List<Rule> own = List.empty();
        List<Rule> others = shared;
        for (String entry :
                List.of(listing.strip().replace('\n', ' ').split(" ")).filter(word -> !word.isEmpty())) {
            int equals = entry.indexOf('=');
            String name = equals < 0 ? entry : entry.substring(0, equals);
            int index = others.indexWhere(rule -> rule.name().equals(name));
            own = own.prepend(others.get(index).named(equals < 0 ? pattern.apply(name) : entry.substring(equals + 1)));
            others = others.removeAt(index);
        }
        return own.reverse()
                .appendAll(others.map(
                        rule -> rule.named(pattern.apply(rule.name())).asAddition()));
    }

    static List<Rule> of(List<Rule> shared, String listing) {
        return of(shared, listing, UnaryOperator.identity());
    }
}
