package imprint.language;

import static imprint.rule.Rule.rule;
import static imprint.term.Bool.FALSE;
import static imprint.term.Bool.TRUE;

import imprint.rule.Condition;
import imprint.rule.Hypothesis;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.Term;
import io.vavr.collection.List;

/** Big-step rules for commands, shared by every language. */
final class BigStepCommands extends Fragment {
    BigStepCommands(Habits habits) {
        super(habits);
    }

    List<Rule> control() {
        Term after = prime(s);
        return List.of(
                rule("skip").infer(exec(SKIP, s, s)),
                rule("seq").given(exec(c0, s, s1)).given(exec(c1, s1, s2)).infer(exec(seq(c0, c1), s, s2)),
                rule("if-true").given(guard(b, TRUE)).given(exec(c0, s, after)).infer(exec(cond(b, c0, c1), s, after)),
                rule("if-false")
                        .given(guard(b, FALSE))
                        .given(exec(c1, s, after))
                        .infer(exec(cond(b, c0, c1), s, after)),
                rule("while-true")
                        .given(guard(b, TRUE))
                        .given(exec(c, s, s1))
                        .given(exec(loop(b, c), s1, s2))
                        .infer(exec(loop(b, c), s, s2)),
                rule("while-false").given(guard(b, FALSE)).infer(exec(loop(b, c), s, s)));
    }

    /** Returns assignment that names the value, by a premise or by an equation. */
    Rule assign() {
        Hypothesis value = habits.guards() == Habits.Guards.PREMISE ? eval(a, s, n) : Condition.equation(valueOf(a), n);
        return rule("assign").given(value).infer(exec(Constructs.ASSIGN.of(x, a), s, update(x, n)));
    }

    Rule assignAsAxiom() {
        return rule("assign").infer(exec(Constructs.ASSIGN.of(x, a), s, update(x, valueOf(a))));
    }
}
