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
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Runs a program in every semantics of a language, verifies the derivations, and compares the outcomes. */
public final class CrossCheck {
    private final Engine engine;
    private final ResultComparison results;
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
        this.results = new ResultComparison(engine.language(), states);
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
        if (complete.exists(side -> sides.exists(other -> results.contradicts(side, other)))) {
            return Verdict.DISAGREE;
        }
        // Machine code has one semantics by nature. Any other program needs a second one to agree with.
        int needed = program.sort() == Sort.CODE ? 1 : 2;
        return complete.size() == sides.size()
                        && sides.size() >= needed
                        && sides.forAll(side -> sides.forAll(other -> results.areComparable(side, other)))
                ? Verdict.AGREE
                : Verdict.UNDECIDED;
    }
}
