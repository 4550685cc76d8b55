package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.parser.internal.assertion.Bracketed;
import imprint.parser.internal.assertion.TripleReader;
import imprint.parser.internal.program.Grammar;
import imprint.parser.internal.program.PrattParser;
import imprint.parser.internal.program.Scope;
import imprint.parser.internal.scanning.Scanner;
import imprint.parser.internal.scanning.SyntaxError;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.internal.Triple;
import imprint.term.Span;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/** Reads the {@code hoare} lines of a rule file. A rule's commands are read as in format 1, and its assertions by their own reader. */
final class HoareRules implements HypothesisReader {
    private static final String ALSO_TOTAL = "(also total";

    private final Directive line;
    private final PrattParser commands;
    private final TripleReader triples;

    HoareRules(Directive line, Language language) {
        if (language.reader() != ProgramReader.TEXTBOOK) {
            throw line.error(line.heading(), "Hoare rules are for a language that extends one of the books");
        }
        this.line = line;
        this.commands = new PrattParser(
                new Grammar(language),
                new Scanner(line.lines().source, line.lines().text),
                new Scope.OfRule(language),
                false);
        this.triples = TripleReader.ofRules(language);
    }

    /** Returns the language with the rule, which replaces one of the same name and kind. */
    Language addedTo(Language language) {
        String heading = line.lines()
                .text
                .substring(line.heading().start(), line.heading().end());
        int mark = heading.indexOf(ALSO_TOTAL);
        Rule read = new RuleReader(line.lines(), this)
                .read(
                        mark < 0
                                ? line.heading()
                                : line.heading().upTo(line.heading().start() + mark),
                        line.body())
                .rule();
        Rule rule = line.isAddition() ? read.asAddition() : read;
        List<Rule> rules = List.of(rule)
                .appendAll(Option.when(mark >= 0, () -> total(rule, heading.substring(mark + ALSO_TOTAL.length()))));
        return language.withHoareRules(rules.foldLeft(language.hoareRules(), HoareRules::replacing));
    }

    private Rule total(Rule partial, String rest) {
        if (!rest.equals(")") && !(rest.startsWith(" as ") && rest.endsWith(")") && rest.length() > " as )".length())) {
            throw line.error(line.heading(), "expected (also total), or (also total as NAME)");
        }
        UnaryOperator<Judgment> total = judgment -> Triple.of(judgment)
                .map(triple -> new Triple(triple.pre(), triple.command(), triple.post(), true).judgment())
                .getOrElse(judgment);
        return new Rule(
                rest.equals(")")
                        ? partial.name()
                        : Forms.unquoted(rest.substring(" as ".length(), rest.length() - 1)
                                .strip()),
                partial.premises().map(total),
                partial.conditions(),
                total.apply(partial.conclusion()),
                partial.isAddition());
    }

    private static List<Rule> replacing(List<Rule> rules, Rule added) {
        int index = rules.indexWhere(
                old -> old.name().equals(added.name()) && old.conclusion().hasFormOf(added.conclusion()));
        return index < 0 ? rules.append(added) : rules.update(index, added);
    }

    @Override
    public void clear() {
        commands.scanner.complaints.clear();
    }

    /** An implication without "if" before it stands among the premises. */
    @Override
    public Option<Judgment> judgment(Span span) {
        String text = line.lines().text.substring(span.start(), span.end()).stripTrailing();
        if (Bracketed.at(text, 0).isDefined()) {
            return TripleReader.bounds(text)
                    .filter(bounds -> bounds._2().end() == text.length())
                    .map(bounds -> triples.triple(
                                    line.lines().source, line.lines().text, span.start(), bounds, this::command)
                            .judgment());
        }
        boolean isConclusion = line.body()
                        .dropRightWhile(own -> line.lines().firstWord(own).equals("if"))
                        .last()
                        .start()
                == span.start();
        return Option.when(!isConclusion && !text.startsWith("if "), span)
                .flatMap(this::formulas)
                .filter(all -> all.size() == 1)
                .map(all -> Triple.stating(all.head()));
    }

    private Term command(Span span) {
        return Option.of(commands.whole(span.start(), span.end(), commands.commands::sequence))
                .getOrElseThrow(() -> commands.scanner.complaints.error(List.empty()));
    }

    @Override
    public Option<Judgment> equation(Span span) {
        return Option.none();
    }

    @Override
    public Option<List<Term>> formulas(Span span) {
        return Option.some(triples.conditions(line.lines().source, line.lines().text, span));
    }

    @Override
    public SyntaxError error(Span span, boolean isCondition) {
        return new SyntaxError(line.lines().source, span, "expected a triple, such as {P} c {Q}");
    }
}
