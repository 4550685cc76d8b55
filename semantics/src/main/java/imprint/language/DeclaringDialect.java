package imprint.language;

import static imprint.term.Primitive.ELEMENT;
import static imprint.term.Primitive.IS_INTEGER;
import static imprint.term.Primitive.IS_TRUTH;
import static imprint.term.Primitive.UNDECLARED;
import static imprint.term.Primitive.WITH_ELEMENT;
import static imprint.term.internal.DialectConstructs.ASSIGN_INDEX;
import static imprint.term.internal.DialectConstructs.DECLARE_BOOL;
import static imprint.term.internal.DialectConstructs.DECLARE_INT;
import static imprint.term.internal.DialectConstructs.INDEX;

import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Metavariable;
import io.vavr.collection.List;

/** What IMPure and KLIMP share: a declaration fixes a variable's type, and arrays hold integers. */
abstract class DeclaringDialect extends Dialect {
    List<Rule> scalarsAndElements() {
        return List.of(
                        strict(INDEX, x, e).gives(ELEMENT.of(s, x, v)),
                        declaring(DECLARE_INT, x, e).provided(IS_INTEGER.of(v)).leaves(update(x, v)),
                        declaring(DECLARE_BOOL, x, e).provided(IS_TRUTH.of(v)).leaves(update(x, v)),
                        strict(ASSIGN_INDEX, x, e1, e2)
                                .provided(IS_INTEGER.of(v2))
                                .leaves(WITH_ELEMENT.of(s, x, v1, v2)))
                .flatMap(rules -> rules);
    }

    Strict declaring(Construct declaration, Metavariable... parts) {
        return strict(declaration, parts).provided(UNDECLARED.of(s, x));
    }
}
