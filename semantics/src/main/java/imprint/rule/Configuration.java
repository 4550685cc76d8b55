package imprint.rule;

import imprint.term.Constructs;
import imprint.term.JudgmentForm;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The left side of a judgment: a phrase that is to run in a state.
 *
 * @param relation the relation that it is to run by
 * @param subject the phrase; for the machine, its code and stack
 * @param state the state; for a declared form, the tuple of its other inputs
 */
public record Configuration(Relation relation, Term subject, Term state) {
    /** Returns the judgment that leads from here to a result. */
    public Judgment to(Term result) {
        return new Judgment(relation, subject, state, result);
    }

    /** Returns the configuration as a term, as it stands to the right of a step's arrow. */
    public Term toTerm() {
        if (relation.isStep() && form().isDefined()) {
            return subject;
        }
        return (relation == Relation.MACHINE ? MachineConstructs.MACHINE : Constructs.CONFIGURATION).of(subject, state);
    }

    /** Returns the configuration of the same kind that a term stands for; the opposite of {@link #toTerm}. */
    public Configuration withTerm(Term term) {
        return relation.isStep() && form().isDefined()
                ? new Configuration(relation, term, state)
                : new Configuration(
                        relation, term.children().head(), term.children().last());
    }

    /** Returns the form of its judgment, unless that is a standard one. */
    public Option<JudgmentForm> form() {
        return JudgmentForm.namedBy(state);
    }

    /** Returns its state or, for a declared form, the first state among its inputs; the empty state if there is none. */
    public State knownState() {
        if (state instanceof State known) {
            return known;
        }
        List<Term> inputs = state.children().append(subject).appendAll(subject.children());
        return (State) inputs.appendAll(inputs.flatMap(Term::children))
                .find(State.class::isInstance)
                .getOrElse(State.EMPTY);
    }
}
