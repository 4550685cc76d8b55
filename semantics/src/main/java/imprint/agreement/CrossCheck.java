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
import imprint.rule.Derivation;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * Runs a program in every semantics of a language, verifies the derivations, and compares the outcomes. Where the semantics line up, it
 * also compares the states before and after every command, so two faults that cancel out are a disagreement too.
 */
public final class CrossCheck {
    private static final int MOST_TREES_SEARCHED = 20;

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

    /** Does what {@link #compare} does, and also says how deep the comparison went and what is to blame for a disagreement. */
    public Analysis analyse(Term program, State state) {
        Evidence evidence = evidence(new Sample(program, state), by -> engine.run(by, program, state));
        Map<Semantics, Option<Derivation>> unmatched = evidence.alignments().mapValues(Alignment::unmatched);
        Option<Culprit> culprit = evidence.comparison().verdict() == Verdict.DISAGREE
                ? evidence.innerFault()
                        .flatMap(fault -> search(fault._1()).within(fault._2()))
                        .orElse(() -> culprit(program, state, evidence.sides()))
                : Option.none();
        return new Analysis(
                evidence.comparison(),
                List.ofAll(unmatched.filterValues(Option::isEmpty).keysIterator()),
                unmatched
                        .filterValues(Option::isDefined)
                        .mapValues(command -> command.get().conclusion()),
                culprit);
    }

    /** Where the rules leave a choice, the fault may be in any of the trees. */
    private Option<Culprit> culprit(Term program, State state, List<Exploration> sides) {
        return sides.find(side -> side.summary().semantics() == Semantics.BIG)
                .flatMap(big -> sides.find(side -> results.differ(big, side)))
                .flatMap(other -> {
                    Exploration big = engine.explore(Semantics.BIG, program, state);
                    return big.endings()
                            .take(MOST_TREES_SEARCHED)
                            .orElse(List.of(big.summary()))
                            .flatMap(Run::tree)
                            .flatMap(search(other.summary().semantics())::within)
                            .minBy(found ->
                                    Terms.size(found.subtree().conclusion().subject()));
                });
    }

    private CulpritSearch search(Semantics steps) {
        return new CulpritSearch(engine, steps, results, states);
    }

    /** The inner fault is a subtree that has another result in steps, inside a program whose results agree. */
    private record Evidence(
            Comparison comparison,
            List<Exploration> sides,
            Map<Semantics, Alignment> alignments,
            Option<Tuple2<Semantics, Derivation>> innerFault) {}

    Comparison compare(Sample sample, Function<Semantics, Run> fastRun) {
        return evidence(sample, fastRun).comparison();
    }

    private Evidence evidence(Sample sample, Function<Semantics, Run> fastRun) {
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
        Verdict ofResults = readsUnknown
                ? Verdict.UNDECIDED
                : verification.fault().isDefined() ? Verdict.DISAGREE : verdict(sides, sample.program());
        Option<Tuple2<Semantics, Derivation>> innerFault = verification
                .alignments()
                .iterator()
                .filter(unused -> ofResults != Verdict.DISAGREE && !readsUnknown)
                .flatMap(followed -> followed._2()
                        .suspects()
                        .find(search(followed._1())::hasAnotherResult)
                        .map(subtree -> Tuple.of(followed._1(), subtree)))
                .headOption();
        Comparison comparison = new Comparison(
                innerFault.isDefined() ? Verdict.DISAGREE : ofResults,
                sides.map(Exploration::summary),
                sides.toLinkedMap(side -> side.summary().semantics(), Exploration::results),
                verification.fault().filter(unused -> !readsUnknown),
                leftOut);
        return new Evidence(comparison, sides, verification.alignments(), innerFault);
    }

    private Verdict verdict(List<Exploration> sides, Term program) {
        if (sides.exists(side -> sides.exists(other -> results.contradicts(side, other)))) {
            return Verdict.DISAGREE;
        }
        // Machine code has one semantics by nature. Any other program needs a second one to agree with.
        int needed = program.sort() == Sort.CODE ? 1 : 2;
        return !sides.exists(side -> Verification.isLimited(side.summary()))
                        && sides.size() >= needed
                        && sides.forAll(side -> sides.forAll(other -> results.areComparable(side, other)))
                ? Verdict.AGREE
                : Verdict.UNDECIDED;
    }
}
