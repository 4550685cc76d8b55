package imprint.render.internal.type;

/** How TeX spaces a symbol that stands between two operands. */
public enum Spacing {
    ORDINARY,
    BINARY,
    RELATION,
    PUNCTUATION;

    /** Returns whether there is space on both sides. */
    public boolean isOperator() {
        return this == BINARY || this == RELATION;
    }
}
