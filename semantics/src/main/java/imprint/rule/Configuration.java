package imprint.rule;

import imprint.term.Constructs;
import imprint.term.Term;
import imprint.term.internal.MachineConstructs;

/**
 * The left side of a judgment: a phrase that is to run in a state.
 *
 * @param relation the relation that it is to run by
 * @param subject the phrase; for the machine, its code and stack
 * @param state the state
 */
public record Configuration(Relation relation, Term subject, Term state) {
    /** Returns the judgment that leads from here to a result. */
    public Judgment to(Term result) {
        return new Judgment(relation, subject, state, result);
    }

    /** Returns the configuration as a term, as it stands to the right of a step's arrow. */
    public Term toTerm() {
        return (relation == Relation.MACHINE ? MachineConstructs.MACHINE : Constructs.CONFIGURATION).of(subject, state);
    }
}
