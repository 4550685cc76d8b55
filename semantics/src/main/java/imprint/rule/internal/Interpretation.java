package imprint.rule.internal;

import imprint.term.Metavariable;
import imprint.term.Operation;
import imprint.term.Term;
import io.vavr.collection.List;

/** What matching and computing a pattern need to know of a language. */
public interface Interpretation {
    /** Returns whether a term is of a metavariable's sort. */
    boolean admits(Metavariable variable, Term term);

    /** Returns whether two terms are the same, as states are that differ only in the zeros they spell out. */
    boolean same(Term one, Term other);

    /**
     * Returns the value of a primitive or a function.
     *
     * @throws UndefinedException if it has none
     */
    Term compute(Operation operation, List<Term> arguments);
}
