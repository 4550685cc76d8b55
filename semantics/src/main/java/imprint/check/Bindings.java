package imprint.check;

import static java.util.Objects.requireNonNull;

import imprint.rule.internal.Clause;
import imprint.term.Call;
import imprint.term.Constructs;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.Term;
import imprint.term.Terms;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the metavariables of one rule stand for in one instance of it. */
final class Bindings {
    private final Functions functions;

    private final ArrayList<Term> pairs = new ArrayList<>(16);

    Bindings(Functions functions) {
        this.functions = functions;
    }

    /** Returns whether a term is an instance of a pattern, and binds the pattern's new metavariables. */
    boolean match(Term pattern, Term term) {
        if (pattern instanceof Metavariable variable && valueOf(variable) == null) {
            if (!variable.sort().includes(term.sort())) {
                return false;
            }
            pairs.add(variable);
            pairs.add(term);
            return true;
        }
        if (!(pattern instanceof Node node)) {
            return denotes(pattern, term);
        }
        boolean matches = Constructs.is(term, node.construct());
        for (int i = 0; matches && i < node.construct().arity(); i++) {
            matches = match(node.child(i), ((Node) term).child(i));
        }
        return matches;
    }

    /** Returns whether a pattern whose metavariables are all bound stands for a term. */
    boolean denotes(Term pattern, Term term) {
        return functions.states().same(evaluate(pattern), term);
    }

    /** Returns whether a side condition holds; throws {@link UndefinedException} if it has no value. */
    boolean satisfy(Clause.Match condition) {
        return match(condition.pattern(), evaluate(condition.expression()));
    }

    /** Returns the term that a pattern denotes, with its calls computed. */
    Term evaluate(Term pattern) {
        if (pattern instanceof Metavariable variable) {
            return requireNonNull(valueOf(variable));
        }
        if (pattern instanceof Node node) {
            Term[] parts = new Term[node.construct().arity()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = evaluate(node.child(i));
            }
            return node.construct().of(parts);
        }
        return pattern instanceof Call call
                ? functions.compute(call.operation(), call.children().map(this::evaluate))
                : pattern;
    }

    /** Returns a pattern with what is known filled in and nothing computed, to show to a person. */
    Term substitute(Term pattern) {
        return Terms.replace(
                pattern,
                part -> part instanceof Metavariable variable
                        ? Objects.requireNonNullElse(valueOf(variable), part)
                        : part);
    }

    /** Returns whether all of a pattern's metavariables are bound. */
    boolean knows(Term pattern) {
        return Terms.metavariables(pattern).forAll(variable -> valueOf(variable) != null);
    }

    private @Nullable Term valueOf(Metavariable variable) {
        for (int i = 0; i < pairs.size(); i += 2) {
            if (variable.equals(pairs.get(i))) {
                return pairs.get(i + 1);
            }
        }
        return null;
    }
}
