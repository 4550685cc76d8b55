package imprint.language;

import imprint.rule.Condition;
import imprint.rule.Hypothesis;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import imprint.term.Sort;
import imprint.term.Term;

/** The vocabulary that rules are written in: a book's metavariables, and short ways to write judgments. */
abstract class Fragment {
    static final Term SKIP = Constructs.SKIP.of();

    final Habits habits;
    final Metavariable x = new Metavariable("x", Sort.NAME);
    final Metavariable a;
    final Metavariable a0;
    final Metavariable a1;
    final Metavariable b;
    final Metavariable b0;
    final Metavariable b1;
    final Metavariable n;
    final Metavariable n0;
    final Metavariable n1;
    final Metavariable t;
    final Metavariable t0;
    final Metavariable t1;
    final Metavariable c;
    final Metavariable c0;
    final Metavariable c1;
    /** The state at the start. */
    final Metavariable s;
    /** The state between two commands. */
    final Metavariable s1;
    /** The state after both. */
    final Metavariable s2;

    Fragment(Habits habits) {
        this.habits = habits;
        boolean typed = habits.operands() != Habits.Operands.UNTYPED;
        a = typed ? new Metavariable("a", Sort.ARITHMETIC) : new Metavariable("e", Sort.EXPRESSION);
        b = typed ? new Metavariable("b", Sort.BOOLEAN) : a;
        n = typed ? new Metavariable("n", Sort.NUMBER) : new Metavariable("v", Sort.VALUE);
        t = typed ? new Metavariable("t", Sort.TRUTH) : n;
        c = new Metavariable(habits.style().commandLetter(), Sort.COMMAND);
        s = new Metavariable(habits.style().stateLetter(), Sort.STATE);
        int first = habits.firstIndex();
        a0 = indexed(a, first);
        a1 = indexed(a, first + 1);
        b0 = indexed(b, first);
        b1 = indexed(b, first + 1);
        n0 = indexed(n, first);
        n1 = indexed(n, first + 1);
        t0 = indexed(t, first);
        t1 = indexed(t, first + 1);
        c0 = indexed(c, first);
        c1 = indexed(c, first + 1);
        // Winskel, who counts from 0, also keeps σ′ for the final state.
        s1 = first == 0 ? prime(prime(s)) : prime(s);
        s2 = first == 0 ? prime(s) : prime(prime(s));
    }

    static Metavariable indexed(Metavariable letter, int index) {
        return new Metavariable(letter.name() + index, letter.sort());
    }

    static Metavariable prime(Metavariable letter) {
        return new Metavariable(letter.name() + "'", letter.sort());
    }

    static Judgment eval(Term expression, Term state, Term value) {
        return Judgment.big(expression, state, value);
    }

    static Judgment exec(Term command, Term before, Term after) {
        return Judgment.big(command, before, after);
    }

    static Judgment step(Term command, Term before, Term rest, Term after) {
        return Judgment.small(command, before, rest, after);
    }

    /** Returns the step of an expression, which leaves the state as it is. */
    Judgment reduce(Term expression, Term reduced) {
        return habits.operands() == Habits.Operands.TYPED_WITH_BARE_STEPS
                ? new Judgment(Relation.SMALL, expression, s, reduced)
                : step(expression, s, reduced, s);
    }

    /** Returns the book's way to say that a condition has a truth value. */
    Hypothesis guard(Term condition, Bool truth) {
        return switch (habits.guards()) {
            case PREMISE -> eval(condition, s, truth);
            case EQUATION -> Condition.equation(valueOf(condition), truth);
            case PREDICATE ->
                new Condition(truth == Bool.TRUE ? valueOf(condition) : Primitive.NOT.of(valueOf(condition)));
        };
    }

    Term valueOf(Term expression) {
        return SemanticFunction.VALUE.of(expression, s);
    }

    Term lookup(Term variable) {
        return Primitive.LOOKUP.of(s, variable);
    }

    Term update(Term variable, Term value) {
        return Primitive.UPDATE.of(s, variable, value);
    }

    static Term seq(Term first, Term second) {
        return Constructs.SEQ.of(first, second);
    }

    static Term cond(Term condition, Term then, Term otherwise) {
        return Constructs.IF.of(condition, then, otherwise);
    }

    static Term loop(Term condition, Term body) {
        return Constructs.WHILE.of(condition, body);
    }
}
