package imprint.check;

import io.vavr.collection.List;

/**
 * What a person handed in: the proofs in a file, and what else in it looked like one.
 *
 * @param proofs the derivations and sequences, in the order of the file
 * @param claims the judgments that are stated by themselves, and that none of the proofs concludes
 * @param skipped what is no proof to check, such as the definition of a rule
 * @param unreadable what seems to be a proof, but cannot be read
 */
public record Submission(List<Part> proofs, List<Part> claims, List<Note> skipped, List<Note> unreadable) {
    /** Returns the submission that is one proof. */
    public static Submission of(String file, Proof proof) {
        return new Submission(List.of(new Part(file, proof, false)), List.empty(), List.empty(), List.empty());
    }

    /**
     * One proof in a file.
     *
     * @param file the name of the file that its lines are in
     * @param proof the proof
     * @param isAside whether it shows a single step for its own sake, and so need not go on to the end
     */
    public record Part(String file, Proof proof, boolean isAside) {
        /** Returns the first line of the file that it is on. */
        public int line() {
            return proof.lines().map(Proof.Line::number).min().getOrElse(1);
        }
    }

    /**
     * Something to say about a place in a file.
     *
     * @param file the file's name
     * @param line the line, from 1
     * @param message what there is to say; any lines after the first quote the place
     */
    public record Note(String file, int line, String message) {}
}
