package imprint.parser;

import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Int;
import imprint.term.Name;
import imprint.term.Span;
import imprint.term.Term;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** Commands as courses type them: with any of the usual brackets or closing words, or with none. */
final class TextbookCommands extends Commands {
    private static final List<String> IF = Spellings.inEveryCase("if");
    private static final List<String> ELSE = Spellings.inEveryCase("else");
    private static final List<String> WHILE = Spellings.inEveryCase("while");
    private static final List<String> BEGIN = Spellings.inEveryCase("begin");
    private static final List<String> END = Spellings.inEveryCase("end");
    private static final List<String> SEPARATORS = List.of(";;", ";");
    private static final String ADVICE = "put the body in parentheses, or give --greedy to let bodies reach past ;";

    private final boolean greedy;
    private final java.util.LinkedHashSet<Warning> shortBodies = new java.util.LinkedHashSet<>();
    private @Nullable Closers closers;
    /** Where the last command ended whose end is plain to see, so that it needs no separator. */
    private int closedAt = -1;

    TextbookCommands(Core core, boolean greedy) {
        super(core);
        this.greedy = greedy;
    }

    @Override
    Term program() {
        core.attempt(this::header);
        List<Term> zeroed = List.empty();
        for (List<Term> names = declared(); !names.isEmpty(); names = declared()) {
            zeroed = zeroed.prependAll(
                    names.reverse().map(name -> Constructs.ASSIGN.at(((Name) name).span(), name, Int.of(0))));
        }
        return joined(commands(zeroed));
    }

    /** Skips {@code program Name(x, y);}. */
    private @Nullable Term header() {
        Term name = cursor.take(Spellings.inEveryCase("program")) ? core.expressions.variable(false) : null;
        if (name != null) {
            core.bracketed(
                    "(", () -> cursor.sees(")") ? name : names().headOption().getOrNull(), ")");
            cursor.take(SEPARATORS);
        }
        return name;
    }

    /** Reads {@code int x, y;}. */
    private List<Term> declared() {
        int before = cursor.position;
        List<Term> names = cursor.take(Spellings.inEveryCase("int")) ? names() : List.empty();
        if (names.isEmpty() || !(separator() || cursor.atEnd())) {
            cursor.position = before;
            return List.empty();
        }
        return names;
    }

    private List<Term> names() {
        return core.separated(() -> core.expressions.variable(false), () -> cursor.expect(","));
    }

    @Override
    boolean separator() {
        return cursor.take(SEPARATORS)
                || cursor.position == closedAt
                || cursor.hasLineBreak(cursor.position, cursor.next())
                || cursor.complaints.expected(cursor.next(), "';'");
    }

    @Override
    @Nullable
    Term simple() {
        if (closers().closes(cursor.next())) {
            return null;
        }
        return core.either(this::group, this::conditional, this::loop, this::fromTable);
    }

    private @Nullable Term group() {
        int start = cursor.next();
        if (cursor.take(BEGIN)) {
            Term body = sequence();
            return cursor.take(END) || cursor.close("end", start) ? closed(body) : null;
        }
        Term braced = core.bracketed("{", this::sequence, "}");
        // Software Foundations quotes its programs in <{ }>.
        return braced != null
                ? closed(braced)
                : core.either(
                        () -> core.bracketed("(", this::sequence, ")"),
                        () -> core.bracketed("<{", this::sequence, "}>"));
    }

    private Term closed(Term command) {
        closedAt = cursor.position;
        return command;
    }

    private @Nullable Term conditional() {
        int start = cursor.next();
        Term condition = cursor.take(IF) ? condition() : null;
        if (condition == null || !introduces("then")) {
            return null;
        }
        boolean isClosed = closers().isClosed(start);
        Term then = isClosed || closers().hasElse(start) ? sequence() : body(start, "branch");
        int elseAt = cursor.next();
        Term otherwise = Constructs.SKIP.of();
        if (then != null && closers().hasElse(start)) {
            otherwise = !(cursor.take(ELSE) || cursor.expect("else"))
                    ? null
                    : isClosed ? sequence() : body(elseAt, "else branch");
        }
        if (then == null || otherwise == null || (isClosed && !closer())) {
            return null;
        }
        return Constructs.IF.at(cursor.spanFrom(start), condition, then, otherwise);
    }

    private @Nullable Term loop() {
        int start = cursor.next();
        Term condition = cursor.take(WHILE) ? condition() : null;
        if (condition == null || !introduces("do")) {
            return null;
        }
        boolean isClosed = closers().isClosed(start);
        Term body = isClosed ? sequence() : body(start, "loop body");
        return body == null || (isClosed && !closer())
                ? null
                : Constructs.WHILE.at(cursor.spanFrom(start), condition, body);
    }

    private boolean introduces(String keyword) {
        return cursor.take(Spellings.inEveryCase(keyword)) || cursor.sees("{") || cursor.expect(keyword);
    }

    private boolean closer() {
        if (!closers().closes(cursor.next())) {
            return cursor.expect("end");
        }
        cursor.take(cursor.word());
        closedAt = cursor.position;
        return true;
    }

    /** Reads a body of {@code if} or {@code while} that no word closes. It may be empty. */
    private @Nullable Term body(int keyword, String what) {
        boolean isEmpty = cursor.sees(";") || cursor.sees(")") || cursor.sees("}");
        if (!isEmpty) {
            return body(keyword, Form.CONTROL, what);
        }
        int before = cursor.position;
        int start = cursor.next();
        if (core.isProgram() && cursor.take(SEPARATORS) && startsCommand()) {
            core.warnings.add(new Warning(
                    new Span(start, start + 1),
                    "this ; leaves the " + what
                            + " empty, so the next command is not part of it; if that is meant, write skip"));
        }
        cursor.position = before;
        return Constructs.SKIP.at(new Span(start, start));
    }

    @Override
    @Nullable
    Term body(int keyword, int precedence) {
        return body(keyword, precedence, "body");
    }

    /** Reads one command, or all that follow in the greedy reading. */
    private @Nullable Term body(int keyword, int precedence, String what) {
        int start = cursor.next();
        boolean bracketed = cursor.sees("(") || cursor.sees("{") || BEGIN.exists(cursor::sees);
        Term body = command(precedence);
        if (body == null || bracketed) {
            return body;
        }
        int end = cursor.position;
        if (greedy) {
            return separator() ? joined(commands(List.of(body))) : body;
        }
        if (core.isProgram() && separator() && startsCommand()) {
            noteShortBody(keyword, start, what);
        }
        cursor.position = end;
        return body;
    }

    /** Where other bodies end in a closing word, a loop that has none may well have lost its own to an inner construct. */
    private void noteShortBody(int keyword, int body, String what) {
        int next = cursor.next();
        Span span = new Span(next, next + Math.max(1, cursor.word().length()));
        Warning warning = new Warning(span, "this command is not part of the " + what + " before it; " + ADVICE);
        boolean isLoop = WHILE.exists(word -> cursor.standsAt(keyword, word));
        boolean looksInside =
                isLaidOutInside(keyword, body, next) || (isLoop && closers().areUsed());
        if (looksInside) {
            core.warnings.add(warning);
        }
        if (looksInside || isLoop) {
            shortBodies.add(warning);
        }
    }

    private boolean startsCommand() {
        return !cursor.atEnd()
                && !closers().closes(cursor.next())
                && !List.of(")", "}").appendAll(ELSE).appendAll(END).exists(cursor::sees);
    }

    private boolean isLaidOutInside(int keyword, int body, int next) {
        return (cursor.isFirstOnLine(next) || cursor.isFirstOnLine(body))
                && cursor.indentation(next) > cursor.indentation(keyword);
    }

    List<Warning> shortBodies() {
        return List.ofAll(shortBodies);
    }

    private Closers closers() {
        if (closers == null || !closers.covers(cursor)) {
            closers = new Closers(core);
        }
        return closers;
    }
}
