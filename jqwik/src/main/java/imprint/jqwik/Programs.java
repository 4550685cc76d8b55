package imprint.jqwik;

import imprint.agreement.Equivalence;
import imprint.agreement.Generator;
import imprint.agreement.Sample;
import imprint.agreement.Shrinker;
import imprint.agreement.Trial;
import imprint.language.Language;
import imprint.term.Term;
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
        return Arbitraries.fromGenerator(random -> new ShrinkableSample(generator.sample(random.nextLong()), shrinker));
    }

    /** Returns programs of a language, without states. */
    public static Arbitrary<Term> of(Language language) {
        return samples(language).map(Sample::program);
    }

    /** Returns states and phrases in which to try whether two programs are equivalent. Both shrink. */
    public static Arbitrary<Trial> trials(Equivalence question) {
        return Arbitraries.fromGenerator(random -> new ShrinkableTrial(question.trial(random.nextLong()), question));
    }

    private record ShrinkableTrial(Trial value, Equivalence question) implements Shrinkable<Trial> {
        @Override
        public Stream<Shrinkable<Trial>> shrink() {
            return question.smaller(value).toJavaStream().map(smaller -> new ShrinkableTrial(smaller, question));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(Equivalence.weight(value));
        }
    }

    private record ShrinkableSample(Sample value, Shrinker shrinker) implements Shrinkable<Sample> {
        @Override
        public Stream<Shrinkable<Sample>> shrink() {
            return shrinker.smaller(value).toJavaStream().map(smaller -> new ShrinkableSample(smaller, shrinker));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(Shrinker.weight(value));
        }
    }
}
