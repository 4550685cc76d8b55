package imprint.term;

import io.vavr.collection.List;

/** A function on phrases that each language defines by equations, one for each construct. */
public enum SemanticFunction implements Operation {
    /**
     * The value of an expression in a state: Nielson's 𝒜⟦a⟧s and ℬ⟦b⟧s. A function that a language declares is called by this
     * too, with the tuple of its {@link JudgmentForm} in place of the state.
     */
    VALUE,
    /** The machine code of a phrase, put in front of the code that is to follow it. */
    CODE;

    @Override
    public Sort sort() {
        return this == VALUE ? Sort.VALUE : Sort.CODE;
    }

    @Override
    public List<Sort> argumentSorts() {
        return this == VALUE ? List.of(Sort.EXPRESSION, Sort.STATE) : List.of(Sort.ANY, Sort.CODE);
    }

    @Override
    public Form form() {
        return Form.prefix(Form.APPLICATION, this == VALUE ? "𝒜⟦#0⟧#1:atom" : "𝒞⟦#0⟧#1:atom");
    }
}
