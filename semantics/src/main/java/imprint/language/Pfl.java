package imprint.language;

import static imprint.term.internal.DialectConstructs.ASSIGN_ANY;
import static imprint.term.internal.DialectConstructs.EQUIVALENT;
import static imprint.term.internal.DialectConstructs.EVALUATE;

import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Primitive;
import io.vavr.collection.List;

/** The language of the PFL compiler: integers and truth values, typed at run time. Its skip is the empty block. */
final class Pfl extends Dialect {
    Language language() {
        Notation notation = BRACES.with(Item.BLOCK, "(#0)")
                .with(Item.IF_WITHOUT_ELSE, "")
                .with(Constructs.AND, Form.right(Form.CONJUNCTION, "#0 and #1"))
                .with(Constructs.SKIP, "();")
                .with(ASSIGN_ANY, "#0 := #1;")
                .with(Constructs.IF, "if #0 then (#1:block) else (#2:block);")
                .with(Constructs.WHILE, "while #0 do (#1:block);");
        Binary equivalent = new Binary(EQUIVALENT, Primitive.EQUAL);
        List<List<Rule>> rules = List.of(
                expressions(RING.appendAll(List.of(Binary.LE, Binary.EQ, equivalent, Binary.AND))),
                strict(ASSIGN_ANY, x, e).leaves(update(x, v)),
                strict(EVALUATE, e).leaves(s),
                control(),
                new Translation(habits).pfl());
        return Language.of("pfl", "PFL", Values.MIXED, notation, rules.flatMap(group -> group));
    }
}
