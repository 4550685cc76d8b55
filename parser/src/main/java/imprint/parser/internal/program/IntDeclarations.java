package imprint.parser.internal.program;

import imprint.parser.internal.scanning.Scanner;
import imprint.parser.internal.scanning.Spellings;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.internal.DialectConstructs;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code int x, y;} in a textbook program. Outside all blocks it stands for assignments. A language with local variables
 * also takes it anywhere, with initial values, and then a variable is local to the rest of its block.
 */
final class IntDeclarations {
    private static final int MEMORY_KIND = 4001;
    private static final List<String> INT = Spellings.inEveryCase("int");
    private static final List<String> ASSIGNMENTS = Spellings.loose(":=").append("=");

    private final PrattParser parser;
    private final Scanner scanner;
    private final Commands commands;
    private final boolean hasLocals;

    IntDeclarations(PrattParser parser, Commands commands) {
        this.parser = parser;
        this.scanner = parser.scanner;
        this.commands = commands;
        this.hasLocals = parser.grammar.language.constructs().contains(DialectConstructs.LOCAL);
    }

    boolean standAnywhere() {
        return hasLocals;
    }

    /** Returns whether a declaration of local variables comes next. */
    boolean comeNext() {
        int before = scanner.position;
        boolean found = hasLocals && takeKeyword() && !scanner.word().isEmpty();
        scanner.position = before;
        return found;
    }

    private boolean takeKeyword() {
        return scanner.take(INT) || (hasLocals && scanner.take("var"));
    }

    /** Skips {@code program Name(x, y);}. */
    void skipHeader() {
        int before = scanner.position;
        Term name = scanner.take(Spellings.inEveryCase("program")) ? parser.expressions.variable(false) : null;
        if (name == null) {
            scanner.position = before;
            return;
        }
        parser.bracketed(
                "(",
                () -> scanner.sees(")")
                        ? name
                        : parser.separated(() -> parser.expressions.variable(false), () -> scanner.expect(","))
                                .headOption()
                                .getOrNull(),
                ")");
        scanner.take(List.of(";;", ";"));
    }

    /** Reads as many declarations as there are, and returns an assignment for each variable. */
    List<Term> global() {
        List<Term> assignments = List.empty();
        for (List<Term> next = declaration(); !next.isEmpty(); next = declaration()) {
            assignments = assignments.prependAll(next.reverse());
        }
        return assignments.reverse();
    }

    /** Reads a declaration and the rest of its block. */
    @Nullable
    Term local() {
        return !comeNext()
                ? null
                : parser.remembered(MEMORY_KIND, () -> {
                    List<Term> assignments = declaration();
                    return assignments.isEmpty()
                            ? null
                            : assignments.foldRight(
                                    commands.sequence(),
                                    (first, scope) -> DialectConstructs.LOCAL.at(
                                            ((Node) first).span(),
                                            first.children().head(),
                                            first.children().last(),
                                            scope));
                });
    }

    private List<Term> declaration() {
        int before = scanner.position;
        List<Term> assignments =
                takeKeyword() ? parser.separated(this::variable, () -> scanner.expect(",")) : List.empty();
        if (assignments.isEmpty()
                || !(commands.separator()
                        || scanner.atEnd()
                        || (hasLocals && List.of("}", ")", "end").exists(scanner::sees)))) {
            scanner.position = before;
            return List.empty();
        }
        return assignments;
    }

    private @Nullable Term variable() {
        Term name = parser.expressions.variable(false);
        if (name == null) {
            return null;
        }
        boolean hasValue = hasLocals && scanner.take(ASSIGNMENTS);
        int start = scanner.next();
        Term value = hasValue ? parser.expressions.expression(0) : Int.of(0);
        return value != null && parser.admits(Sort.ARITHMETIC, value, scanner.spanFrom(start), false)
                ? Constructs.ASSIGN.at(((Name) name).span(), name, value)
                : null;
    }
}
