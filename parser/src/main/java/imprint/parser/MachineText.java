package imprint.parser;

import static imprint.term.internal.MachineConstructs.NO_CODE;
import static imprint.term.internal.MachineConstructs.NO_OPERANDS;
import static imprint.term.internal.MachineConstructs.ON;
import static imprint.term.internal.MachineConstructs.THEN;

import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Reads machine code and machine stacks, as Haskell lists or joined by colons as in Nielson's book. */
final class MachineText {
    private static final int MEMORY_KIND = 3000;
    private static final List<String> EMPTY = List.of("ε", "eps");

    private final Core core;
    /** Whether the text is in Haskell's notation or in Nielson's; a judgment may be in either. */
    private Option<Boolean> isHaskell = Option.none();

    MachineText(Core core) {
        this.core = core;
    }

    /** Reads a whole program, which keeps to the one notation that it begins in. */
    @Nullable
    Term program() {
        isHaskell = Option.some(core.cursor.sees("["));
        return code();
    }

    @Nullable
    Term code() {
        if (isHaskell.contains(true)) {
            return core.either(
                    () -> core.bracketed("[", () -> listed(THEN, NO_CODE, this::instruction), "]"),
                    () -> core.missing("'['"));
        }
        return core.remembered(MEMORY_KIND, () -> {
            Term first = chain(THEN, NO_CODE, this::instruction, () -> core.bracketed("(", this::code, ")"));
            Term second = first != null && core.isRule() && core.cursor.take("++") ? code() : null;
            return first != null && second != null ? Primitive.CONCATENATION.of(first, second) : first;
        });
    }

    @Nullable
    Term stack() {
        return chain(ON, NO_OPERANDS, () -> core.mathematics.formula(Sort.VALUE, Form.ADDITIVE), () -> null);
    }

    private @Nullable Term chain(Construct link, Construct empty, Core.Reader item, Core.Reader group) {
        Cursor cursor = core.cursor;
        List<Term> items = List.empty();
        Term rest;
        do {
            rest = core.either(
                    () -> cursor.take(EMPTY) ? empty.of() : null,
                    () -> core.named(link.sort()::includes),
                    () -> core.bracketed("[", () -> listed(link, empty, item), "]"),
                    group);
            Term next = rest == null ? item.read() : null;
            if (rest == null && next == null) {
                return null;
            }
            items = next == null ? items : items.prepend(next);
        } while (rest == null && cursor.take(":"));
        return items.foldLeft(rest == null ? empty.of() : rest, (after, first) -> link.of(first, after));
    }

    private @Nullable Term listed(Construct link, Construct empty, Core.Reader item) {
        if (core.cursor.sees("]")) {
            return empty.of();
        }
        List<Term> items = core.separated(item, () -> core.cursor.expect(","));
        return items.isEmpty() ? null : items.foldRight(empty.of(), (first, after) -> link.of(first, after));
    }

    private @Nullable Term instruction() {
        return core.remembered(
                MEMORY_KIND + 1,
                () -> core.either(
                        () -> isHaskell.contains(true) ? null : core.begin(core.grammar.instructions(false), false),
                        () -> isHaskell.contains(false) ? null : core.begin(core.grammar.instructions(true), false),
                        () -> core.bracketed("(", this::instruction, ")"),
                        () -> core.missing("an instruction")));
    }
}
