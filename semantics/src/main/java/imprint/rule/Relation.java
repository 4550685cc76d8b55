package imprint.rule;

import imprint.term.SemanticFunction;

/** What a judgment states about a phrase and a state. */
public enum Relation {
    /** The phrase evaluates to a value or a final state. */
    BIG,
    /** The configuration takes one step. */
    SMALL,
    /** The stack machine takes one step. */
    MACHINE,
    /** An equation of {@link SemanticFunction#VALUE}. */
    VALUE,
    /** An equation of {@link SemanticFunction#CODE}; the code that follows stands where the state would. */
    CODE;

    /** Returns the relation whose equations define a function. */
    public static Relation defining(SemanticFunction function) {
        return function == SemanticFunction.VALUE ? VALUE : CODE;
    }

    /** Returns whether its rules are the equations of a function, whose workings derivations do not show. */
    public boolean isFunction() {
        return this == VALUE || this == CODE;
    }

    /** Returns whether its judgments are single steps. */
    public boolean isStep() {
        return this == SMALL || this == MACHINE;
    }
}
