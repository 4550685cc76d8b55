package imprint.render.internal.layout;

import imprint.notation.Token;
import imprint.term.Term;
import imprint.term.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.function.UnaryOperator;

/**
 * Cuts a tree into parts that fit, from the leaves down. Where a line and what stands above it no longer fit, it takes
 * the cheapest way to put some premises into parts of their own; the next round of a loop is the cheapest of all. A cut that one round
 * needs is then made in every round.
 */
public final class Cutter {
    /** A part with no more judgments than this is hardly worth its name. */
    static final int SMALL_PART = 3;

    private static final int MOST_PREMISES_WEIGHED = 4;
    private static final int MOST_PASSES = 4;
    private static final int MOST_TIMES_WEIGHED = 3;
    private static final double NEXT_ROUND = 0.6;
    private static final double COMMAND = 1;
    private static final double EXPRESSION = 1.3;
    private static final double SMALLNESS = 1.5;
    private static final double LEAF = 4;
    private static final double LOSING_THE_CONCLUSION = 100;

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

    private boolean fits(Box box) {
        return box.extent.width() <= room && box.levels <= mostLevels;
    }

    /** Returns a tree in which references stand for the parts that are cut off. */
    Box cut(Box whole) {
        if (fits(whole)) {
            return whole;
        }
        Repetitions repetitions = new Repetitions(whole);
        HashSet<Repetitions.Place> everywhere = new HashSet<>();
        for (int pass = 1; ; pass++) {
            HashSet<Repetitions.Place> found = new HashSet<>();
            Box tree = Trees.<Box, Box>fold(whole, line -> line.premises, (line, above) -> {
                List<Option<Repetitions.Place>> places = repetitions.placesAbove(line);
                List<Box> premises = above.zipWith(
                        places, (premise, place) -> cutAlike(line, premise, place.exists(everywhere::contains)));
                Box fitted = fitted(
                        line.withPremises(premises, metrics),
                        places.map(place -> place.map(repetitions::timesOf).getOrElse(1)));
                fitted.premises
                        .zip(places)
                        .filter(pair -> pair._1().isCutOff())
                        .forEach(pair -> pair._2().forEach(found::add));
                return fitted;
            });
            if (!everywhere.addAll(found) || pass == MOST_PASSES) {
                return tree;
            }
        }
    }

    private Box cutAlike(Box line, Box premise, boolean isCutInOtherRounds) {
        return isCutInOtherRounds || beginsCutLoop(line, premise) ? quoted(premise) : premise;
    }

    /** Returns whether a premise is the first round of a loop whose later rounds are in parts of their own. */
    private static boolean beginsCutLoop(Box line, Box premise) {
        Box last = premise;
        while (goesRound(last)) {
            last = last.premises.last();
        }
        return last.role == Box.Role.QUOTATION
                && last.premises.head().target.exists(Cutter::goesRound)
                && !premise.subject().equals(line.subject());
    }

    private static boolean goesRound(Box line) {
        return line.subject().isDefined()
                && line.premises.lastOption().exists(last -> last.subject().equals(line.subject()));
    }

    /**
     * Returns a line whose premises each fit, with some of them cut off if together they do not.
     *
     * @param times for each premise, in how many rounds a cut there would be made
     */
    private Box fitted(Box line, List<Integer> times) {
        if (fits(line) || line.premises.forAll(Box::isLabel)) {
            return line;
        }
        if (line.premises.size() > MOST_PREMISES_WEIGHED) {
            return widestFirst(line);
        }
        List<Choice> choices = line.premises
                .zip(times)
                .foldRight(
                        List.of(new Choice(List.empty(), 0)),
                        (premise, later) -> options(line, premise._1(), Math.min(premise._2(), MOST_TIMES_WEIGHED))
                                .flatMap(own -> later.map(rest -> new Choice(
                                        rest.premises().prependAll(own.premises()), own.cost() + rest.cost()))));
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

    private List<Choice> options(Box line, Box premise, int times) {
        Option<Term> subject = premise.subject();
        double kind = subject.equals(line.subject())
                ? NEXT_ROUND
                : subject.exists(phrase -> phrase.category().isOfExpressions()) ? EXPRESSION : COMMAND;
        double cost =
                premise.judgments <= 1 ? LEAF : premise.judgments <= SMALL_PART ? times * (kind + SMALLNESS) : kind;
        return List.of(
                new Choice(List.of(premise), 0),
                new Choice(List.of(quoted(premise)), cost),
                new Choice(List.of(bare(premise)), cost + LOSING_THE_CONCLUSION));
    }

    private Box quoted(Box premise) {
        return premise.isCutOff() || premise.formula.judgment().isEmpty()
                ? premise
                : premise.asQuotation(nameWidth, metrics);
    }

    private Box bare(Box premise) {
        return premise.role == Box.Role.QUOTATION
                ? premise.premises.head()
                : premise.isCutOff() ? premise : premise.asReference(nameWidth, metrics);
    }

    /** Cuts premises off for as long as that helps. No cut can make a conclusion fit that is too wide by itself. */
    private Box widestFirst(Box line) {
        Box fitted = line;
        double needed = Math.max(room, line.formulaWidth + line.labelWidth);
        for (UnaryOperator<Box> cut : List.<UnaryOperator<Box>>of(this::quoted, this::bare)) {
            for (Box premise : fitted.premises.sortBy(premise -> -premise.extent.width())) {
                Box rest = cut.apply(premise);
                if ((fitted.extent.width() > needed && rest.extent.width() < premise.extent.width())
                        || premise.levels >= mostLevels) {
                    fitted = fitted.withPremises(fitted.premises.replace(premise, rest), metrics);
                }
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
