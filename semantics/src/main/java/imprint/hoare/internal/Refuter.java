package imprint.hoare.internal;

import imprint.engine.Engine;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.logic.internal.Implications;
import imprint.logic.internal.SampleStates;
import imprint.logic.internal.Truth;
import imprint.logic.internal.Validity;
import imprint.rule.internal.Triple;
import imprint.term.Bool;
import imprint.term.ErrorKind;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BiFunction;

/** Looks for a run that breaks a triple. It uses the big-step rules, and no Hoare rule. */
final class Refuter {
    private static final long APPLICATIONS_PER_RUN = 5_000;

    /** So many runs that need more than that get the engine's whole limit. */
    private static final int LONG_RUNS = 2;

    private final Engine engine;
    private final Implications implications;
    private final Triple triple;
    private final SampleStates samples;

    Refuter(Engine engine, Implications implications, Triple triple) {
        this.engine = engine;
        this.implications = implications;
        this.triple = triple;
        this.samples = new SampleStates(
                implications.theory(), implications.evaluator(), triple.pre(), triple.command(), triple.post());
    }

    /** Tries short runs from many states. */
    Option<Verdict.Refuted> byTesting() {
        return samples.all()
                .filter(this::meetsPrecondition)
                .find(this::breaksQuickly)
                .map(state -> samples.shrunk(state, smaller -> meetsPrecondition(smaller) && breaksQuickly(smaller)))
                .map(state -> new Verdict.Refuted(state, shortRun(state).outcome(), false));
    }

    /** Tries the states in which obligations have failed, and some long runs. The solver may help with the assertions. */
    Option<Verdict.Refuted> from(List<State> suspects) {
        List<State> slow = samples.all()
                .filter(state -> meetsPrecondition(state) && shortRun(state).outcome() instanceof Outcome.Limited)
                .take(LONG_RUNS)
                .toList();
        List<State> satisfying = implications.decide(triple.pre(), Bool.FALSE) instanceof Validity.Invalid found
                ? List.of(found.state())
                : List.empty();
        for (State state : suspects.appendAll(satisfying)
                .map(samples::like)
                .appendAll(slow)
                .distinct()) {
            if (implications.truth(triple.pre(), state) == Truth.TRUE) {
                Outcome outcome =
                        engine.run(Semantics.BIG, triple.command(), state).outcome();
                if (breaks(outcome, implications::truth)) {
                    return Option.some(new Verdict.Refuted(state, outcome, false));
                }
            }
        }
        return Option.none();
    }

    private boolean meetsPrecondition(State state) {
        return implications.evaluator().truth(triple.pre(), state) == Truth.TRUE;
    }

    private Run shortRun(State state) {
        return engine.limitedTo(APPLICATIONS_PER_RUN).run(Semantics.BIG, triple.command(), state);
    }

    private boolean breaksQuickly(State state) {
        return breaks(shortRun(state).outcome(), implications.evaluator()::truth);
    }

    /** A run that reaches a limit decides nothing. One that a rule file's command stops has no final state, as an endless one has none. */
    private boolean breaks(Outcome outcome, BiFunction<Term, State, Truth> truth) {
        if (outcome instanceof Outcome.Final end) {
            return truth.apply(triple.post(), samples.like(end.state())).fails();
        }
        return outcome instanceof Outcome.Stuck stuck
                ? stuck.kind() == ErrorKind.DIVISION || triple.isTotal()
                : outcome instanceof Outcome.Diverges && triple.isTotal();
    }
}
