package imprint.parser.internal.document;

import imprint.term.internal.Trees;
import io.vavr.collection.List;

/** A judgment in a drawn tree, with its label and what stands above it. It is no record, whose equals would recurse. */
public final class Drawing {
    public final Excerpt text;
    public final List<Excerpt> labels;
    public final List<Drawing> premises;
    public final boolean hasBar;

    public Drawing(Excerpt text, List<Excerpt> labels, List<Drawing> premises, boolean hasBar) {
        this.text = text;
        this.labels = labels.filter(label -> !label.isEmpty());
        this.premises = premises.filter(above -> !above.text.isEmpty() || !above.premises.isEmpty());
        this.hasBar = hasBar;
    }

    public static Drawing leaf(Excerpt text) {
        return new Drawing(text, List.empty(), List.empty(), false);
    }

    public Drawing labelled(Excerpt label) {
        return new Drawing(text, labels.append(label), premises, hasBar);
    }

    /** Returns this and everything above it, in preorder. */
    public List<Drawing> all() {
        return Trees.preorder(this, drawing -> drawing.premises);
    }
}
