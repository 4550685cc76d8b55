package imprint.agreement;

import imprint.term.State;
import imprint.term.Term;

/**
 * A program and the state to start it in.
 *
 * @param program a command or an expression
 * @param state the initial state
 */
public record Sample(Term program, State state) {}
