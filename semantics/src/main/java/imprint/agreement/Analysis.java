package imprint.agreement;

import imprint.language.Semantics;
import imprint.rule.Judgment;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * A comparison, with how deep it went and what is to blame for a disagreement.
 *
 * @param comparison the verdict and the runs
 * @param aligned the semantics whose steps take every command in the big-step tree from its first state to its last. Of the others, only
 *     the results were compared
 * @param unmatched for each of the others in which the tree was followed, a command whose steps were not found
 * @param culprit the smallest subtree that the steps do not reproduce
 */
public record Analysis(
        Comparison comparison, List<Semantics> aligned, Map<Semantics, Judgment> unmatched, Option<Culprit> culprit) {}
