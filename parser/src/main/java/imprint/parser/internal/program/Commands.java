package imprint.parser.internal.program;

import imprint.parser.internal.scanning.Scanner;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.Term;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** How a family of languages groups commands and puts them in sequence. The rest comes from the grammar's table. */
public abstract class Commands {
    private static final int MEMORY_KIND = 4000;

    final PrattParser parser;
    final Scanner scanner;

    Commands(PrattParser parser) {
        this.parser = parser;
        this.scanner = parser.scanner;
    }

    /** Reads one command that is no sequence and has no operator at its top. */
    abstract @Nullable Term simple();

    /** Takes what stands between two commands, and returns whether another may follow. */
    abstract boolean separator();

    /** Skips what may stand before any command. */
    void beforeCommand() {}

    /** Reads the command at the end of a construct that began at an offset. */
    @Nullable
    Term body(int keyword, int precedence) {
        return command(precedence);
    }

    /** Reads a command that the semicolon of a construct ends, as it ends a procedure's body. */
    @Nullable
    Term bodyBeforeSemicolon(int keyword) {
        return command(Form.CONTROL);
    }

    /** Reads a declaration together with the commands that it is local to. */
    @Nullable
    Term localDeclaration() {
        return null;
    }

    /** Reads a whole program. */
    public Term program() {
        return sequence();
    }

    /** Reads as many commands as there are; none at all are {@code skip}. */
    public final Term sequence() {
        return joined(commands(List.empty(), true));
    }

    /** Reads commands, and puts them in front of those read before; the last comes first. */
    final List<Term> commands(List<Term> before, boolean areInBlock) {
        List<Term> commands = before;
        do {
            parser.forgetIfOutermost();
            beforeCommand();
            Term local = areInBlock ? localDeclaration() : null;
            if (local != null) {
                return commands.prepend(local);
            }
            Term next = command(Form.SEQUENCE + 1);
            if (next == null) {
                break;
            }
            commands = commands.prepend(next);
        } while (separator());
        return commands;
    }

    final Term joined(List<Term> lastFirst) {
        if (lastFirst.isEmpty()) {
            return Constructs.SKIP.at(scanner.spanFrom(scanner.position));
        }
        return parser.grammar.language.notation().form(Constructs.SEQ).grouping() == Form.Grouping.LEFT
                ? lastFirst.reverse().reduceLeft(Commands::seq)
                : lastFirst.reduceLeft((rest, first) -> seq(first, rest));
    }

    private static Term seq(Term first, Term second) {
        Span from = first instanceof Node node ? node.span() : null;
        Span to = second instanceof Node node ? node.span() : null;
        return Constructs.SEQ.pair(
                from == null || to == null ? from : new Span(from.start(), Math.max(from.end(), to.end())),
                first,
                second);
    }

    /** Reads one command, with any operators between commands that bind at least so tightly. */
    final @Nullable Term command(int precedence) {
        int start = scanner.next();
        Term first = parser.remembered(
                MEMORY_KIND,
                () -> parser.either(
                        this::anyCommand,
                        this::simple,
                        () -> parser.named(Sort.COMMAND::includes),
                        () -> parser.missing("a command")));
        return first == null ? null : parser.extend(parser.grammar.commands.infix(), first, start, precedence, false);
    }

    /** Reads a word that stands for any command in a program. Where commands end in a semicolon, it may have one too. */
    private @Nullable Term anyCommand() {
        Term named = parser.isProgram() ? parser.named(Sort.COMMAND::includes) : null;
        if (named != null && parser.grammar.family != Family.TEXTBOOK) {
            scanner.take(";");
        }
        return named;
    }

    final @Nullable Term fromTable() {
        List<Production> productions = parser.grammar.commands.prefix();
        // One spelling may be the beginning of another, as print(x) is of print (x) + 1.
        return parser.grammar.language.notation().variants().isEmpty()
                ? parser.begin(productions, false)
                : parser.longest(productions.map(production -> () -> parser.begin(List.of(production), false)));
    }

    final @Nullable Term condition() {
        int start = scanner.next();
        Term condition = parser.expressions.expression(0);
        return condition != null && parser.admits(Sort.BOOLEAN, condition, scanner.spanFrom(start), false)
                ? condition
                : null;
    }
}
