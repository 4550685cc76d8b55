package imprint.parser.internal.program;

import imprint.notation.Notation;
import imprint.term.Form;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The commands of IMPure, KLIMP and IMPterpreter, which include their own terminator and so need no separator. */
class Statements extends Commands {
    Statements(PrattParser parser) {
        super(parser);
    }

    @Override
    @Nullable
    Term simple() {
        Term command = fromTable();
        if (command != null
                || (parser.isProgram() && parser.grammar.commands.infix().isEmpty() && !hasBodyWithoutBrackets())) {
            return command;
        }
        // These languages have no blocks, but small steps and the constructs of rule files need a way to group.
        List<Form.Literal> brackets =
                parser.grammar.language.notation().form(Notation.Item.BLOCK).literals();
        return parser.bracketed(
                brackets.head().text(), this::sequence, brackets.last().text());
    }

    private boolean hasBodyWithoutBrackets() {
        return parser.grammar
                .commands
                .prefix()
                .exists(production ->
                        production.steps().last() instanceof Production.Argument last && last.sort() == Sort.COMMAND);
    }

    @Override
    boolean separator() {
        if (parser.grammar.family == Family.IMPURE) {
            scanner.take(";");
        }
        return true;
    }

    /** A KLIMP comment stands only where a command may; elsewhere a brace and a minus open a set. */
    @Override
    void beforeCommand() {
        while (parser.grammar.family == Family.KLIMP && scanner.sees("{-")) {
            scanner.position = scanner.afterComment(scanner.next(), "-}");
        }
    }
}
