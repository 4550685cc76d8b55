package imprint.language;

import static imprint.term.Primitive.ARE_ALIKE;
import static imprint.term.Primitive.IS_LENGTH;
import static imprint.term.Primitive.ZEROS;
import static imprint.term.internal.DialectConstructs.ASSIGN_ANY;
import static imprint.term.internal.DialectConstructs.DECLARE_ARRAY;

import imprint.rule.Rule;
import io.vavr.collection.List;

/** The language of IMPure: typed declarations, integer arrays, and connectives that skip an operand they do not need. */
final class Impure extends DeclaringDialect {
    Language language() {
        List<List<Rule>> rules = List.of(
                expressions(RING),
                minus(),
                comparisons(),
                shortCircuit(),
                scalarsAndElements(),
                declaring(DECLARE_ARRAY, x, e).provided(IS_LENGTH.of(v)).leaves(update(x, ZEROS.of(v))),
                strict(ASSIGN_ANY, x, e).provided(ARE_ALIKE.of(lookup(x), v)).leaves(update(x, v)),
                control());
        return Language.of("impure", "IMPure", Values.MIXED, BRACES, rules.flatMap(group -> group));
    }
}
