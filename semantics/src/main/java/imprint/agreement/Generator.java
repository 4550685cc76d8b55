package imprint.agreement;

import imprint.engine.Engine;
import imprint.engine.Outcome;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.term.Constructs;
import java.util.Random;

/**
 * Makes random programs that are worth running: most end, with loops that really go round, and some get stuck or loop.
 *
 * <p>A generator is not safe for use by several threads.
 */
public final class Generator {
    private static final long TRIAL_LIMIT = 1500;
    private static final int REDRAWS = 2;

    private final Language language;
    private final Engine trial;

    private Generator(Language language) {
        this.language = language;
        this.trial = Engine.of(language).limitedTo(TRIAL_LIMIT);
    }

    /**
     * Returns a generator of a language's programs.
     *
     * @throws IllegalArgumentException for {@code am}, whose code comes from compiling other languages
     */
    public static Generator of(Language language) {
        if (!language.constructs().contains(Constructs.SEQ)) {
            throw new IllegalArgumentException("machine code is not generated; compile generated pfl programs instead");
        }
        return new Generator(language);
    }

    /** Returns the program and state that belong to a seed. */
    public Sample sample(long seed) {
        // Neighbouring seeds start java.util.Random off alike, so the seed is scrambled first.
        long scrambled = (seed ^ (seed >>> 31)) * 0x9E3779B97F4A7C15L;
        Random random = new Random(scrambled ^ (scrambled >>> 29));
        Sample sample = new RandomProgram(language, random).sample();
        // A program that runs away can show neither agreement nor disagreement, so few are let through.
        for (int i = 0; i < REDRAWS && runsAway(sample); i++) {
            sample = new RandomProgram(language, random).sample();
        }
        return sample;
    }

    private boolean runsAway(Sample sample) {
        return trial.run(Semantics.BIG, sample.program(), sample.state()).outcome() instanceof Outcome.Limited;
    }
}
