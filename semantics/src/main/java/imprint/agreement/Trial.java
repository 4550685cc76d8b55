package imprint.agreement;

import imprint.term.Metavariable;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * One test of whether two programs are equivalent.
 *
 * @param phrases what each metavariable of the programs stands for
 * @param first the first program, with those phrases in it
 * @param second the second, likewise
 * @param state the state that both start in
 * @param input what both may read, in a language that has input
 */
public record Trial(Map<Metavariable, Term> phrases, Term first, Term second, State state, Option<Term> input) {}
