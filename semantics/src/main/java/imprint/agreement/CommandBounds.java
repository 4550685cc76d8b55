package imprint.agreement;

import imprint.rule.Derivation;
import imprint.term.Term;
import io.vavr.control.Option;

/** Tells, of one step after another, which commands begin and end with it. A command's level says what waits for it to end. */
sealed interface CommandBounds permits SmallStepBounds, MachineBounds {
    /** Moves on to a step. */
    void look(Derivation step);

    /** Returns the level at which the step begins to run a command from a state, if it does so at the given level or inside it. */
    Option<Integer> beginning(Term command, Term state, int within);

    /** Returns whether the step is still part of the command that began at a level. */
    boolean reaches(int level);

    /** Returns the state that the command at a level ends in, if the step is its last. */
    Option<Term> ending(int level);

    /** Returns whether a command has nothing to do, as {@code skip} has not where it is a final configuration. */
    boolean takesNoStep(Term command);

    /** Returns the state in which the step passes over such a command, if it does. */
    Option<Term> passing(Term command);
}
