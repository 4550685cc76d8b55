package imprint.check;

import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.term.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * Turns a proof in which the tutor has found no mistake into derivations, and has the checker verify them. So a proof is
 * called right on the checker's word: the tutor only proposes a rule for each line, and the engine a step's derivation.
 */
record Completion(Checker checker, Reading reading, Function<Judgment, Option<Derivation>> regrouped) {
    /** Returns a derivation of each unindented judgment, or of each of its steps. Whatever cannot be verified becomes a mistake. */
    List<Derivation> of(Proof proof, Findings findings) {
        boolean isSequence = proof.isSequence();
        List<Derivation> derivations = List.empty();
        for (Proof.Line root :
                proof.roots().filter(line -> !ProofLines.isFormula(line) && !ProofLines.isLoneConfiguration(line))) {
            List<Derivation> trees = findings.stepsOf(root).getOrElse(() -> List.of(tree(root, findings)));
            boolean isVerified = concludes(trees, root);
            for (Derivation tree : trees) {
                isVerified &= !isSequence || derivations.headOption().forAll(before -> leadsTo(before, tree));
                derivations = derivations.prepend(tree);
            }
            if (!isVerified) {
                findings.add(root, Mistake.Kind.NO_RULE, "the checker refuses the derivation of this line");
            }
        }
        return derivations.reverse();
    }

    /** A tree whose sequences are regrouped is no derivation as it stands, so its conclusion is derived anew. */
    private Derivation tree(Proof.Line root, Findings findings) {
        Derivation written = Trees.<Premise, Derivation>fold(
                new Premise.Written(root, root.judgment().get()),
                premise -> premise instanceof Premise.Written own ? findings.premisesOf(own.line()) : List.empty(),
                (premise, above) -> premise instanceof Premise.Written own
                        ? node(own.line(), above, findings)
                        : ((Premise.Supplied) premise).derivation());
        return regrouped.apply(root.judgment().get()).getOrElse(written);
    }

    private static Derivation node(Proof.Line line, List<Derivation> above, Findings findings) {
        Judgment written = line.judgment().get();
        return findings.ruleOf(line)
                .filter(rule -> rule.conclusion().hasFormOf(written))
                .map(rule -> Derivation.of(
                        rule,
                        written.subject(),
                        written.state(),
                        written.result(),
                        above.toJavaArray(Derivation[]::new)))
                .getOrElse(() -> Derivation.attempt(Option.none(), written.start(), above));
    }

    private boolean concludes(List<Derivation> trees, Proof.Line line) {
        Judgment written = line.judgment().get();
        if (trees.size() < line.length().least() || trees.size() > line.length().most()) {
            return false;
        }
        Judgment last = trees.lastOption()
                .map(Derivation::conclusion)
                .getOrElse(() -> written.start().to(written.start().toTerm()));
        return trees.headOption()
                        .forAll(first -> reading.same(first.conclusion().start(), written.start()))
                && (ProofLines.isOneStep(line)
                        ? reading.same(last.result(), written.result())
                        : reading.isEnd(last.result(), last.next(), written.result()))
                && checker.firstFaultAmong(trees).isEmpty()
                && (!written.relation().isFunction() || checker.holds(written));
    }

    private boolean leadsTo(Derivation step, Derivation next) {
        return step.conclusion()
                .next()
                .exists(reached -> reading.same(reached, next.conclusion().start()));
    }
}
