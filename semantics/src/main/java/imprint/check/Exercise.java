package imprint.check;

import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.MapTerm;
import imprint.term.Metavariable;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.internal.Trees;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes a derivation with parts left out, for a student to fill in. The answer key is the run that it came from. */
public final class Exercise {
    private static final int MOST_LINES_IN_A_BLANK_SUBTREE = 8;

    /** What may be left out. */
    public enum Blank {
        RULES,
        /** The state that a judgment starts in. */
        STATES,
        RESULTS,
        /** A premise with its whole derivation, or a whole step. */
        SUBTREES
    }

    private record Place(int line, Blank kind) {}

    private Exercise() {}

    /**
     * Returns a run's derivations with some parts blank. The question itself, the first configuration, always stays.
     *
     * @param run a run with its derivations kept; steps are set without their trees
     * @param kinds what may be left out
     * @param share the share of those places to leave out, above 0 and at most 1; at least one place is
     * @param seed the same seed gives the same blanks
     */
    public static Proof of(Run run, Set<Blank> kinds, double share, long seed) {
        Proof whole = written(run);
        ArrayList<Place> places = new ArrayList<>();
        for (Proof.Line line : whole.lines()) {
            List.of(Blank.values())
                    .filter(kind -> kinds.contains(kind) && mayBeBlank(line, kind))
                    .forEach(kind -> places.add(new Place(line.number(), kind)));
        }
        Collections.shuffle(places, new Random(seed));
        Set<Place> chosen = LinkedHashSet.ofAll(places.subList(0, (int) Math.ceil(places.size() * share)));
        List<Proof.Line> roots = whole.roots()
                .map(root -> Trees.<Proof.Line, Proof.Line>fold(
                        root, Proof.Line::premises, (line, above) -> blanked(line, above, chosen)));
        return new Proof(whole.isSequence() ? blankedAlike(roots.toVector()) : roots);
    }

    private static Proof written(Run run) {
        int[] lastNumber = {0};
        Deque<Integer> numbers = new ArrayDeque<>();
        Function<Derivation, List<Derivation>> visit = node -> {
            numbers.push(++lastNumber[0]);
            return run.semantics() == Semantics.BIG ? node.premises() : List.empty();
        };
        return new Proof(run.derivations()
                .toList()
                .map(tree -> Trees.<Derivation, Proof.Line>fold(
                        tree,
                        visit,
                        (node, above) -> new Proof.Line(
                                numbers.pop(),
                                Option.some(node.conclusion()),
                                node.rule().map(Rule::name),
                                above))));
    }

    private static boolean mayBeBlank(Proof.Line line, Blank kind) {
        return switch (kind) {
            case RULES -> true;
            case RESULTS -> Terms.contains(blankLike(line.judgment().get().result()), Metavariable.BLANK::equals);
            case STATES ->
                line.number() > 1
                        && !withStatesBlank(line.judgment().get())
                                .equals(line.judgment().get());
            case SUBTREES -> line.number() > 1 && isSmall(line);
        };
    }

    private static boolean isSmall(Proof.Line line) {
        List<Proof.Line> pending = List.of(line);
        for (int lines = 0; lines < MOST_LINES_IN_A_BLANK_SUBTREE && !pending.isEmpty(); lines++) {
            pending = pending.tail().prependAll(pending.head().premises());
        }
        return pending.isEmpty();
    }

    private static Proof.Line blanked(Proof.Line line, List<Proof.Line> above, Set<Place> chosen) {
        Predicate<Blank> isBlank = kind -> chosen.contains(new Place(line.number(), kind));
        if (isBlank.test(Blank.SUBTREES)) {
            return new Proof.Line(line.number(), Option.none(), Option.none(), List.empty());
        }
        Judgment whole = line.judgment().get();
        Judgment shown = (isBlank.test(Blank.STATES) ? withStatesBlank(whole) : whole)
                .start()
                .to(isBlank.test(Blank.RESULTS) ? blankLike(whole.result()) : whole.result());
        return new Proof.Line(
                line.number(), Option.some(shown), isBlank.test(Blank.RULES) ? Option.some("?") : line.rule(), above);
    }

    /** In a declared judgment, every state and map among the inputs counts as its state. */
    private static Judgment withStatesBlank(Judgment whole) {
        UnaryOperator<Term> blank = part -> isStore(part) ? Metavariable.BLANK : part;
        UnaryOperator<Term> inside =
                part -> Terms.withChildren(part, part.children().map(blank));
        return new Judgment(
                whole.relation(),
                isConfiguration(whole.subject()) ? inside.apply(whole.subject()) : whole.subject(),
                inside.apply(blank.apply(whole.state())),
                whole.result());
    }

    private static boolean isStore(Term term) {
        return term instanceof State || term instanceof MapTerm;
    }

    private static boolean isConfiguration(Term term) {
        return term.children().exists(Exercise::isStore);
    }

    /** A blank configuration keeps its brackets: ⟨?, ?⟩. */
    private static Term blankLike(Term term) {
        return Terms.isTuple(term)
                ? Terms.withChildren(term, term.children().map(Exercise::blankLike))
                : Metavariable.BLANK;
    }

    /** A configuration ends one step and starts the next, so what is blank in one place is to be blank in both. */
    private static List<Proof.Line> blankedAlike(Vector<Proof.Line> steps) {
        Function<Integer, Option<Judgment>> stepAt =
                i -> i < 0 || i >= steps.size() ? Option.none() : steps.get(i).judgment();
        return List.range(0, steps.size()).map(i -> {
            Option<Judgment> shown = stepAt.apply(i).map(step -> {
                Term start = stepAt.apply(i - 1)
                        .map(before ->
                                withBlanksOf(before.result(), step.start().toTerm()))
                        .getOrElse(step.start().toTerm());
                Term result =
                        !Terms.isConfiguration(step.result()) && step.form().isEmpty()
                                ? step.result()
                                : stepAt.apply(i + 1)
                                        .map(after -> withBlanksOf(after.start().toTerm(), step.result()))
                                        .getOrElse(step.result());
                return step.start().withTerm(start).to(result);
            });
            return new Proof.Line(steps.get(i).number(), shown, steps.get(i).rule(), List.empty());
        });
    }

    private static Term withBlanksOf(Term twin, Term configuration) {
        if (!Terms.isConfiguration(configuration)) {
            return Terms.contains(twin, Metavariable.BLANK::equals) && !configuration.equals(Metavariable.BLANK)
                    ? twin
                    : configuration;
        }
        List<Term> parts = configuration.children();
        // The step of an expression in Software Foundations gives the phrase alone.
        List<Term> theirs = Terms.isConfiguration(twin) ? twin.children() : List.of(twin, parts.last());
        return Terms.withChildren(
                configuration,
                theirs.zipWith(parts, (other, own) -> Terms.contains(other, Metavariable.BLANK::equals) ? other : own));
    }
}
