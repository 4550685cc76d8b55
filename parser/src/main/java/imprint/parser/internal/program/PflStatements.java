package imprint.parser.internal.program;

import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Sort;
import imprint.term.Term;
import org.jspecify.annotations.Nullable;

/** The statements of PFL, where parentheses make a block and a semicolon may follow one. */
final class PflStatements extends Statements {
    PflStatements(PrattParser parser) {
        super(parser);
    }

    @Override
    @Nullable
    Term simple() {
        Term named = parser.attempt(this::nameBeforeMinus);
        if (named != null) {
            return named;
        }
        Term compound = parser.either(this::conditional, this::loop);
        Term plain = compound == null ? fromTable() : null;
        compound = compound == null && plain == null ? block() : compound;
        if (compound != null) {
            scanner.take(";");
        }
        return compound == null ? plain : compound;
    }

    /** In {@code W -1 * y;}, where W names a command, the sign begins the next statement and subtracts nothing. */
    private @Nullable Term nameBeforeMinus() {
        Term named = scanner.word().isEmpty() ? null : parser.named(Sort.COMMAND::includes);
        return scanner.sees("-") ? named : null;
    }

    private @Nullable Term conditional() {
        int start = scanner.next();
        Term condition = scanner.take("if") ? condition() : null;
        Term then = condition != null && scanner.expect("then") ? branch() : null;
        Term otherwise = then != null && scanner.expect("else") ? branch() : null;
        return condition == null || then == null || otherwise == null
                ? null
                : Constructs.IF.at(scanner.spanFrom(start), condition, then, otherwise);
    }

    private @Nullable Term loop() {
        int start = scanner.next();
        Term condition = scanner.take("while") ? condition() : null;
        Term body = condition != null && scanner.expect("do") && (scanner.sees("(") || scanner.expect("("))
                ? block()
                : null;
        return condition == null || body == null ? null : Constructs.WHILE.at(scanner.spanFrom(start), condition, body);
    }

    private @Nullable Term branch() {
        return scanner.sees("(") ? block() : command(Form.CONTROL);
    }

    private @Nullable Term block() {
        return parser.bracketed("(", this::sequence, ")");
    }
}
