package imprint.logic.internal;

import imprint.term.State;

/** What is known of an implication between two assertions. */
public sealed interface Validity {
    /** The solver has shown that it holds in every state. */
    record Valid() implements Validity {}

    /** There is no solver, and no test has broken it. */
    record Tested() implements Validity {}

    /** The first assertion has been seen to hold in this state, and the second not to. */
    record Invalid(State state) implements Validity {}

    /** The reason is a clause, such as "the solver gave up". */
    record Unknown(String reason) implements Validity {}
}
