package imprint.render.internal.layout;

import imprint.language.Semantics;
import imprint.notation.Printer;
import imprint.notation.Token;
import imprint.rule.Judgment;
import imprint.term.Term;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Lays out a map: on paper, its first sequence with a bracket for each subtree; in a browser, the tree and all sequences side by side. */
record MapLayout(StepMap map, LayoutCandidate page, Names names, Printer printer, Metrics metrics) {
    private static final int TOKENS_OF_AN_INSTRUCTION = 9;

    void add() {
        map.survey(names);
        names.noteResult(map.subtrees().head().judgment());
        if (metrics.inBrowser()) {
            page.add(sideBySide());
        } else {
            page.add(new Block.Prose("A bracket holds the steps that its big-step judgment stands for."));
            page.add(bracketed());
        }
    }

    private Block bracketed() {
        StepMap.Track track = map.tracks().head();
        StepBrackets brackets = new StepBrackets(map);
        double column = new Wrapping(metrics).indent() / 2;
        double margin = metrics.width(arrow(track, track.steps().size())) + 2 * column;
        double taken = brackets.columns * column + margin;
        return new Block.Bracketed(column, margin, List.ofAll(brackets.rows).zipWithIndex((row, i) -> {
            String all = new String(brackets.signs[i]);
            // A judgment begins at its own bracket, so the judgments are indented as a tree.
            String signs = row.subtree().isDefined() ? all.stripTrailing() : all;
            return new Block.Bracketed.Line(
                    signs,
                    new String(brackets.signsBelow[i], 0, signs.length()),
                    row.subtree().isDefined(),
                    row.subtree()
                            .map(subtree -> line(subtree, (signs.length() + 1) * column))
                            .getOrElse(() -> line(track, row.step(), taken)));
        }));
    }

    private Block sideBySide() {
        return new Block.SideBySide(
                map.subtrees().map(subtree -> Tuple.of(subtree, line(subtree, 0))),
                map.tracks()
                        .map(track -> Tuple.of(
                                track.semantics(),
                                List.rangeClosed(0, track.steps().size())
                                        .map(step -> track.semantics() == Semantics.MACHINE
                                                ? instruction(track, step)
                                                : line(track, step, 0)))));
    }

    private List<Token> arrow(StepMap.Track track, int step) {
        return step == 0
                ? List.empty()
                : number(step)
                        .append(Token.SPACE)
                        .appendAll(printer.arrow(track.steps().get(step - 1)));
    }

    private static List<Token> number(int step) {
        return List.of(new Token(Token.Kind.NUMBER, Integer.toString(step)));
    }

    private static Label label(Option<String> rule) {
        return new Label(rule, List.empty(), Option.none());
    }

    private Block.Step line(StepMap.Subtree subtree, double margin) {
        return page.row(
                List.empty(),
                printer.tokens(subtree.judgment().map(names::abbreviate)),
                Option.none(),
                label(subtree.rule()),
                margin);
    }

    private Block.Step line(StepMap.Track track, int step, double margin) {
        return page.row(
                arrow(track, step),
                track.after(step),
                step == 0 ? Label.NONE : label(track.rules().get(step - 1)),
                margin);
    }

    /** Beside two other columns there is room only for the instruction that a step runs, and for the state where that is new. */
    private Block.Step instruction(StepMap.Track track, int step) {
        Term state = track.after(step).children().last();
        List<Token> shownState = printer.tokens(names.abbreviate(state));
        if (step == 0) {
            return page.row(List.empty(), shownState, Option.none(), Label.NONE, 0);
        }
        Judgment taken = track.steps().get(step - 1);
        Term code = taken.subject().children().head();
        List<Token> tokens = printer.truncatedAt(TOKENS_OF_AN_INSTRUCTION)
                .tokens(code.children().head());
        List<Token> change =
                shownState.prepend(Token.SPACE).prependAll(printer.arrow(taken)).prepend(Token.SPACE);
        return page.row(
                number(step),
                state.equals(taken.state()) ? tokens : tokens.appendAll(change),
                Option.none(),
                Label.NONE,
                0);
    }
}
