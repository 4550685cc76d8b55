package imprint.check;

import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.term.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Turns a proof in which the tutor has found no mistake into derivations, and has the checker verify them. So a proof is
 * called right on the checker's word: the tutor only proposes a rule for each line, and the engine a step's derivation.
 */
record Completion(Checker checker, Reading reading) {
    /** Returns a derivation of each unindented judgment. Whatever cannot be verified becomes a mistake. */
    List<Derivation> of(Proof proof, Findings findings) {
        boolean isSequence = proof.isSequence();
        List<Derivation> derivations = List.empty();
        for (Proof.Line root :
                proof.roots().filter(line -> !ProofLines.isFormula(line) && !ProofLines.isLoneConfiguration(line))) {
            Derivation tree = findings.derivationOf(root)
                    .getOrElse(() -> Trees.<Proof.Line, Derivation>fold(
                            root, ProofLines::premises, (line, above) -> node(line, above, findings)));
            boolean followsOn = !isSequence || derivations.headOption().forAll(before -> leadsTo(before, tree));
            if (!followsOn || !concludes(tree, root.judgment().get())) {
                findings.add(new Mistake(
                        root.number(), Mistake.Kind.NO_RULE, "the checker refuses the derivation of this line"));
            }
            derivations = derivations.prepend(tree);
        }
        return derivations.reverse();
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

    private boolean concludes(Derivation tree, Judgment written) {
        return reading.same(tree.conclusion().start(), written.start())
                && reading.same(tree.conclusion().result(), written.result())
                && checker.firstFault(tree).isEmpty()
                && (!written.relation().isFunction() || checker.holds(written));
    }

    private boolean leadsTo(Derivation step, Derivation next) {
        return step.conclusion()
                .next()
                .exists(reached -> reading.same(reached, next.conclusion().start()));
    }
}
