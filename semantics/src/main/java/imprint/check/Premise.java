package imprint.check;

import imprint.rule.Derivation;
import imprint.rule.Judgment;

/** A judgment that a line rests on. */
sealed interface Premise {
    Judgment judgment();

    /** One that has a line of the proof. The judgment is that line's, or what the line should have said. */
    record Written(Proof.Line line, Judgment judgment) implements Premise {}

    /**
     * One that the proof may leave out, and that the engine has derived.
     *
     * @param isOneOfSeveral whether the rules leave a choice in it, so that the writer may have meant another derivation
     */
    record Supplied(Derivation derivation, boolean isOneOfSeveral) implements Premise {
        @Override
        public Judgment judgment() {
            return derivation.conclusion();
        }
    }
}
