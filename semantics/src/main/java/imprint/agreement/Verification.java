package imprint.agreement;

import imprint.check.Checker;
import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.language.internal.StackMachine;
import imprint.language.internal.StateEquality;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.term.Metavariable;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.IdentityHashMap;

/** Runs one program in each semantics, and has the checker verify what the engine says of it. */
final class Verification {
    private static final int MOST_TREES_FOR_COVERAGE = 100;

    private final Engine engine;
    private final Checker checker;
    private final Option<Coverage> coverage;
    private final StateEquality states;
    private final Sample sample;
    private Option<Judgment> fault = Option.none();

    /** The big-step tree, if the steps are to be followed through it. */
    private Option<Derivation> bigSteps = Option.none();

    private Map<Semantics, Alignment> alignments = LinkedHashMap.empty();

    Verification(Engine engine, Checker checker, Option<Coverage> coverage, StateEquality states, Sample sample) {
        this.engine = engine;
        this.checker = checker;
        this.coverage = coverage;
        this.states = states;
        this.sample = sample;
    }

    /** Returns the first judgment that the engine has claimed and no verified derivation bears out. */
    Option<Judgment> fault() {
        return fault;
    }

    /** Returns how each sequence that came to an end went through the big-step tree. */
    Map<Semantics, Alignment> alignments() {
        return alignments;
    }

    /**
     * Returns every way that the program can run, with verified derivations.
     *
     * @param fast the run that keeps nothing. It takes short cuts that leave no derivation, so it is held to the others
     */
    Exploration of(Run fast) {
        coverage.forEach(Coverage::beginRun);
        Exploration found = engine.isDeterministic() ? oneWay(fast) : everyWay(fast);
        if (!isLimited(found.summary())) {
            verifyCode(found.summary().start());
        }
        if (!found.endings().isEmpty()) {
            coverage.forEach(Coverage::runEnded);
        }
        return found;
    }

    private Exploration oneWay(Run fast) {
        Run run = isLimited(fast) ? fast : traced(fast);
        if (!isLimited(run) && !endsAlike(fast, run)) {
            refuse(fast);
        }
        return Subprogram.onlyWay(run);
    }

    private Run traced(Run fast) {
        ArrayList<Judgment> last = new ArrayList<>(1);
        boolean isAligned = Alignment.comesToAnEnd(fast) && Alignment.isPossible(engine, sample.program());
        Option<Alignment> alignment = bigSteps.filter(unused -> isAligned)
                .map(tree -> new Alignment(engine, fast.semantics(), tree, states, stretch -> {}));
        Run run = engine.forEachDerivation(fast.semantics(), sample.program(), sample.state(), tree -> {
            verify(tree);
            alignment.forEach(following -> following.take(tree));
            bigSteps = isAligned && !fast.isSequence() ? Option.some(tree) : bigSteps;
            Option<Configuration> expected =
                    last.isEmpty() ? Option.some(fast.start()) : last.remove(0).next();
            if (!expected.contains(tree.conclusion().start())) {
                fault = fault.orElse(Option.some(tree.conclusion()));
            }
            last.add(tree.conclusion());
        });
        bigSteps = isAligned && !fast.isSequence() ? bigSteps.orElse(run.attempt()) : bigSteps;
        for (Alignment followed : alignment.filter(unused -> Alignment.comesToAnEnd(run))) {
            followed.finish();
            alignments = alignments.put(run.semantics(), followed);
        }
        if (run.outcome() instanceof Outcome.Final end
                && !namesResults(run)
                && !end.state().equals(last.isEmpty() ? run.start().state() : stateAfter(last.get(0)))) {
            refuse(run);
        }
        return run;
    }

    private static Term stateAfter(Judgment last) {
        return last.next()
                .map(Configuration::state)
                .getOrElse(last.result() instanceof State ? last.result() : last.state());
    }

    /** Results that a language names may be computed from the last judgment, so they need not stand in it. */
    private boolean namesResults(Run run) {
        Language language = engine.language();
        return language.startFor(run.semantics(), sample.program()).isDefined()
                || (run.isSequence()
                        && language.endings().exists(ending -> !ending.results().isEmpty()));
    }

    /** The two runs watch for cycles at different times, so they may name different configurations of one cycle. */
    private static boolean endsAlike(Run fast, Run traced) {
        return fast.outcome() instanceof Outcome.Diverges
                ? traced.outcome() instanceof Outcome.Diverges
                : fast.outcome().equals(traced.outcome()) && fast.steps() == traced.steps();
    }

    private Exploration everyWay(Run fast) {
        Exploration found = engine.explore(fast.semantics(), sample.program(), sample.state());
        if (!isLimited(found.summary())) {
            found.transitions().forEach(this::verify);
            if (!isAmong(fast, found)) {
                refuse(fast);
            }
        }
        coverage.forEach(Coverage::beginRun); // Only the ways to a result count.
        List<Derivation> ways = waysToResults(found);
        fault = fault.orElse(() -> checker.firstFaultAmong(ways).map(Derivation::conclusion));
        if (fault.isEmpty()) {
            coverage.forEach(kept -> ways.filter(tree -> tree.conclusion().relation() == Relation.BIG)
                    .take(MOST_TREES_FOR_COVERAGE)
                    .forEach(kept::noteEffects));
        }
        return found;
    }

    /** Returns each tree or step that leads to a result, once. Sequences that share a step also share all steps before it. */
    private static List<Derivation> waysToResults(Exploration found) {
        IdentityHashMap<Derivation, Boolean> seen = new IdentityHashMap<>();
        ArrayList<Derivation> ways = new ArrayList<>();
        for (Run ending : found.endings()) {
            Vector<Derivation> way = ending.derivations();
            for (Derivation part : way.drop(way.lastIndexWhere(seen::containsKey) + 1)) {
                seen.put(part, true);
                ways.add(part);
            }
        }
        return List.ofAll(ways);
    }

    private boolean isAmong(Run fast, Exploration all) {
        if (fast.outcome() instanceof Outcome.Final end) {
            return all.results()
                    .exists(other -> states.same(other.state(), end.state())
                            && other.value()
                                    .map(states::canonical)
                                    .equals(end.value().map(states::canonical)));
        }
        if (!fast.start().relation().isStep()) {
            return isLimited(fast) || all.endings().isEmpty();
        }
        return isLimited(fast) || (fast.outcome() instanceof Outcome.Stuck ? all.stuck() > 0 : all.loops());
    }

    private void verify(Derivation tree) {
        if (fault.isEmpty()) {
            fault = checker.firstFault(tree).map(Derivation::conclusion);
            if (fault.isEmpty() && tree.conclusion().relation() == Relation.BIG) {
                coverage.forEach(kept -> kept.noteEffects(tree));
            }
        }
    }

    private void verifyCode(Configuration start) {
        if (start.relation() == Relation.MACHINE && !StackMachine.isCode(sample.program())) {
            Judgment code = new Judgment(
                    Relation.CODE,
                    sample.program(),
                    StackMachine.NO_CODE,
                    start.subject().children().head());
            fault = fault.orElse(() -> Option.when(!checker.holds(code), code));
        }
    }

    private void refuse(Run run) {
        Term claimed = run.outcome() instanceof Outcome.Final end
                ? end.value().<Term>map(value -> value).getOrElse(end.state())
                : Metavariable.BLANK;
        fault = fault.orElse(Option.some(run.start().to(claimed)));
    }

    static boolean isLimited(Run run) {
        return run.outcome() instanceof Outcome.Limited;
    }
}
