package imprint.language;

import static imprint.term.internal.DialectConstructs.ASSIGN_ANY;
import static imprint.term.internal.DialectConstructs.ASSIGN_PLACE;
import static imprint.term.internal.DialectConstructs.NEW_ARRAY;
import static imprint.term.internal.DialectConstructs.PLACE;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.Primitive;
import io.vavr.collection.List;

/** The language of IMPterpreter: doubles, and arrays that may hold anything, other arrays too. */
final class Impterpreter extends Dialect {
    Language language() {
        Notation notation = BRACES.with(Item.BLOCK, "(#0)")
                .with(Item.IF_WITHOUT_ELSE, "if #0 then #1 end")
                .with(Constructs.NOT, "!#0")
                .with(Constructs.AND, "#0 && #1")
                .with(Constructs.OR, "#0 || #1")
                .with(Constructs.IF, "if #0 then #1 else #2 end")
                .with(Constructs.WHILE, "while #0 do #1 end");
        List<List<Rule>> rules = List.of(
                expressions(RING.append(Binary.DIV).appendAll(Binary.CONNECTIVES)),
                minus(),
                comparisons(),
                lists(),
                strict(NEW_ARRAY, e).gives(Primitive.ZEROS.of(v)),
                strict(PLACE, x, l).gives(Primitive.NESTED_ELEMENT.of(s, x, w)),
                strict(ASSIGN_ANY, x, e).leaves(update(x, v)),
                strict(ASSIGN_PLACE, x, l, e).leaves(Primitive.WITH_NESTED_ELEMENT.of(s, x, w, v)),
                control());
        return Language.of(
                "impterpreter", "IMPterpreter", Values.MIXED_DOUBLES, notation, rules.flatMap(group -> group));
    }
}
