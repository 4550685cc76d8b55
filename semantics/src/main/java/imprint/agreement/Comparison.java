package imprint.agreement;

import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Semantics;
import imprint.rule.Judgment;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * What each semantics makes of one program.
 *
 * @param verdict whether they agree
 * @param runs one run for each semantics that took part, without its derivations
 * @param results every result in each semantics; more than one only if the rules leave a choice
 * @param fault a judgment that the engine claimed and no verified derivation bears out, which makes the verdict a disagreement
 * @param machineLeftOut why the machine took no part, if the language or the one that it extends has one
 */
public record Comparison(
        Verdict verdict,
        List<Run> runs,
        Map<Semantics, List<Outcome.Final>> results,
        Option<Judgment> fault,
        Option<String> machineLeftOut) {

    /** The answer to whether the semantics agree. */
    public enum Verdict {
        /** They reach the same results, or are all stuck, or all loop. */
        AGREE,
        DISAGREE,
        /** One reached a limit and nothing contradicts the others, or there are not two semantics to compare. */
        UNDECIDED;

        /** Returns the verdict as JSON output spells it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
