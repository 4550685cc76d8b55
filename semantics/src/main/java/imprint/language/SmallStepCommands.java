package imprint.language;

import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;
import static imprint.term.Constructs.ASSIGN;

import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Metavariable;
import imprint.term.Term;
import io.vavr.collection.List;

/** Small-step rules for commands, in the three styles that books use. */
final class SmallStepCommands extends Fragment {
    private final Metavariable after = prime(s);

    SmallStepCommands(Habits habits) {
        super(habits);
    }

    /** Expressions take steps, and a run ends in skip. */
    List<Rule> steppingExpressions() {
        return control()
                .prependAll(List.of(
                        rule("step-assign-arg")
                                .given(reduce(a, prime(a)))
                                .infer(step(ASSIGN.of(x, a), s, ASSIGN.of(x, prime(a)), s)),
                        rule("step-assign").infer(step(ASSIGN.of(x, n), s, SKIP, update(x, n)))));
    }

    /** Returns {@link #steppingExpressions} without assignment, of which each dialect has its own kinds. */
    List<Rule> control() {
        return List.of(
                firstCommandSteps(),
                skipIsDropped(),
                rule("step-if-arg")
                        .given(reduce(b, prime(b)))
                        .infer(step(cond(b, c0, c1), s, cond(prime(b), c0, c1), s)),
                rule("step-if-true").infer(step(cond(TRUE, c0, c1), s, c0, s)),
                rule("step-if-false").infer(step(cond(FALSE, c0, c1), s, c1, s)),
                loopUnfolds());
    }

    /** Expressions are evaluated at once, and a run ends in skip. */
    List<Rule> endingInSkip() {
        return guardedControl()
                .prependAll(List.of(
                        rule("step-assign").infer(step(ASSIGN.of(x, a), s, SKIP, update(x, valueOf(a)))),
                        skipIsDropped(),
                        firstCommandSteps()));
    }

    /** Expressions are evaluated at once, and a run ends in a bare state. */
    List<Rule> endingInState() {
        return guardedControl()
                .prependAll(List.of(
                        rule("step-assign").infer(finish(ASSIGN.of(x, a), update(x, valueOf(a)))),
                        rule("step-skip").infer(finish(SKIP, s)),
                        firstCommandSteps(),
                        rule("step-seq-done").given(finish(c0, after)).infer(step(seq(c0, c1), s, c1, after))));
    }

    private List<Rule> guardedControl() {
        return List.of(
                rule("step-if-true").given(guard(b, TRUE)).infer(step(cond(b, c0, c1), s, c0, s)),
                rule("step-if-false").given(guard(b, FALSE)).infer(step(cond(b, c0, c1), s, c1, s)),
                loopUnfolds());
    }

    private Rule firstCommandSteps() {
        return rule("step-seq")
                .given(step(c0, s, prime(c0), after))
                .infer(step(seq(c0, c1), s, seq(prime(c0), c1), after));
    }

    private Rule skipIsDropped() {
        return rule("step-seq-skip").infer(step(seq(SKIP, c1), s, c1, s));
    }

    private Rule loopUnfolds() {
        return rule("step-while").infer(step(loop(b, c), s, cond(b, seq(c, loop(b, c)), SKIP), s));
    }

    private Judgment finish(Term command, Term state) {
        return new Judgment(Relation.SMALL, command, s, state);
    }
}
