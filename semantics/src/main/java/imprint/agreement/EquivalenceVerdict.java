package imprint.agreement;

import imprint.engine.Exploration;
import io.vavr.control.Option;

/** The answer to whether two programs are equivalent. */
public sealed interface EquivalenceVerdict {
    /** Returns the verdict as JSON output spells it: no-difference, differ or undecided. */
    default String label() {
        return this instanceof NoDifference ? "no-difference" : this instanceof Difference ? "differ" : "undecided";
    }

    /**
     * No trial told them apart.
     *
     * @param isProved whether a solver has shown that none can
     * @param extent how large the test was
     * @param solverFailure why the solver could not tell, if it was asked
     */
    record NoDifference(boolean isProved, Extent extent, Option<String> solverFailure) implements EquivalenceVerdict {}

    /**
     * They have different results.
     *
     * @param trial where they do, made as small as possible
     * @param first the ways that the first program runs there
     * @param second those of the second
     */
    record Difference(Trial trial, Exploration first, Exploration second) implements EquivalenceVerdict {}

    /**
     * One program ends where the other reaches the limit, or a limit was reached in every trial.
     *
     * @param trial such a trial
     * @param first the ways that the first program runs there
     * @param second those of the second
     */
    record Undecided(Trial trial, Exploration first, Exploration second) implements EquivalenceVerdict {}

    /**
     * How many trials there were of each kind.
     *
     * @param alike those in which both programs had the same results
     * @param withoutResult those in which neither had any, because it was stuck or provably looped
     * @param cutOff those that reached a limit, and so showed nothing
     * @param phrases how many different choices of phrases were among them all; 0 if the programs have no metavariables
     */
    record Extent(int alike, int withoutResult, int cutOff, int phrases) {
        /** Returns the number of trials. */
        public int trials() {
            return alike + withoutResult + cutOff;
        }
    }
}
