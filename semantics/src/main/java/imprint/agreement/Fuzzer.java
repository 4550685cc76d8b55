package imprint.agreement;

import imprint.engine.Engine;
import imprint.language.Language;
import imprint.rule.Rule;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.IdentityHashMap;

/**
 * Compares a language's semantics on random programs, and shrinks the first disagreement.
 *
 * <p>Program number n depends on the seed and n alone. So several fuzzers, one for each thread, can share out a range
 * and {@link Report#followedBy merge} their reports into the very report that one would have made.
 */
public final class Fuzzer {
    /** The most rule applications for one program in one semantics. */
    public static final long DEFAULT_LIMIT = 40_000;

    private static final long SEED_STRIDE = 1_000_000_007L;

    private final Language language;
    private final Generator generator;
    private final CrossCheck crossCheck;
    private final IdentityHashMap<Rule, Boolean> used = new IdentityHashMap<>();

    private Fuzzer(Language language, long limit) {
        this.language = language;
        this.generator = Generator.of(language);
        this.crossCheck = new CrossCheck(Engine.of(language).limitedTo(limit), rule -> used.put(rule, true));
    }

    /** Returns a fuzzer for a language. */
    public static Fuzzer of(Language language) {
        return new Fuzzer(language, DEFAULT_LIMIT);
    }

    /** Returns a fuzzer that gives each program so many rule applications. */
    public Fuzzer limitedTo(long applications) {
        return new Fuzzer(language, applications);
    }

    /** Tries the programs numbered from {@code first} up to but not including {@code end}, or up to a disagreement. */
    public Report run(long seed, int first, int end) {
        used.clear();
        TreeMap<String, Integer> outcomes = TreeMap.empty();
        int undecided = 0;
        for (int number = first; number < end; number++) {
            Sample sample = generator.sample(seed * SEED_STRIDE + number);
            Comparison comparison = crossCheck.compare(sample.program(), sample.state());
            if (comparison.verdict() == Comparison.Verdict.DISAGREE) {
                List<Rule> unused = unused();
                Sample smallest = Shrinker.of(language).shrink(sample, this::disagrees);
                return new Report(number - first + 1, undecided, outcomes, unused, Option.some(smallest));
            }
            if (comparison.verdict() == Comparison.Verdict.UNDECIDED) {
                undecided++;
            } else {
                outcomes = outcomes.put(comparison.runs().head().outcome().label(), 1, Integer::sum);
            }
        }
        return new Report(end - first, undecided, outcomes, unused(), Option.none());
    }

    private boolean disagrees(Sample sample) {
        return crossCheck.compare(sample.program(), sample.state()).verdict() == Comparison.Verdict.DISAGREE;
    }

    private List<Rule> unused() {
        return language.rules().filter(rule -> !used.containsKey(rule));
    }

    /**
     * What a fuzzer found.
     *
     * @param programs how many programs it tried
     * @param undecided how many reached a limit
     * @param outcomes of those that agreed, how many had each {@link imprint.engine.Outcome#label outcome}
     * @param unusedRules the rules and equations that no verified derivation used
     * @param counterexample the first disagreement, shrunk
     */
    public record Report(
            int programs,
            int undecided,
            Map<String, Integer> outcomes,
            List<Rule> unusedRules,
            Option<Sample> counterexample) {
        /** Returns the report on this range and the one after it; nothing counts after a disagreement. */
        public Report followedBy(Report next) {
            return counterexample.isDefined()
                    ? this
                    : new Report(
                            programs + next.programs,
                            undecided + next.undecided,
                            outcomes.merge(next.outcomes, Integer::sum),
                            unusedRules.filter(next.unusedRules::contains),
                            next.counterexample);
        }
    }
}
