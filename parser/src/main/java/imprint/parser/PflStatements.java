package imprint.parser;

import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Term;
import org.jspecify.annotations.Nullable;

/** The statements of PFL, where parentheses make a block and a semicolon may follow one. */
final class PflStatements extends Statements {
    PflStatements(Core core) {
        super(core);
    }

    @Override
    @Nullable
    Term simple() {
        Term compound = core.either(this::conditional, this::loop);
        Term plain = compound == null ? fromTable() : null;
        compound = compound == null && plain == null ? block() : compound;
        if (compound != null) {
            cursor.take(";");
        }
        return compound == null ? plain : compound;
    }

    private @Nullable Term conditional() {
        int start = cursor.next();
        Term condition = cursor.take("if") ? condition() : null;
        Term then = condition != null && cursor.expect("then") ? branch() : null;
        Term otherwise = then != null && cursor.expect("else") ? branch() : null;
        return condition == null || then == null || otherwise == null
                ? null
                : Constructs.IF.at(cursor.spanFrom(start), condition, then, otherwise);
    }

    private @Nullable Term loop() {
        int start = cursor.next();
        Term condition = cursor.take("while") ? condition() : null;
        Term body =
                condition != null && cursor.expect("do") && (cursor.sees("(") || cursor.expect("(")) ? block() : null;
        return condition == null || body == null ? null : Constructs.WHILE.at(cursor.spanFrom(start), condition, body);
    }

    private @Nullable Term branch() {
        return cursor.sees("(") ? block() : command(Form.CONTROL);
    }

    private @Nullable Term block() {
        return core.bracketed("(", this::sequence, ")");
    }
}
