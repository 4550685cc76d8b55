package imprint.rule;

import imprint.term.Constructs;
import imprint.term.JudgmentForm;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * A statement such as {@code ⟨c, σ⟩ → σ′}. In a rule its parts are patterns.
 *
 * <p>A judgment of a form that a language declares has the same three parts; see {@link JudgmentForm}.
 *
 * @param relation which arrow it is or, for a declared form, how it is used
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

    /** Returns a judgment of a declared form, with a term for each of its places. */
    public static Judgment of(JudgmentForm form, Term... arguments) {
        List<Term> parts = form.pack(List.of(arguments));
        Relation relation = switch (form.mode()) {
            case DERIVATION -> Relation.BIG;
            case STEP -> Relation.SMALL;
            case FUNCTION -> Relation.VALUE;
        };
        return new Judgment(relation, parts.head(), parts.get(1), parts.last());
    }

    /** Returns its form, unless it is one of the standard judgments that its relation names. */
    public Option<JudgmentForm> form() {
        return JudgmentForm.namedBy(state);
    }

    /** Returns whether another judgment has the same relation and the same form. */
    public boolean hasFormOf(Judgment other) {
        return relation == other.relation && form().equals(other.form());
    }

    /** Returns the configuration to the left of the arrow. */
    public Configuration start() {
        return new Configuration(relation, subject, state);
    }

    /** Returns the configuration that a step leads to; none if the result is a bare state or this is not a step. */
    public Option<Configuration> next() {
        if (form().isDefined()) {
            boolean isUnknown = result instanceof Metavariable && result.sort() == Sort.ANY;
            return Option.when(relation.isStep() && !isUnknown, () -> new Configuration(relation, result, state));
        }
        if (result instanceof Node node && node.construct().isConfiguration()) {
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
