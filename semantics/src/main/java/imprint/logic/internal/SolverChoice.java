package imprint.logic.internal;

import imprint.logic.SmtSolver;
import io.vavr.control.Option;

/**
 * What decides implications.
 *
 * @param solver none if they are only to be tested
 * @param milliseconds the time that it has for each
 */
public record SolverChoice(Option<SmtSolver> solver, long milliseconds) {
    public static final SolverChoice NONE = new SolverChoice(Option.none(), 0);
}
