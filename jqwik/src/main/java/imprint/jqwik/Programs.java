package imprint.jqwik;

import imprint.agreement.Equivalence;
import imprint.agreement.Generator;
import imprint.agreement.Sample;
import imprint.agreement.Shrinker;
import imprint.agreement.Trial;
import imprint.language.Language;
import imprint.term.Term;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** jqwik arbitraries of programs that are worth running: most end, and some get stuck or loop. */
public final class Programs {
    private Programs() {}

    /** Returns programs of a language with states to run them in. Both shrink, by the structure of the program. */
    public static Arbitrary<Sample> samples(Language language) {
        Generator generator = Generator.of(language);
        Shrinker shrinker = Shrinker.of(language);
        return Arbitraries.fromGenerator(
                random -> new Shrinking<>(generator.sample(random.nextLong()), shrinker::smaller, Shrinker::weight));
    }

    /** Returns programs of a language, without states. */
    public static Arbitrary<Term> of(Language language) {
        return samples(language).map(Sample::program);
    }

    /** Returns states and phrases in which to try whether two programs are equivalent. Both shrink. */
    public static Arbitrary<Trial> trials(Equivalence question) {
        return Arbitraries.fromGenerator(
                random -> new Shrinking<>(question.trial(random.nextLong()), question::smaller, Equivalence::weight));
    }

    private record Shrinking<T>(T value, Function<T, List<T>> smaller, ToLongFunction<T> weight)
            implements Shrinkable<T> {
        @Override
        public Stream<Shrinkable<T>> shrink() {
            return smaller.apply(value).toJavaStream().map(next -> new Shrinking<>(next, smaller, weight));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(weight.applyAsLong(value));
        }
    }
}
