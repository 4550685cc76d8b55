package imprint.agreement;

import imprint.agreement.Comparison.Verdict;
import imprint.check.Checker;
import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.NotCompilableException;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.language.internal.BuiltInCompiler;
import imprint.language.internal.StateEquality;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Value;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Function;

/** Runs a program in every semantics of a language, verifies the derivations, and compares the outcomes. */
public final class CrossCheck {
    private final Engine engine;
    private final Option<Coverage> coverage;
    private final Checker checker;
    private final StateEquality states;
    private final List<Semantics> semantics;
    private final Option<String> machineMissing;

    CrossCheck(Engine engine, Option<Coverage> coverage) {
        this.engine = engine;
        this.coverage = coverage;
        this.checker = coverage.map(kept -> Checker.of(engine.language(), kept::noteUse))
                .getOrElse(() -> Checker.of(engine.language()));
        this.states = StateEquality.of(engine.language());
        this.semantics = engine.language().semantics();
        this.machineMissing = BuiltInCompiler.whyMissing(engine.language());
    }

    /** Returns a cross-check that uses an engine, with its language and its limit. */
    public static CrossCheck of(Engine engine) {
        return new CrossCheck(engine, Option.none());
    }

    /** Compares the semantics on one program. Where the rules leave a choice, it compares the sets of results. */
    public Comparison compare(Term program, State state) {
        return compare(new Sample(program, state), by -> engine.run(by, program, state));
    }

    Comparison compare(Sample sample, Function<Semantics, Run> fastRun) {
        coverage.forEach(Coverage::beginProgram);
        Verification verification = new Verification(engine, checker, coverage, states, sample);
        List<Exploration> sides = List.empty();
        Option<String> leftOut = machineMissing;
        for (Semantics next : semantics) {
            try {
                sides = sides.append(verification.of(fastRun.apply(next)));
            } catch (NotCompilableException refusal) {
                leftOut = Option.some(refusal.getMessage());
            }
        }
        return new Comparison(
                verification.fault().isDefined() ? Verdict.DISAGREE : verdict(sides, sample.program()),
                sides.map(Exploration::summary),
                sides.toLinkedMap(side -> side.summary().semantics(), Exploration::results),
                verification.fault(),
                leftOut);
    }

    private Verdict verdict(List<Exploration> sides, Term program) {
        List<Exploration> complete = sides.filter(side -> !Verification.isLimited(side.summary()));
        if (complete.exists(side -> sides.exists(other -> contradicts(side, other)))) {
            return Verdict.DISAGREE;
        }
        // Machine code has one semantics by nature. Any other program needs a second one to agree with.
        int needed = program.sort() == Sort.CODE ? 1 : 2;
        return complete.size() == sides.size() && sides.size() >= needed ? Verdict.AGREE : Verdict.UNDECIDED;
    }

    /** A result counts against a complete side that lacks it, even if the other side was cut off after finding it. */
    @SuppressWarnings("ReferenceEquality") // A side is not compared with itself.
    private boolean contradicts(Exploration complete, Exploration other) {
        return complete != other
                && (!resultsOf(complete).containsAll(resultsOf(other))
                        || (!Verification.isLimited(other.summary()) && loopsWhereStuck(complete, other)));
    }

    /** Beside a result, rules may try a branch that no step ever takes, so only a plain case counts there. */
    private static boolean loopsWhereStuck(Exploration looping, Exploration stuck) {
        return looping.loops()
                && !stuck.loops()
                && (looping.endings().isEmpty() || (looping.stuck() == 0 && stuck.stuck() > 0));
    }

    /** The machine's stack is not compared: PFL leaves the value of an expression statement there. */
    private Set<Tuple2<Term, Option<Value>>> resultsOf(Exploration side) {
        return side.results()
                .map(end -> Tuple.of(states.canonical(end.state()), end.value()))
                .toSet();
    }
}
