package imprint.rule;

import imprint.term.Constructs;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * A statement such as {@code ⟨c, σ⟩ → σ′}. In a rule its parts are patterns.
 *
 * @param relation which arrow it is
 * @param subject the phrase
 * @param state the state that it starts in
 * @param result a value, a state or, after a step, usually a configuration
 */
public record Judgment(Relation relation, Term subject, Term state, Term result) implements Hypothesis {
    /** Returns a big-step judgment. */
    public static Judgment big(Term subject, Term state, Term result) {
        return new Judgment(Relation.BIG, subject, state, result);
    }

    /** Returns a small-step judgment from one configuration to another. */
    public static Judgment small(Term subject, Term state, Term nextSubject, Term nextState) {
        return new Judgment(Relation.SMALL, subject, state, Constructs.CONFIGURATION.of(nextSubject, nextState));
    }

    /** Returns the configuration to the left of the arrow. */
    public Configuration start() {
        return new Configuration(relation, subject, state);
    }

    /** Returns the configuration that a step leads to; none if the result is a bare state or this is not a step. */
    public Option<Configuration> next() {
        if (result instanceof Node node && node.sort() == Sort.CONFIGURATION) {
            return Option.some(new Configuration(relation, node.child(0), node.child(1)));
        }
        // Software Foundations does not repeat the state after a step of an expression.
        return relation.isStep() && Sort.EXPRESSION.includes(result.sort())
                ? Option.some(new Configuration(relation, result, state))
                : Option.none();
    }

    /** Returns the subject, the state and the result. */
    public List<Term> parts() {
        return List.of(subject, state, result);
    }

    /** Returns the judgment with a function applied to each of its three parts. */
    public Judgment map(UnaryOperator<Term> function) {
        return new Judgment(relation, function.apply(subject), function.apply(state), function.apply(result));
    }
}
