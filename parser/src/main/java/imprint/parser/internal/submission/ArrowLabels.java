package imprint.parser.internal.submission;

import imprint.language.internal.Citations;
import imprint.parser.internal.document.Arrow;
import imprint.parser.internal.document.Brackets;
import imprint.parser.internal.document.Excerpt;
import io.vavr.collection.List;

/** A row without what is written on its arrows, and those labels. */
record ArrowLabels(Excerpt row, List<Excerpt> labels) {
    static ArrowLabels takenFrom(Excerpt row) {
        Excerpt text = row;
        List<Excerpt> labels = List.empty();
        for (int at = text.text().indexOf(Brackets.LABEL_OPENER);
                at >= 0 && Brackets.closerOf(text.text(), at) > at;
                at = text.text().indexOf(Brackets.LABEL_OPENER)) {
            int end = Brackets.closerOf(text.text(), at);
            labels = labels.append(text.between(at + 1, end).strip());
            text = text.replaced(at, end + 1, " ");
        }
        return new ArrowLabels(text.strip(), labels);
    }

    /** Makes a label of each subscript that cites a rule. Any other only tells kinds of arrow apart, as in {@code →_while}. */
    static Excerpt fromSubscripts(Excerpt row, Citations citations) {
        Excerpt text = row;
        for (Arrow arrow : Arrow.in(row).reverse()) {
            int scripts = arrow.start() + arrow.symbol().length();
            if (scripts < arrow.end() && row.text().charAt(scripts) == '_') {
                Excerpt name = Brackets.inside(row.between(scripts + 1, arrow.end()));
                // Unless it completes a rule's name, a superscript is a number of steps.
                text = citations.isKnown(name.text()) && citations.isPlainlyMeant(name.text())
                        ? text.between(0, scripts)
                                .plus("", name.enclosed(Brackets.LABEL_OPENER, Brackets.LABEL_CLOSER))
                                .plus("", text.between(arrow.end(), text.length()))
                        : text;
            }
        }
        return text;
    }
}
