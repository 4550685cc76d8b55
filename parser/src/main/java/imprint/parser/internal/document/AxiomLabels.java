package imprint.parser.internal.document;

import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Finds the names and conditions that are centred over axioms without a bar, in the lines of a drawn tree. They are taken out before the
 * lines are divided into cells, since they could pass for the labels of whatever stands to their left.
 */
final class AxiomLabels {
    private static final int CLOSE_TO_A_BAR = 2;

    /** A text between wide spaces or bars, with the columns that it covers. */
    record Piece(Excerpt text, int left, int right, boolean isBar) {
        int overlap(Piece other) {
            return Math.min(right, other.right) - Math.max(left, other.left);
        }

        boolean isCentredOver(Piece other) {
            return Math.abs(left + right - other.left - other.right) <= 2;
        }
    }

    /** For the origin of each label, that of its axiom. */
    private final HashMap<Integer, Integer> axioms = new HashMap<>();

    private final HashMap<Integer, List<Excerpt>> labels = new HashMap<>();

    AxiomLabels(Vector<List<Piece>> lines) {
        for (int line = lines.size() - 2; line >= 0; line--) {
            List<Piece> bars = lines.get(line).filter(Piece::isBar);
            for (Piece label : lines.get(line).filter(piece -> !piece.isBar && mayBeLabel(piece.text))) {
                lines.get(line + 1)
                        .find(label::isCentredOver)
                        .filter(under ->
                                bars.forAll(bar -> bar.overlap(under) <= 0 && -bar.overlap(label) > CLOSE_TO_A_BAR))
                        .flatMap(this::axiomOf)
                        .forEach(axiom -> {
                            axioms.put(label.text.origin(), axiom);
                            labels.put(axiom, of(axiom).prepend(label.text));
                        });
            }
        }
    }

    /** Returns whether a text that stands over a judgment, with no bar between them, is that judgment's name or condition. */
    static boolean mayBeLabel(Excerpt text) {
        return !Cells.isDots(text)
                && (Cells.isLabel(text)
                        || Cells.isCondition(text)
                        || text.text().equals("?"));
    }

    private Option<Integer> axiomOf(Piece piece) {
        int origin = piece.text.origin();
        return Option.of(axioms.get(origin)).orElse(Option.when(!piece.isBar && Cells.isJudgment(piece.text), origin));
    }

    boolean isLabel(Piece piece) {
        return axioms.containsKey(piece.text.origin());
    }

    /** Returns the labels of the axiom that begins at an origin. */
    List<Excerpt> of(int origin) {
        return labels.getOrDefault(origin, List.empty());
    }
}
