package imprint.agreement;

import imprint.agreement.Comparison.Verdict;
import imprint.check.Checker;
import imprint.engine.Engine;
import imprint.engine.Exploration;
import imprint.engine.NotCompilableException;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Ending;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.language.Start;
import imprint.language.internal.BuiltInCompiler;
import imprint.language.internal.StateEquality;
import imprint.term.Results;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Function;

/** Runs a program in every semantics of a language, verifies the derivations, and compares the outcomes. */
public final class CrossCheck {
    private static final Set<String> STANDARD_NAMES = LinkedHashSet.of(Results.STATE, Results.VALUE);

    private final Engine engine;
    private final boolean namesResults;
    private final Option<Coverage> coverage;
    private final Checker checker;
    private final StateEquality states;
    private final List<Semantics> semantics;
    private final Option<String> machineMissing;

    CrossCheck(Engine engine, Option<Coverage> coverage) {
        this.engine = engine;
        this.coverage = coverage;
        this.namesResults = !engine.language().starts().isEmpty()
                || engine.language()
                        .endings()
                        .exists(ending -> !ending.results().isEmpty());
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
        for (Semantics next : semantics.filter(by -> engine.language().runs(by, sample.program()))) {
            try {
                sides = sides.append(verification.of(fastRun.apply(next)));
            } catch (NotCompilableException refusal) {
                leftOut = Option.some(refusal.getMessage());
            }
        }
        boolean readsUnknown = sides.exists(side -> side.summary().readsUnknownValue());
        return new Comparison(
                readsUnknown
                        ? Verdict.UNDECIDED
                        : verification.fault().isDefined() ? Verdict.DISAGREE : verdict(sides, sample.program()),
                sides.map(Exploration::summary),
                sides.toLinkedMap(side -> side.summary().semantics(), Exploration::results),
                verification.fault().filter(unused -> !readsUnknown),
                leftOut);
    }

    private Verdict verdict(List<Exploration> sides, Term program) {
        List<Exploration> complete = sides.filter(side -> !Verification.isLimited(side.summary()));
        if (complete.exists(side -> sides.exists(other -> contradicts(side, other)))) {
            return Verdict.DISAGREE;
        }
        // Machine code has one semantics by nature. Any other program needs a second one to agree with.
        int needed = program.sort() == Sort.CODE ? 1 : 2;
        return complete.size() == sides.size()
                        && sides.size() >= needed
                        && sides.forAll(side -> sides.forAll(other -> areComparable(side, other)))
                ? Verdict.AGREE
                : Verdict.UNDECIDED;
    }

    /** A result counts against a complete side that lacks it, even if the other side was cut off after finding it. */
    @SuppressWarnings("ReferenceEquality") // A side is not compared with itself.
    private boolean contradicts(Exploration complete, Exploration other) {
        return complete != other
                && (!resultsOf(complete, other).containsAll(resultsOf(other, complete))
                        || (!Verification.isLimited(other.summary()) && loopsWhereStuck(complete, other)));
    }

    /** Beside a result, rules may try a branch that no step ever takes, so only a plain case counts there. */
    private static boolean loopsWhereStuck(Exploration looping, Exploration stuck) {
        return looping.loops()
                && !stuck.loops()
                && (looping.endings().isEmpty() || (looping.stuck() == 0 && stuck.stuck() > 0));
    }

    /**
     * Returns a side's results, each without what the other side never names. The machine's stack is not among them: PFL
     * leaves the value of an expression statement there.
     */
    private Set<Map<String, Term>> resultsOf(Exploration side, Exploration other) {
        Set<String> shared = namesOf(other);
        return side.results()
                .map(end -> end.results().filterKeys(shared::contains).mapValues(states::canonical))
                .toSet();
    }

    /** Returns the names that a side's results have, and those that its semantics gives to results that it did not reach. */
    private Set<String> namesOf(Exploration side) {
        if (!namesResults) {
            return STANDARD_NAMES;
        }
        Language language = engine.language();
        Run run = side.summary();
        boolean isDeclared = run.start().form().isDefined();
        List<Map<String, Term>> declared = run.isSequence()
                ? language.endings()
                        .filter(ending -> ending.isStandard() != isDeclared)
                        .map(Ending::results)
                : language.starts()
                        .filter(start ->
                                start.judgment().form().equals(run.start().form()))
                        .map(Start::results);
        return declared.appendAll(side.results().map(Outcome.Final::results))
                .flatMap(Map::keySet)
                .appendAll(isDeclared ? List.empty() : STANDARD_NAMES)
                .toSet();
    }

    /** Two sides that name no result alike have not been compared. */
    private boolean areComparable(Exploration one, Exploration other) {
        Set<String> theirs = namesOf(other);
        return one.results()
                .forAll(end -> end.results().isEmpty() || end.results().keySet().exists(theirs::contains));
    }
}
