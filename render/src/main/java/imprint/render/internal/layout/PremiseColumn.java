package imprint.render.internal.layout;

import io.vavr.collection.List;

/**
 * Sets the premises of a rule one over the other, for when they cannot stand side by side. Only the first has room for its derivation.
 * Each of the others is one line, which names its axiom or the part that derives it.
 *
 * @param nameWidth the width of a part's name
 */
record PremiseColumn(Metrics metrics, double nameWidth) {
    /**
     * Returns a line with its premises in a column.
     *
     * @param keepsFirstTree whether the derivation of the first premise stays where it is
     * @param keepsAxioms whether an axiom is named beside its judgment; otherwise it becomes a part too
     */
    Box under(Box line, boolean keepsFirstTree, boolean keepsAxioms) {
        Box first = line.premises.head();
        Box top = keepsFirstTree && !first.isQuotation() ? first : oneLine(first, keepsAxioms);
        Box bottom = line.premises
                .tail()
                .foldLeft(top, (above, premise) -> oneLine(premise, keepsAxioms).under(above, metrics));
        return line.withPremises(List.of(bottom), metrics);
    }

    private Box oneLine(Box premise, boolean keepsAxioms) {
        if (premise.isSideCondition()) {
            return premise;
        }
        return keepsAxioms && !premise.isQuotation() && premise.premises.forAll(Box::isLabel)
                ? axiom(premise)
                : premise.part().getOrElse(premise).asCitation(nameWidth, metrics);
    }

    /** The name and the condition go beside the judgment, even where the book has them over it. */
    private Box axiom(Box premise) {
        List<Label> labels = Cutter.lines(premise).map(line -> line.label);
        Label label = new Label(
                labels.flatMap(Label::rule).headOption(), labels.flatMap(Label::condition), premise.label.mark());
        return label.rule().isDefined()
                ? premise.asCitation(label, metrics)
                : new Box(premise.formula, Box.Role.UNBARRED, label, List.empty(), premise.span, metrics);
    }
}
