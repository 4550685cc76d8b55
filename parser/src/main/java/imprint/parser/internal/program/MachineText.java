package imprint.parser.internal.program;

import static imprint.term.internal.MachineConstructs.NO_CODE;
import static imprint.term.internal.MachineConstructs.NO_OPERANDS;
import static imprint.term.internal.MachineConstructs.ON;
import static imprint.term.internal.MachineConstructs.THEN;

import imprint.parser.internal.scanning.Scanner;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Reads machine code and machine stacks, as Haskell lists or joined by colons as in Nielson's book. */
public final class MachineText {
    private static final int MEMORY_KIND = 3000;
    private static final List<String> EMPTY = List.of("ε", "eps");

    private final PrattParser parser;
    /** Whether the text is in Haskell's notation or in Nielson's; a judgment may be in either. */
    private Option<Boolean> isHaskell = Option.none();

    MachineText(PrattParser parser) {
        this.parser = parser;
    }

    /** Reads a whole program, which keeps to the one notation that it begins in. */
    public @Nullable Term program() {
        isHaskell = Option.some(parser.scanner.sees("["));
        return code();
    }

    public @Nullable Term code() {
        if (isHaskell.contains(true)) {
            return parser.either(
                    () -> parser.bracketed("[", () -> listed(THEN, NO_CODE, this::instruction), "]"),
                    () -> parser.missing("'['"));
        }
        return parser.remembered(MEMORY_KIND, () -> {
            Term first = chain(THEN, NO_CODE, this::instruction, () -> parser.bracketed("(", this::code, ")"));
            Term second = first != null && parser.isRule() && parser.scanner.take("++") ? code() : null;
            return first != null && second != null ? Primitive.CONCATENATION.of(first, second) : first;
        });
    }

    public @Nullable Term stack() {
        return chain(ON, NO_OPERANDS, () -> parser.mathematics.formula(Sort.VALUE, Form.ADDITIVE), () -> null);
    }

    private @Nullable Term chain(Construct link, Construct empty, PrattParser.Reader item, PrattParser.Reader group) {
        Scanner scanner = parser.scanner;
        List<Term> items = List.empty();
        Term rest;
        do {
            rest = parser.either(
                    () -> scanner.take(EMPTY) ? empty.of() : null,
                    () -> parser.named(link.sort()::includes),
                    () -> parser.bracketed("[", () -> listed(link, empty, item), "]"),
                    group);
            Term next = rest == null ? item.read() : null;
            if (rest == null && next == null) {
                return null;
            }
            items = next == null ? items : items.prepend(next);
        } while (rest == null && scanner.take(":"));
        return items.foldLeft(rest == null ? empty.of() : rest, (after, first) -> link.of(first, after));
    }

    private @Nullable Term listed(Construct link, Construct empty, PrattParser.Reader item) {
        if (parser.scanner.sees("]")) {
            return empty.of();
        }
        List<Term> items = parser.separated(item, () -> parser.scanner.expect(","));
        return items.isEmpty() ? null : items.foldRight(empty.of(), (first, after) -> link.of(first, after));
    }

    public @Nullable Term instruction() {
        return parser.remembered(
                MEMORY_KIND + 1,
                () -> parser.either(
                        () -> parser.named(Sort.INSTRUCTION::includes),
                        () -> isHaskell.contains(true) ? null : parser.begin(parser.grammar.instructions(false), false),
                        () -> isHaskell.contains(false) ? null : parser.begin(parser.grammar.instructions(true), false),
                        () -> parser.bracketed("(", this::instruction, ")"),
                        () -> parser.missing("an instruction")));
    }
}
