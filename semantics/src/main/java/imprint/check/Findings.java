package imprint.check;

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
    private final ArrayList<Mistake> mistakes = new ArrayList<>();
    private TreeMap<Integer, Rule> rules = TreeMap.empty();

    Findings(Proof proof) {
        proof.roots().forEach(root -> roots.put(root, true));
    }

    static Option<String> cited(Proof.Line line) {
        return line.rule().filter(name -> !name.equals("?"));
    }

    boolean isRoot(Proof.Line line) {
        return roots.containsKey(line);
    }

    void add(Mistake mistake) {
        mistakes.add(mistake);
    }

    void accept(Proof.Line line, Rule rule) {
        rules = rules.put(line.number(), rule);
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
