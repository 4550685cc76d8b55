package imprint.check;

import imprint.language.Language;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Node;
import imprint.term.Primitive;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Finds out what an instance of a rule computes, by watching the checker verify it. */
final class Workings {
    private final ArrayList<Computation> computations = new ArrayList<>();
    private final Checker checker;
    private @Nullable Rule lastEquation;

    Workings(Language language) {
        this.checker = new Checker(language, equation -> lastEquation = equation, computations::add);
    }

    /** Returns what one inference computes, inside its functions too; none if it is no instance of the rule. */
    Option<List<Computation>> of(Rule rule, Judgment conclusion, List<Judgment> premises) {
        computations.clear();
        boolean isRight = rule.relation().isFunction()
                ? checker.holds(conclusion)
                : checker.isInstance(rule, conclusion, premises);
        return Option.when(isRight, () -> List.ofAll(computations).prependAll(ownOperator(conclusion, premises)));
    }

    List<Computation> of(Derivation tree) {
        return List.ofAll(tree.preorder())
                .flatMap(node -> of(
                                node.rule().get(),
                                node.conclusion(),
                                node.premises().map(Derivation::conclusion))
                        .getOrElse(List.empty()));
    }

    /** A rule may spell an operator's table out and compute nothing. It still says that ¬false = true, for one. */
    private static Option<Computation> ownOperator(Judgment conclusion, List<Judgment> premises) {
        if (!(conclusion.subject() instanceof Node phrase)) {
            return Option.none();
        }
        List<Term> operands = premises.isEmpty() ? phrase.children() : premises.map(Judgment::result);
        Term value = conclusion.next().map(Configuration::subject).getOrElse(conclusion.result());
        return List.of(Primitive.values())
                .find(primitive -> primitive
                        .form()
                        .pieces()
                        .equals(phrase.construct().form().pieces()))
                .map(primitive -> new Computation(primitive, operands, value));
    }

    /** Returns the equation that gives a function its value, if the judgment is right. */
    Option<Rule> equationOf(Judgment judgment) {
        // An equation is reported when it has given its value, so the outermost comes last.
        boolean holds = checker.holds(judgment);
        computations.clear();
        return holds ? Option.of(lastEquation) : Option.none();
    }
}
