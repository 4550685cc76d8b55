package imprint.check;

import imprint.rule.Configuration;
import imprint.rule.Judgment;
import imprint.term.State;
import imprint.term.Term;

/** A change that would mend a mistake, if that mistake is a slip of the pen. */
sealed interface Repair {
    /** Returns the line that has the mistake. */
    Proof.Line blamed();

    /** Returns what a line states after the change. */
    Judgment apply(Proof.Line line, Judgment written);

    /** A wrong state or configuration is replaced wherever it occurs, since one name may stand for all of them. */
    record OfResult(Proof.Line blamed, Term right) implements Repair {
        @Override
        public Judgment apply(Proof.Line line, Judgment written) {
            Judgment slip = blamed.judgment().get();
            if (line.equals(blamed)) {
                return written.start().to(right);
            }
            if (slip.next().contains(written.start())) {
                Judgment mended = slip.start().to(right);
                return mended.next().getOrElse(written.start()).to(written.result());
            }
            return slip.result() instanceof State wrong
                    ? written.map(part -> part.equals(wrong) ? right : part)
                    : written;
        }
    }

    /** A premise or a step is given the left side that its place in the proof calls for. */
    record OfStart(Proof.Line blamed, Proof.Line miscopied, Configuration right) implements Repair {
        @Override
        public Judgment apply(Proof.Line line, Judgment written) {
            return line.equals(miscopied) ? right.to(written.result()) : written;
        }
    }
}
