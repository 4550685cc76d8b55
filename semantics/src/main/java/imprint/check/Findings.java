package imprint.check;

import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.IdentityHashMap;

/** What the tutor has found in one proof so far. */
final class Findings {
    private final IdentityHashMap<Proof.Line, Term> rightResults = new IdentityHashMap<>();
    private final IdentityHashMap<Proof.Line, Boolean> roots = new IdentityHashMap<>();
    private final IdentityHashMap<Proof.Line, Boolean> confirmed = new IdentityHashMap<>();
    private final IdentityHashMap<Proof.Line, Rule> instances = new IdentityHashMap<>();
    private final IdentityHashMap<Proof.Line, Derivation> steps = new IdentityHashMap<>();
    private final ArrayList<Mistake> mistakes = new ArrayList<>();
    private TreeMap<Integer, Rule> rules = TreeMap.empty();

    Findings(Proof proof) {
        proof.roots().forEach(root -> roots.put(root, true));
    }

    boolean isRoot(Proof.Line line) {
        return roots.containsKey(line);
    }

    void add(Mistake mistake) {
        mistakes.add(mistake);
    }

    boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    /** Notes the rule that a line is an instance of. */
    void accept(Proof.Line line, Rule rule) {
        instances.put(line, rule);
        rules = rules.put(line.number(), rule);
    }

    /** Notes the derivation of a step that is written without one. */
    void accept(Proof.Line line, Derivation step) {
        accept(line, step.rule().get());
        steps.put(line, step);
    }

    /** Notes the equation that a line is an instance of. It is not a rule to label the line with. */
    void acceptEquation(Proof.Line line, Rule equation) {
        instances.put(line, equation);
    }

    Option<Rule> ruleOf(Proof.Line line) {
        return Option.of(instances.get(line));
    }

    Option<Derivation> derivationOf(Proof.Line line) {
        return Option.of(steps.get(line));
    }

    /** Notes that a side condition is true. */
    void confirm(Proof.Line line) {
        confirmed.put(line, true);
    }

    boolean isConfirmed(Proof.Line line) {
        return confirmed.containsKey(line);
    }

    /** Notes the result that a line should have had. */
    void correct(Proof.Line line, Term rightResult) {
        rightResults.put(line, rightResult);
    }

    boolean isCorrected(Proof.Line line) {
        return rightResults.containsKey(line);
    }

    Judgment corrected(Proof.Line line) {
        Judgment written = line.judgment().get();
        return written.start().to(rightResults.getOrDefault(line, written.result()));
    }

    Marking marking() {
        return new Marking(List.ofAll(mistakes).sortBy(Mistake::line), rules);
    }
}
