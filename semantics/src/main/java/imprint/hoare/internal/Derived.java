package imprint.hoare.internal;

/** A derivation that is being built, with the aims of its precondition. */
record Derived(Step step, Goal pre) {}
