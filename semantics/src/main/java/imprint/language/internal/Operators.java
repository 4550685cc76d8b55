package imprint.language.internal;

import imprint.language.Language;
import imprint.language.Unset;
import imprint.language.Values;
import imprint.term.Primitive;

/** What an operator that a person writes means in a language. */
public final class Operators {
    private Operators() {}

    /** Natural numbers subtract down to 0, and where unset variables are 0 every lookup has a value. */
    public static Primitive meant(Language language, Primitive written) {
        if (written == Primitive.DIFFERENCE && language.values() == Values.NATURALS) {
            return Primitive.MONUS;
        }
        if (written == Primitive.LOOKUP && language.unset() == Unset.ZERO) {
            return language.values() == Values.MIXED_DOUBLES ? Primitive.LOOKUP_OR_REAL_ZERO : Primitive.LOOKUP_OR_ZERO;
        }
        return written;
    }
}
