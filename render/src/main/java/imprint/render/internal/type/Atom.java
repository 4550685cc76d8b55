package imprint.render.internal.type;

import imprint.notation.Notation;

/**
 * One piece of a formula, with the kind of type that it is set in.
 *
 * @param below its subscript, or nothing
 * @param above its superscript, or its primes as apostrophes, or nothing
 * @param spacing for a symbol, how it is spaced here; for a space, the spacing that it stands for, which is ordinary between words
 * @param name the name that it spells, such as {@code σ1}, if it is one; otherwise nothing
 */
public record Atom(Kind kind, String text, String below, String above, Spacing spacing, String name) {
    /** The kinds of type. */
    public enum Kind {
        /** A {@link Symbol}. */
        SYMBOL,
        /** Any other sign, which is set in typewriter type as it was typed. */
        CODE,
        /** One Latin or Greek letter. */
        LETTER,
        /** A longer variable. */
        VARIABLE,
        KEYWORD,
        FUNCTION,
        NUMBER,
        /** A place to fill in. */
        BLANK,
        SPACE
    }

    static Atom of(Kind kind, String text) {
        return new Atom(kind, text, "", "", Spacing.ORDINARY, "");
    }

    Atom withScripts(String lowered, String raised) {
        return new Atom(kind, text, lowered, raised, spacing, name);
    }

    Atom spaced(Spacing other) {
        return new Atom(kind, text, below, above, other, name);
    }

    Atom named(String spelt) {
        return new Atom(kind, text, below, above, spacing, spelt);
    }

    /** Returns whether its superscript is primes. */
    public boolean isPrimed() {
        return above.startsWith("'");
    }

    /** Returns the face that it is set in. */
    public Face face(Notation.Style style) {
        return switch (kind) {
            case SYMBOL, LETTER -> Face.MATH;
            case CODE -> Face.TYPEWRITER;
            case VARIABLE -> Face.ITALIC;
            case KEYWORD -> style.typewriterKeywords() ? Face.TYPEWRITER : Face.BOLD;
            case FUNCTION, NUMBER, BLANK, SPACE -> Face.ROMAN;
        };
    }

    /** Returns the characters that it is set with. */
    public String glyphs() {
        return kind == Kind.SYMBOL
                ? Symbol.of(text).get().glyphs()
                : kind == Kind.NUMBER ? text.replace('-', '−') : text;
    }
}
