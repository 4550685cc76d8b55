package imprint.rule;

/** Something that a rule needs: a premise or a side condition. */
public sealed interface Hypothesis permits Judgment, Condition {}
