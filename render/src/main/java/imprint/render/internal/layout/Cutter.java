package imprint.render.internal.layout;

import imprint.notation.Token;
import imprint.rule.Judgment;
import imprint.term.Term;
import imprint.term.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Cuts a tree into parts that fit, from the leaves down. Where a line and what stands above it no longer fit, it takes
 * the cheapest way to put some premises into parts of their own; the next round of a loop is the cheapest of all.
 */
public final class Cutter {
    private static final int MOST_PREMISES_WEIGHED = 4;
    private static final double NEXT_ROUND = 0.6;
    private static final double COMMAND = 1;
    private static final double EXPRESSION = 1.3;
    private static final double LEAF = 2.5;
    private static final double LOSING_THE_CONCLUSION = 0.8;

    private final Metrics metrics;
    private final double room;
    private final int mostLevels;
    private final double nameWidth;

    private record Choice(List<Box> premises, double cost) {}

    Cutter(Metrics metrics, double room, int mostLevels, int size) {
        this.metrics = metrics;
        this.room = room;
        this.mostLevels = mostLevels;
        this.nameWidth = metrics.width(List.of(partName(size / 3 + 1)));
    }

    static Token partName(int number) {
        return new Token(Token.Kind.METAVARIABLE, "𝒟" + number);
    }

    boolean fits(Box box) {
        return box.extent.width() <= room && box.levels <= mostLevels;
    }

    /** Returns a line whose premises each fit, with some of them cut off if together they do not. */
    Box fitted(Box line) {
        if (fits(line) || line.premises.isEmpty()) {
            return line;
        }
        if (line.premises.size() > MOST_PREMISES_WEIGHED) {
            return widestFirst(line);
        }
        List<Choice> choices = line.premises.foldRight(
                List.of(new Choice(List.empty(), 0)),
                (premise, later) -> options(line, premise)
                        .flatMap(own -> later.map(rest ->
                                new Choice(rest.premises().prependAll(own.premises()), own.cost() + rest.cost()))));
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Choice choice : choices) {
            Box candidate = choice.cost() < least ? line.withPremises(choice.premises(), metrics) : line;
            // Between equal cuts, the narrower result leaves more room for the lines below.
            double cost = choice.cost() + candidate.extent.width() / metrics.lineWidth() / 4;
            if (cost < least && fits(candidate)) {
                best = candidate;
                least = cost;
            }
        }
        return best != null ? best : widestFirst(line);
    }

    private List<Choice> options(Box line, Box premise) {
        Option<Term> subject = premise.formula.judgment().map(Judgment::subject);
        double cost = premise.premises.isEmpty()
                ? LEAF
                : subject.equals(line.formula.judgment().map(Judgment::subject))
                        ? NEXT_ROUND
                        : subject.exists(phrase -> phrase.category().isOfExpressions()) ? EXPRESSION : COMMAND;
        List<Choice> bareOrKept = List.of(
                new Choice(List.of(premise), 0),
                new Choice(List.of(premise.asReference(nameWidth, metrics)), cost + LOSING_THE_CONCLUSION));
        return subject.isEmpty()
                ? bareOrKept
                : bareOrKept.insert(1, new Choice(List.of(premise.asQuotation(nameWidth, metrics)), cost));
    }

    /** Cuts premises off for as long as that helps. No cut can make a conclusion fit that is too wide by itself. */
    private Box widestFirst(Box line) {
        Box fitted = line;
        double needed = Math.max(room, line.formulaWidth + line.labelWidth);
        for (Box premise : line.premises.sortBy(premise -> -premise.extent.width())) {
            if (fitted.extent.width() > needed || premise.levels >= mostLevels) {
                fitted = fitted.withPremises(
                        fitted.premises.replace(premise, premise.asReference(nameWidth, metrics)), metrics);
            }
        }
        return fitted;
    }

    /** Returns a tree and the parts that it names, in reading order: each part before those that it names. */
    static List<Box> parts(Box root) {
        List<Box> parts = List.empty();
        for (List<Box> pending = List.of(root); !pending.isEmpty(); ) {
            parts = parts.prepend(pending.head());
            pending = pending.tail().prependAll(lines(pending.head()).flatMap(line -> line.target));
        }
        return parts.reverse();
    }

    /** Returns the lines of one part in preorder. */
    public static List<Box> lines(Box part) {
        return Trees.preorder(part, line -> line.premises);
    }
}
