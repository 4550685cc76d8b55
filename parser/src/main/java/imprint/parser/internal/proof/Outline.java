package imprint.parser.internal.proof;

import imprint.check.Proof;
import imprint.parser.internal.program.PrattParser;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.Lines.Line;
import imprint.parser.internal.scanning.Spellings;
import imprint.parser.internal.scanning.SyntaxError;
import imprint.rule.Configuration;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.internal.RuleNames;
import imprint.term.Category;
import imprint.term.Limit;
import imprint.term.LimitException;
import imprint.term.Name;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;

/** Reads an outline: one judgment a line, with its premises indented under it. */
public final class Outline {
    private static final long NODES_ALLOWED = 2_000_000;
    private static final long NODES_PER_CHARACTER = 20;

    private final PrattParser parser;
    private final Lines lines;
    private final State initial;
    private final LineReader judgments;
    private final HashSet<String> names = new HashSet<>();
    private final Deque<Open> path = new ArrayDeque<>();
    private List<Proof.Line> roots = List.empty();
    private List<String> expressionNames = List.empty();
    private long syntaxNodes;
    private Option<Configuration> reached = Option.none();

    /** A line whose premises are still being read. */
    private static final class Open {
        final Line line;
        final Option<Judgment> judgment;
        final Option<String> rule;
        List<Proof.Line> premises = List.empty();
        int premiseIndentation = -1;

        Open(Line line, Option<Judgment> judgment, Option<String> rule) {
            this.line = line;
            this.judgment = judgment;
            this.rule = rule;
        }
    }

    /** Takes the state that a first judgment is in if it is written without one. */
    public Outline(PrattParser parser, Lines lines, State initial) {
        this.initial = initial;
        this.parser = parser;
        this.lines = lines;
        this.judgments = new LineReader(parser, lines.source);
    }

    public Proof read() {
        List<Line> others = List.empty();
        for (Line line : lines.all) {
            if (isDefinition(line)) {
                define(lines.afterFirstWord(line));
            } else {
                others = others.prepend(line);
            }
        }
        if (others.isEmpty()) {
            throw new SyntaxError(
                    lines.source, new Span(0, 0), "there is no judgment here, so there is nothing to check");
        }
        others.reverse().forEach(this::add);
        closeDownTo(0);
        return new Proof(roots.reverse());
    }

    private boolean isDefinition(Line line) {
        String rest = lines.textOf(lines.afterFirstWord(lines.afterFirstWord(line)));
        return List.of("let", "where").contains(lines.firstWord(line))
                && !lines.firstWord(lines.afterFirstWord(line)).isEmpty()
                && rest.startsWith("=")
                && !(judgments.isReserved(lines.firstWord(line)) && beginsPhrase(line));
    }

    /** Where let is a keyword, {@code let x = 1 in x} begins a phrase: what follows its equals sign is no term by itself. */
    private boolean beginsPhrase(Line line) {
        return !judgments.isTerm(
                new Span(lines.afterFirstWord(lines.afterFirstWord(line)).start() + 1, line.end()));
    }

    private void define(Line definition) {
        judgments.clear();
        String name = Spellings.withPlainDigits(lines.firstWord(definition));
        Span body = new Span(lines.afterFirstWord(definition).start() + 1, definition.end());
        Term meaning = judgments.define(name, body).head();
        if (judgments.isReserved(name)) {
            throw lines.error(definition, "'" + name + "' is a keyword, so it cannot name anything else");
        }
        if (meaning instanceof Name other) {
            throw lines.error(definition, "'" + other + "' names nothing yet; define it on an earlier line");
        }
        expressionNames = Sort.EXPRESSION.includes(meaning.sort())
                        || parser.grammar.language.signature().includes(meaning.category(), Category.of(Sort.NAME))
                ? expressionNames.prepend(name)
                : expressionNames;
        if (Terms.size(meaning) > NODES_ALLOWED + lines.text.length()) {
            throw tooLarge();
        }
        if (!names.add(name)) {
            throw lines.error(definition, "'" + name + "' is named twice");
        }
    }

    private void add(Line line) {
        judgments.clear();
        int by = lastBy(line);
        judgments.understand(stateAt(line), by > 0 ? lines.textOf(line.from(by + "by".length())) : "");
        Open read = Option.when(by > 0, by)
                .flatMap(at -> cited(line.upTo(at), line.from(at + "by".length())))
                .orElse(() -> content(line, Option.none()))
                .orElse(() -> labelAt(line).flatMap(at -> cited(line.upTo(at), line.from(at))))
                .getOrElseThrow(() -> judgments.error(by > 0 ? line.upTo(by).span() : line.span()));
        while (!path.isEmpty() && path.element().line.indentation() >= read.line.indentation()) {
            closeDownTo(path.size() - 1);
        }
        if (!path.isEmpty()) {
            Open parent = path.element();
            if (parent.premiseIndentation > line.indentation()) {
                throw lines.error(
                        line, "this line's indentation matches no line above it, so it is unclear whose premise it is");
            }
            parent.premiseIndentation = line.indentation();
        } else {
            reached = read.judgment.flatMap(
                    step -> step.result().equals(Proof.NO_STEP) ? Option.some(step.start()) : step.next());
        }
        path.push(read);
        for (Judgment judgment : read.judgment) {
            count(judgment);
            requireOneMeaningEach(line, judgment);
        }
    }

    /** Returns the state that a premise is in if it names none: that which the premise before it leaves, or else its conclusion's. */
    private Term stateAt(Line line) {
        Option<Judgment> before = Option.none();
        for (Open open : path) {
            if (open.line.indentation() < line.indentation()) {
                return before.map(judgment -> judgment.result() instanceof State ? judgment.result() : judgment.state())
                        .orElse(open.judgment.map(Judgment::state))
                        .filter(State.class::isInstance)
                        .getOrElse(initial);
            }
            before = open.judgment.filter(judgment -> judgment.relation() == Relation.BIG);
        }
        return initial;
    }

    /**
     * Rejects a state with a variable that {@code let} has also defined as an expression: phrases would read it as the
     * expression.
     */
    private void requireOneMeaningEach(Line line, Judgment judgment) {
        for (String name : expressionNames.filter(judgment.start().knownState().bindings()::containsKey)) {
            throw lines.error(
                    line, "'" + name + "' is a variable here, but it also names an expression; give that another name");
        }
    }

    /** Limits the total size of the judgments, since {@code let} names can expand a short text into huge phrases. */
    private void count(Judgment judgment) {
        syntaxNodes += judgment.parts().map(Terms::size).sum().longValue();
        if (syntaxNodes > NODES_ALLOWED + NODES_PER_CHARACTER * lines.text.length()) {
            throw tooLarge();
        }
    }

    private static LimitException tooLarge() {
        return new LimitException(
                Limit.FILE_SIZE, "with its names written out, this proof has millions of syntax nodes");
    }

    /** Reads a judgment with the name of its rule. Side conditions may follow the name, as derivations print them. */
    private Option<Open> cited(Line judgment, Line label) {
        int nameStart = label.end()
                - lines.text
                        .substring(label.start(), label.end())
                        .stripLeading()
                        .length();
        Option<Line> condition = List.range(nameStart + 1, label.end())
                .filter(at -> Character.isWhitespace(lines.text.charAt(at - 1)))
                .map(label::from)
                .find(rest -> lines.firstWord(rest).equals("if")
                        && !lines.textOf(lines.afterFirstWord(rest)).isEmpty());
        String name =
                lines.textOf(condition.map(rest -> label.upTo(rest.start())).getOrElse(label));
        Option<Open> read = content(
                judgment,
                Option.some(condition.isDefined() && name.endsWith(",") ? name.substring(0, name.length() - 1) : name));
        for (Open open : read) {
            condition.forEach(rest -> open.premises = open.premises.prependAll(
                    sideConditions(lines.afterFirstWord(rest)).reverse()));
        }
        return read;
    }

    private List<Proof.Line> sideConditions(Line text) {
        return judgments
                .conditions(text.span())
                .map(condition -> new Proof.Line(text.number(), Option.some(condition), Option.none(), List.empty()));
    }

    /** Returns where a rule's name stands without "by" at the end of a line, as in Imprint's own sequences. */
    private Option<Integer> labelAt(Line line) {
        // A name may have a space in it, as (op +) does.
        return lines.words(line)
                .takeRight(2)
                .reverse()
                .map(Line::start)
                .find(start -> !RuleNames.meantBy(lines.textOf(line.from(start)), parser.grammar.language.rules())
                        .isEmpty());
    }

    /** Returns the offset of the word "by" that a rule's name follows, or -1. */
    private int lastBy(Line line) {
        for (int at = line.end() - "by ?".length(); at > line.start(); at--) {
            if (lines.text.startsWith("by", at)
                    && Character.isWhitespace(lines.text.charAt(at - 1))
                    && Character.isWhitespace(lines.text.charAt(at + 2))) {
                return at;
            }
        }
        return -1;
    }

    private Option<Open> content(Line line, Option<String> rule) {
        Span span = line.span();
        if (lines.textOf(line).equals("?")) {
            return Option.some(new Open(line, Option.none(), rule));
        }
        return judgments
                .judgment(span)
                .map(judgment -> new Open(line, Option.some(judgment), rule))
                .orElse(() -> reached.flatMap(start -> judgments.continuation(span, start))
                        .map(step -> continued(line, step, rule)))
                .orElse(() -> judgments
                        .configuration(span)
                        .map(start -> new Open(line, Option.some(start.to(Proof.NO_STEP)), rule)))
                .orElse(() -> judgments.condition(span).map(condition -> new Open(line, Option.some(condition), rule)));
    }

    /**
     * A line that begins with its arrow is a step of the sequence however it is indented. If it continues a lone
     * configuration, the two are one step, so a name or lines that were written with the configuration are that step's.
     */
    private Open continued(Line line, Judgment step, Option<String> rule) {
        int indentation = path.getLast().line.indentation();
        closeDownTo(0);
        Option<Proof.Line> opening = roots.headOption()
                .filter(before ->
                        before.judgment().exists(judgment -> judgment.result().equals(Proof.NO_STEP)));
        Option<String> earlierName = opening.flatMap(Proof.Line::rule);
        if (rule.isDefined() && earlierName.exists(name -> !RuleNames.areAlike(name, rule.get()))) {
            throw lines.error(
                    line,
                    "this step has two names, here and on line " + opening.get().number() + "; leave one out");
        }
        Open open = new Open(
                new Line(line.number(), indentation, line.start(), line.end()),
                Option.some(step),
                rule.orElse(earlierName));
        for (Proof.Line configuration : opening) {
            roots = roots.tail();
            open.premises = configuration.premises().reverse();
        }
        return open;
    }

    private void closeDownTo(int depth) {
        while (path.size() > depth) {
            Open done = path.pop();
            Proof.Line line = new Proof.Line(done.line.number(), done.judgment, done.rule, done.premises.reverse());
            if (path.isEmpty()) {
                roots = roots.prepend(line);
            } else {
                path.element().premises = path.element().premises.prepend(line);
            }
        }
    }
}
