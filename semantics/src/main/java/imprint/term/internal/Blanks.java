package imprint.term.internal;

import imprint.term.Metavariable;
import imprint.term.Term;
import imprint.term.Terms;

/** The parts of a term that are left to fill in. */
public final class Blanks {
    private Blanks() {}

    /** Returns whether a term is a blank or has one anywhere in it. */
    public static boolean occurIn(Term term) {
        return Terms.contains(term, Metavariable.BLANK::equals);
    }
}
