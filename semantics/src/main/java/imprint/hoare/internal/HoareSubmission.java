package imprint.hoare.internal;

import imprint.check.Submission;
import imprint.logic.internal.FunctionDefinition;
import imprint.rule.internal.Triple;
import io.vavr.Tuple2;
import io.vavr.collection.List;

/**
 * The proofs in Hoare logic that a file holds.
 *
 * @param functions those that it defines for its assertions
 * @param programs the annotated programs, each with the name of its file
 * @param lemmas the implications and triples that stand by themselves
 * @param skipped what is no proof to check, such as the definition of a rule
 * @param unreadable what seems to be a proof, but cannot be read
 */
public record HoareSubmission(
        List<FunctionDefinition> functions,
        List<Submission.Part> trees,
        List<Tuple2<String, Specification>> programs,
        List<Submission.Part> lemmas,
        List<Submission.Note> skipped,
        List<Submission.Note> unreadable) {

    public static final HoareSubmission EMPTY =
            new HoareSubmission(List.empty(), List.empty(), List.empty(), List.empty(), List.empty(), List.empty());

    public boolean hasProofs() {
        return !trees.isEmpty() || !programs.isEmpty();
    }

    /** Returns it with its annotated programs taken as proofs of total correctness, which their braces need not show. */
    public HoareSubmission withTotalPrograms() {
        return new HoareSubmission(
                functions,
                trees,
                programs.map(program -> program.map2(Specification::total)),
                lemmas,
                skipped,
                unreadable);
    }

    /** Returns what each proof is about. */
    public List<Triple> triples() {
        return trees.flatMap(tree -> Fit.tripleOf(tree.proof().roots().head()))
                .appendAll(programs.map(program -> program._2().triple()));
    }
}
