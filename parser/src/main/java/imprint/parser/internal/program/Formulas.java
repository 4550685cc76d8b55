package imprint.parser.internal.program;

import imprint.check.Checker;
import imprint.parser.internal.scanning.Complaints;
import imprint.term.Call;
import imprint.term.Metavariable;
import imprint.term.Span;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.UndefinedException;

/** Computes what people write in place of a value or a state, such as {@code s0[x ↦ 1 + 2]}. */
public final class Formulas {
    private Formulas() {}

    /** Returns the value of a formula, which is blank if any part of it is. */
    public static Term value(Checker checker, Term formula, Span span, Complaints complaints) {
        if (!(formula instanceof Call)) {
            return formula;
        }
        try {
            return Terms.contains(formula, Metavariable.BLANK::equals) ? Metavariable.BLANK : checker.evaluate(formula);
        } catch (UndefinedException undefined) {
            throw complaints.error(span, "this has no value: " + undefined.getMessage());
        }
    }
}
