package imprint.language;

import static imprint.rule.Rule.rule;
import static imprint.term.Primitive.ADD;
import static imprint.term.Primitive.ARE_INTEGERS;
import static imprint.term.Primitive.EQUAL_NUMBERS;
import static imprint.term.Primitive.IS_INTEGER;
import static imprint.term.Primitive.IS_TRUTH;
import static imprint.term.Primitive.POP;
import static imprint.term.Primitive.PUSH;
import static imprint.term.Primitive.SET_OF;
import static imprint.term.Primitive.SIZE;
import static imprint.term.Primitive.ZEROS;
import static imprint.term.internal.DialectConstructs.ASSIGN_BOOL;
import static imprint.term.internal.DialectConstructs.ASSIGN_INDEX;
import static imprint.term.internal.DialectConstructs.ASSIGN_INT;
import static imprint.term.internal.DialectConstructs.COPY_LIST;
import static imprint.term.internal.DialectConstructs.DECLARE_ARRAY;
import static imprint.term.internal.DialectConstructs.DECLARE_BOOL;
import static imprint.term.internal.DialectConstructs.DECLARE_EMPTY_SET;
import static imprint.term.internal.DialectConstructs.DECLARE_LIST;
import static imprint.term.internal.DialectConstructs.DECLARE_SET;
import static imprint.term.internal.DialectConstructs.DECLARE_STACK;
import static imprint.term.internal.DialectConstructs.FOR_DOWN;
import static imprint.term.internal.DialectConstructs.FOR_UP;
import static imprint.term.internal.DialectConstructs.IS_EMPTY;
import static imprint.term.internal.DialectConstructs.LENGTH;
import static imprint.term.internal.DialectConstructs.REFILL_LIST;
import static imprint.term.internal.DialectConstructs.SET_ADD;
import static imprint.term.internal.DialectConstructs.STACK_POP;
import static imprint.term.internal.DialectConstructs.STACK_PUSH;

import imprint.notation.Notation;
import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.SetValue;
import imprint.term.Sort;
import imprint.term.StackValue;
import imprint.term.Term;
import imprint.term.internal.DialectConstructs;
import io.vavr.collection.List;

/** The language of KLIMP: typed declarations, arrays, sets, stacks and counting loops. */
final class Klimp extends DeclaringDialect {
    private final Metavariable y = new Metavariable("y", Sort.NAME);

    Language language() {
        Notation notation = BRACES.with(DECLARE_BOOL, "bool #0 <- #1;")
                .with(DECLARE_ARRAY, "array #0[#1];")
                .with(ASSIGN_INDEX, "#0[#1] := #2;");
        List<List<Rule>> rules = List.of(
                expressions(RING.appendAll(Binary.CONNECTIVES)),
                comparisons(),
                lists(),
                strict(LENGTH, x).gives(SIZE.of(lookup(x))),
                strict(IS_EMPTY, x).gives(EQUAL_NUMBERS.of(SIZE.of(lookup(x)), Int.of(0))),
                scalarsAndElements(),
                declarations(),
                updates(),
                control(),
                counting(FOR_UP, Constructs.ADD),
                counting(FOR_DOWN, Constructs.SUB));
        return Language.of("klimp", "KLIMP", Values.MIXED, notation, rules.flatMap(group -> group));
    }

    private List<Rule> declarations() {
        return List.of(
                        declaring(DECLARE_ARRAY, x, e).leaves(update(x, ZEROS.of(v))),
                        declaring(DECLARE_LIST, x, l)
                                .provided(ARE_INTEGERS.of(w))
                                .leaves(update(x, w)),
                        declaring(DECLARE_SET, x, l)
                                .provided(ARE_INTEGERS.of(w))
                                .leaves(update(x, SET_OF.of(w))),
                        declaring(DECLARE_EMPTY_SET, x).leaves(update(x, SetValue.EMPTY)),
                        declaring(DECLARE_STACK, x).leaves(update(x, StackValue.EMPTY)))
                .flatMap(group -> group);
    }

    private List<Rule> updates() {
        Term held = lookup(x);
        return List.of(
                        strict(ASSIGN_INT, x, e)
                                .provided(IS_INTEGER.of(held))
                                .provided(IS_INTEGER.of(v))
                                .leaves(update(x, v)),
                        strict(ASSIGN_BOOL, x, e)
                                .provided(IS_TRUTH.of(held))
                                .provided(IS_TRUTH.of(v))
                                .leaves(update(x, v)),
                        strict(COPY_LIST, x, l)
                                .provided(ARE_INTEGERS.of(w))
                                .leaves(update(x, Primitive.COPY.of(held, w))),
                        strict(DialectConstructs.COPY, x, y).leaves(update(x, Primitive.COPY.of(held, lookup(y)))),
                        strict(REFILL_LIST, x, l)
                                .provided(ARE_INTEGERS.of(w))
                                .leaves(update(x, Primitive.REFILL.of(held, SET_OF.of(w)))),
                        strict(DialectConstructs.REFILL, x, y)
                                .leaves(update(x, Primitive.REFILL.of(held, SET_OF.of(lookup(y))))),
                        strict(SET_ADD, x, e).provided(IS_INTEGER.of(v)).leaves(update(x, ADD.of(held, v))),
                        strict(STACK_PUSH, x, e).provided(IS_INTEGER.of(v)).leaves(update(x, PUSH.of(held, v))),
                        strict(STACK_POP, x).leaves(update(x, POP.of(held))))
                .flatMap(group -> group);
    }

    private List<Rule> counting(Construct counted, Construct direction) {
        Term d = new Metavariable("d", Sort.DECLARATION);
        Term phrase = counted.of(d, e, x, c);
        Term meaning = seq(d, loop(e, seq(c, ASSIGN_INT.of(x, direction.of(x, Int.of(1))))));
        return List.of(
                rule(counted.name()).given(exec(meaning, s, s1)).infer(exec(phrase, s, s1)),
                rule("step-" + counted.name()).infer(step(phrase, s, meaning, s)));
    }
}
