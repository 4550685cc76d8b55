package imprint.check;

import imprint.rule.Rule;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;

/**
 * A tutor's verdict on a whole submission.
 *
 * @param proofs the proofs that were marked, in the order of the file
 * @param skipped what is no proof to check
 * @param unchecked what seems to be a proof, but could not be read or could not be decided
 */
public record Assessment(List<Marked> proofs, List<Submission.Note> skipped, List<Submission.Note> unchecked) {
    /** The verdicts. */
    public enum Verdict {
        /** There is a proof, every proof is right, and none was left unchecked. */
        RIGHT,
        /** Some proof has a mistake. */
        WRONG,
        /** No mistake was found, but there is no proof, or one could not be checked. */
        UNCHECKED
    }

    /**
     * One proof with its marks.
     *
     * @param part the proof and its file
     * @param marking its mistakes
     * @param remarks what is no mistake but worth saying, such as that a shortcut is true
     * @param lines the number of its judgments and of the side conditions that have a line to themselves
     * @param rightLines how many of those have no mistake
     */
    public record Marked(
            Submission.Part part, Marking marking, List<Submission.Note> remarks, int lines, int rightLines) {}

    /** Returns the verdict. */
    public Verdict verdict() {
        if (!mistakes().isEmpty()) {
            return Verdict.WRONG;
        }
        return proofs.isEmpty() || !unchecked.isEmpty() ? Verdict.UNCHECKED : Verdict.RIGHT;
    }

    /** Returns the verdict on a file that has the proofs of this one and of another. */
    public Assessment and(Assessment other) {
        return new Assessment(
                other.proofs.isEmpty()
                        ? proofs
                        : proofs.appendAll(other.proofs)
                                .sortBy(proof -> proof.part().line()),
                skipped.appendAll(other.skipped).sortBy(Submission.Note::line),
                unchecked.appendAll(other.unchecked));
    }

    /** Returns the verdict on a file none of whose proofs is of the kind that was asked for, unless an unreadable one is. */
    public Assessment answeringAnother(String message) {
        if (proofs.isEmpty() || !unchecked.isEmpty()) {
            return this;
        }
        Marked first = proofs.head();
        Mistake mistake = new Mistake(first.part().line(), Mistake.Kind.OTHER_QUESTION, message);
        Marking marking = new Marking(
                first.marking().mistakes().prepend(mistake), first.marking().rules());
        return new Assessment(
                proofs.update(0, new Marked(first.part(), marking, first.remarks(), first.lines(), first.rightLines())),
                skipped,
                unchecked);
    }

    /** Returns the mistakes of all its proofs. */
    public List<Mistake> mistakes() {
        return proofs.flatMap(proof -> proof.marking().mistakes());
    }

    /** Returns the same verdict with messages that give no answer away. */
    public Assessment withoutAnswers() {
        return new Assessment(
                proofs.map(proof -> new Marked(
                        proof.part(),
                        new Marking(
                                proof.marking()
                                        .mistakes()
                                        .map(Mistake::withoutAnswer)
                                        .distinct(),
                                proof.marking().isValid() ? proof.marking().rules() : TreeMap.<Integer, Rule>empty()),
                        proof.remarks(),
                        proof.lines(),
                        proof.rightLines())),
                skipped,
                unchecked);
    }
}
