package imprint.agreement;

import imprint.engine.Exploration;
import imprint.language.Semantics;
import imprint.rule.Derivation;
import io.vavr.control.Option;

/**
 * A subtree of a big-step derivation that a semantics in steps does not reproduce, though it reproduces each of its premises.
 *
 * @param subtree the subtree, which is an attempt if the big-step rules give no result
 * @param steps what the other semantics makes of its phrase and state by themselves
 * @param departure the first step of that run which departs from the subtree. There is none if the run only stops too early, or if
 *     the rules leave a choice
 */
public record Culprit(Derivation subtree, Exploration steps, Option<Departure> departure) {
    /** Returns the semantics that does not reproduce it. */
    public Semantics semantics() {
        return steps.summary().semantics();
    }

    /**
     * A small step after which the big-step rules give another result than before it, or a step of the machine to a state that the
     * subtree does not have.
     *
     * @param number its number in the culprit's own run, from 1
     * @param step its derivation
     * @param inference the innermost node of that derivation which departs by itself. Its rule is at fault, or a big-step rule is
     */
    public record Departure(long number, Derivation step, Derivation inference) {}
}
