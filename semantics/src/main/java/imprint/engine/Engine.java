package imprint.engine;

import imprint.language.Language;
import imprint.language.Semantics;
import imprint.rule.Configuration;
import imprint.rule.Derivation;
import imprint.rule.Relation;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * Runs programs by a language's rules. It knows no particular language.
 *
 * <p>An engine prepares rules as it meets them, so it pays to reuse one. It is not safe for use by several threads.
 */
public final class Engine {
    /** The most rule applications in one run, unless {@link #limitedTo} says otherwise. */
    public static final long DEFAULT_LIMIT = 10_000_000;
    /** The limit that is never reached. */
    public static final long NO_LIMIT = Long.MAX_VALUE / 4;

    private static final int STEPS_KEPT_WHEN_CUT_OFF = 50;

    private final Plans plans;
    private final long limit;
    private final LongConsumer progress;

    private Engine(Plans plans, long limit, LongConsumer progress) {
        this.plans = plans;
        this.limit = limit;
        this.progress = progress;
    }

    /** Returns an engine for a language, with the default limit. */
    public static Engine of(Language language) {
        return new Engine(new Plans(language), DEFAULT_LIMIT, applications -> {});
    }

    /** Returns an engine that gives up after so many rule applications. */
    public Engine limitedTo(long applications) {
        return new Engine(plans, Math.min(applications, NO_LIMIT), progress);
    }

    /** Returns an engine that now and then reports how many rules a run has applied. To stop the run, throw. */
    public Engine reportingTo(LongConsumer listener) {
        return new Engine(plans, limit, listener);
    }

    /** Returns the language whose rules it runs. */
    public Language language() {
        return plans.language();
    }

    /** Returns whether it is certain from the rules alone that no two of them ever apply at once. */
    public boolean isDeterministic() {
        return plans.areDeterministic();
    }

    /**
     * Runs a program and keeps no derivation, so that a loop needs no memory.
     *
     * @throws NotCompilableException if the machine is asked for and cannot express the program
     */
    public Run run(Semantics semantics, Term program, State state) {
        return running(semantics, program, state, start -> {
            Execution fast = execution(semantics, start, Solver.Mode.SPECIALISE, unused -> {});
            Run run = fast.run(false);
            plans.forgetSpecialised();
            // Specialised rules have lost sight of the judgments inside them, so the plain ones say which is stuck.
            return run.outcome() instanceof Outcome.Stuck && fast.hasSpecialised()
                    ? execution(semantics, start, Solver.Mode.FORGET, unused -> {})
                            .run(false)
                    : run;
        });
    }

    /** Builds the big-step derivation of a program; short for {@link #trace} in big steps. */
    public Run derive(Term program, State state) {
        return trace(Semantics.BIG, program, state);
    }

    /**
     * Runs a program and keeps its derivations. A run that is cut off keeps no tree, and only its first steps.
     *
     * @throws NotCompilableException if the machine is asked for and cannot express the program
     */
    public Run trace(Semantics semantics, Term program, State state) {
        ArrayList<Derivation> kept = new ArrayList<>();
        // A first run that keeps nothing finds a runaway before its derivations can fill the memory.
        Run run = limit == NO_LIMIT && semantics == Semantics.BIG ? null : run(semantics, program, state);
        if (run == null || !(run.outcome() instanceof Outcome.Limited)) {
            boolean loops = run != null && run.outcome() instanceof Outcome.Diverges;
            run = running(
                    semantics,
                    program,
                    state,
                    start -> execution(semantics, start, Solver.Mode.KEEP, kept::add)
                            .run(loops));
        } else if (run.steps() > 0) {
            Engine brief =
                    limitedTo(Math.min(limit, 1 + run.applications() / run.steps() * 4 * STEPS_KEPT_WHEN_CUT_OFF));
            brief.forEachDerivation(semantics, program, state, kept::add);
        }
        Vector<Derivation> derivations = Vector.ofAll(kept);
        return run.with(
                run.outcome(),
                run.outcome() instanceof Outcome.Limited ? derivations.take(STEPS_KEPT_WHEN_CUT_OFF) : derivations);
    }

    /** Runs a program and hands over each derivation as it is completed: the big-step tree, or each step's. */
    public Run forEachDerivation(Semantics semantics, Term program, State state, Consumer<Derivation> consumer) {
        return running(
                semantics,
                program,
                state,
                start -> execution(semantics, start, Solver.Mode.KEEP, consumer).run(false));
    }

    /** Finds every result of a program, for rules of which several may apply at once. */
    public Exploration explore(Semantics semantics, Term program, State state) {
        Run single = trace(semantics, program, state);
        if (!isDeterministic() && !single.start().relation().isFunction()) {
            Exploration all = new Explorer(plans, new Budget(limit, progress), single).explore();
            return new Exploration(
                    all.endings().map(run -> withValue(program, run)),
                    all.transitions(),
                    all.stuck(),
                    all.loops(),
                    withValue(program, all.summary()));
        }
        Outcome outcome = single.outcome();
        boolean inSteps = single.start().relation().isStep();
        return new Exploration(
                outcome instanceof Outcome.Final ? List.of(single) : List.empty(),
                inSteps ? single.derivations() : Vector.empty(),
                outcome instanceof Outcome.Stuck ? 1 : 0,
                outcome instanceof Outcome.Diverges,
                single);
    }

    /**
     * Returns a derivation of each step that a configuration can take.
     *
     * @throws LimitException if the rules for one step go on beyond the limit
     */
    public List<Derivation> stepsFrom(Configuration configuration) {
        return new Search(plans, new Budget(limit, progress), configuration).run(Integer.MAX_VALUE);
    }

    /**
     * Returns a program's code for the stack machine.
     *
     * @throws NotCompilableException if the machine cannot express the program
     * @throws LimitException if the code would be too long
     */
    public Term compile(Term program) {
        if (program.sort() == Sort.CODE) {
            return program;
        }
        if (language().rules(Relation.CODE).isEmpty()) {
            throw new NotCompilableException("this language has no compiler to the stack machine", Option.none());
        }
        Solver solver = new Solver(plans, new Budget(DEFAULT_LIMIT / 2, progress), Solver.Mode.FORGET);
        Term code = solver.solve(Relation.CODE, program, MachineConstructs.NO_CODE.of());
        if (code == null) {
            Outcome.Stuck stuck = (Outcome.Stuck) solver.failure().outcome();
            String phrase =
                    language().printer().truncatedAt(40).print(stuck.at().subject());
            throw new NotCompilableException("the stack machine has no instructions for " + phrase, stuck.span());
        }
        return code;
    }

    private Run running(Semantics semantics, Term program, State state, Function<Configuration, Run> from) {
        Configuration start = new Configuration(language().relationFor(semantics, program), program, state);
        if (semantics != Semantics.MACHINE) {
            return from.apply(start);
        }
        Term code;
        try {
            code = compile(program);
        } catch (LimitException reached) {
            Outcome outcome = new Outcome.Limited(Limit.OUTPUT, "the program's machine code is too long", state);
            return new Run(semantics, start, outcome, 0, 0, Vector.empty(), Option.none(), Option.none());
        }
        Term control = MachineConstructs.CONTROL.of(code, MachineConstructs.NO_OPERANDS.of());
        return withValue(program, from.apply(new Configuration(Relation.MACHINE, control, state)));
    }

    /** The machine leaves the value of a lone expression on its stack. */
    private static Run withValue(Term program, Run run) {
        return run.semantics() == Semantics.MACHINE
                        && run.outcome() instanceof Outcome.Final end
                        && Sort.EXPRESSION.includes(program.sort())
                ? run.with(new Outcome.Final(end.state(), end.stack().headOption(), end.stack()), run.derivations())
                : run;
    }

    private Execution execution(Semantics semantics, Configuration start, Solver.Mode mode, Consumer<Derivation> sink) {
        return new Execution(plans, new Budget(limit, progress), semantics, start, mode, sink);
    }
}
