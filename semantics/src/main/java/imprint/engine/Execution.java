package imprint.engine;

import static java.util.Objects.requireNonNull;

import imprint.language.Language;
import imprint.language.Semantics;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Constructs;
import imprint.term.LimitException;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run from a configuration: a single big step, or small steps until there are no more. */
final class Execution {
    private static final long APPLICATIONS_FOR_A_CHOICE = 100_000;

    private final Plans plans;
    private final Budget budget;
    private final Semantics semantics;
    private final Configuration start;
    private final Solver.Mode mode;
    private final Solver solver;
    private final Consumer<Derivation> sink;
    private Option<Derivation> attempt = Option.none();
    private @Nullable Outcome failure;
    private @Nullable State latest;
    private long stepsFromTheRoot;
    private boolean firstRulesRunAway;

    Execution(
            Plans plans,
            Budget budget,
            Semantics semantics,
            Configuration start,
            Solver.Mode mode,
            Consumer<Derivation> sink) {
        this.plans = plans;
        this.budget = budget;
        this.semantics = semantics;
        this.start = start;
        this.mode = mode;
        this.solver = new Solver(plans, budget, mode);
        this.sink = sink;
    }

    /** Runs to the end; if the run is known to loop, it stops as soon as a configuration comes back. */
    Run run(boolean knownToLoop) {
        Outcome outcome;
        try {
            outcome = start.relation().isStep() ? takeSteps(knownToLoop) : takeBigStep();
        } catch (LimitException reached) {
            outcome = new Outcome.Limited(
                    reached.limit(),
                    reached.getMessage(),
                    latest == null || solver.stepsInPlace() > 0 ? solver.latestState() : latest);
        }
        return new Run(semantics, start, outcome, steps(), budget.applications, Vector.empty(), attempt, firstChoice());
    }

    /** Returns whether following the first rule that applies reached a limit, so that only a search found the result. */
    boolean firstRulesRunAway() {
        return firstRulesRunAway;
    }

    /** Goes straight to the search if an earlier run has shown that the first rules run away. */
    Execution knowing(boolean theyRunAway) {
        firstRulesRunAway = theyRunAway;
        return this;
    }

    private long steps() {
        return stepsFromTheRoot + solver.stepsInPlace();
    }

    boolean hasSpecialised() {
        return solver.hasSpecialised();
    }

    private Outcome takeBigStep() {
        Term result = solve(start.subject(), start.state());
        return result == null ? requireNonNull(failure) : ending(result, start.state());
    }

    private Outcome takeSteps(boolean knownToLoop) {
        Language language = plans.language();
        CycleWatch watch = new CycleWatch();
        HashSet<Configuration> seen = new HashSet<>();
        Term subject = start.subject();
        Term state = start.state();
        long wakesAt = 0;
        while (!language.isFinal(subject)) {
            latest = (State) state;
            if (steps() >= wakesAt) {
                Configuration here = new Configuration(start.relation(), subject, state);
                if (knownToLoop ? !seen.add(here) : watch.recognises(subject, state)) {
                    return new Outcome.Diverges(here);
                }
                if (watch.isDue(steps())) {
                    watch.remember(subject, state);
                }
                wakesAt = knownToLoop ? 0 : watch.wakesAt(steps());
            }
            solver.allowStepsInPlace(wakesAt - steps() - 1);
            Term result = solve(subject, state);
            if (result == null) {
                return requireNonNull(failure);
            }
            stepsFromTheRoot++;
            if (result instanceof Node next && next.sort() == Sort.CONFIGURATION) {
                subject = next.child(0);
                state = next.child(1);
            } else if (result instanceof State) {
                return ending(result, state);
            } else {
                subject = result;
            }
        }
        return ending(subject, state);
    }

    /** Returns the outcome of reaching a state, a value, skip or the end of the code. */
    static Outcome.Final ending(Term reached, Term state) {
        List<Value> stack = Constructs.is(reached, MachineConstructs.CONTROL)
                ? MachineConstructs.items(((Node) reached).child(1)).map(Value.class::cast)
                : List.empty();
        return new Outcome.Final(
                reached instanceof State last ? last : (State) state,
                reached instanceof Value value ? Option.some(value) : Option.none(),
                stack);
    }

    /** Follows the first rule that applies and, only where that leads nowhere and others might, searches. */
    private @Nullable Term solve(Term subject, Term state) {
        if (firstRulesRunAway) {
            return search(subject, state, budget);
        }
        Term result;
        try {
            result = solver.solve(start.relation(), subject, state);
        } catch (LimitException reached) {
            Budget fresh = budget.renewed();
            result =
                    start.relation() != Relation.BIG || plans.areDeterministic() ? null : search(subject, state, fresh);
            if (result == null) {
                throw reached;
            }
            firstRulesRunAway = true;
            budget.applications = fresh.applications;
            return result;
        }
        if (result != null) {
            if (mode == Solver.Mode.KEEP) {
                sink.accept(solver.derivation());
            }
            return result;
        }
        boolean mayHaveOtherWays =
                !start.relation().isFunction() && (solver.leftAlternatives() || !plans.areDeterministic());
        result = mayHaveOtherWays ? search(subject, state, budget) : null;
        if (result == null) {
            failure = solver.failure().outcome();
            attempt = solver.failure().attempt();
        }
        return result;
    }

    private @Nullable Term search(Term subject, Term state, Budget allowed) {
        List<Derivation> found = new Search(plans, allowed, new Configuration(start.relation(), subject, state)).run(1);
        if (mode == Solver.Mode.KEEP) {
            found.forEach(sink);
        }
        return found.isEmpty() ? null : found.head().conclusion().result();
    }

    private Option<Run.Choice> firstChoice() {
        for (Configuration contest : solver.contests()) {
            Search search = new Search(plans, new Budget(APPLICATIONS_FOR_A_CHOICE, unused -> {}), contest);
            List<Rule> applying = search.rulesWithinLimit();
            if (applying.size() > 1) {
                return Option.some(
                        new Run.Choice(contest, plans.language().rules().filter(applying::contains)));
            }
        }
        return Option.none();
    }
}
