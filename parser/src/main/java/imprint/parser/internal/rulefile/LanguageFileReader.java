package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.language.Values;
import imprint.language.internal.BuiltInCompiler;
import imprint.notation.Notation;
import imprint.parser.RuleFile;
import imprint.parser.Source;
import imprint.parser.Warning;
import imprint.parser.internal.earley.DeclaredReader;
import imprint.parser.internal.earley.TextKind;
import imprint.parser.internal.program.Misreadings;
import imprint.parser.internal.scanning.Lines;
import imprint.rule.Condition;
import imprint.rule.Rule;
import imprint.rule.RuleException;
import imprint.rule.internal.Schedule;
import imprint.term.JudgmentForm;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.Function;

/** Reads a rule file in format 2: first all that it declares, wherever that stands, and then its rules in their order. */
public final class LanguageFileReader {
    private final Lines main;
    private final List<Directive> all;
    private final RuleList ruleList = new RuleList();
    private final ArrayList<Warning> warnings = new ArrayList<>();
    private final HashMap<Lines, DeclaredReader> readers = new HashMap<>();

    /** Takes the file, and what finds the files that it imports by their paths from its folder. */
    public LanguageFileReader(Lines main, Function<String, Option<Source>> files) {
        this.main = main;
        this.all = new Directives(files).of(main);
    }

    public static boolean takes(Lines lines) {
        return lines.all.headOption().exists(first -> lines.firstWord(first).equals("language"));
    }

    public RuleFile read() {
        Language declared = declarations();
        HashMap<Directive, List<RuleReader.Written>> written = new HashMap<>();
        all.forEach(line -> written.put(line, rulesOf(line, declared)));
        boolean isMixed = declared.reader() == ProgramReader.DECLARED
                && named("values").isEmpty()
                && List.ofAll(written.values())
                        .flatMap(some -> some)
                        .exists(rule -> new CallSorts(declared, rule.rule()).treatsStatesAsMixed());
        Language language = isMixed ? declared.withValues(Values.MIXED) : declared;
        for (Directive line : all) {
            for (RuleReader.Written rule : written.getOrDefault(line, List.empty())) {
                language = ruleList.add(
                        language,
                        runnable(language, rule, line),
                        line.lines(),
                        line.heading(),
                        warning -> warnings.add(line.inMainFile(warning)));
            }
            language = line.word().equals("remove")
                    ? RuleList.remove(language, line.lines(), line.rest())
                    : line.word().equals("rename") ? RuleList.rename(language, line.lines(), line.rest()) : language;
        }
        for (Directive line : named("start").appendAll(named("final"))) {
            RunDeclarations run = new RunDeclarations(line, readerFor(line, declared));
            language = line.word().equals("start") ? run.withStart(language) : run.withEnding(language);
        }
        warnings.addAll(new Omissions(language, all)
                .warnings()
                .appendAll(Misreadings.inRuleFile(main.source))
                .asJava());
        return new RuleFile(
                BuiltInCompiler.keptIfStillRight(language),
                List.ofAll(warnings).distinct().sortBy(warning -> warning.span().start()));
    }

    private List<Directive> named(String... words) {
        return all.filter(line -> List.of(words).contains(line.word()));
    }

    private Language declarations() {
        Language language = Headers.of(all);
        language = language.withSignature(SortDeclarations.read(language.signature(), named("sort")));
        language = new SyntaxDeclarations(language.signature(), named("syntax"), warnings::add).addTo(language);
        Language phrases = language.withNotation(named("notation").foldLeft(language.notation(), Forms::notation));
        Omissions.requirePhrases(phrases.signature(), named("sort"));
        Function<List<String>, Language> withJudgments = steps -> phrases.withSignature(
                new JudgmentDeclarations(phrases, steps, warnings::add).read(named("judgment", "function")));
        // Which judgments are steps shows only in the start lines, and those cannot be read without the judgments.
        Language draft = withJudgments.apply(List.empty());
        List<String> steps = named("start")
                .map(line -> new RunDeclarations(line, readerFor(line, draft)))
                .filter(RunDeclarations::startsSteps)
                .flatMap(start -> start.asked().form())
                .map(JudgmentForm::name);
        readers.clear();
        return steps.isEmpty() ? draft : withJudgments.apply(steps);
    }

    /** A bundled fragment is in the standard notation, whatever the language that imports it. */
    private DeclaredReader readerFor(Directive line, Language language) {
        return readers.computeIfAbsent(
                line.lines(),
                lines -> new DeclaredReader(
                        language,
                        line.isBundled() ? Notation.STANDARD : language.notation(),
                        TextKind.RULE,
                        lines.source,
                        lines.text));
    }

    private List<RuleReader.Written> rulesOf(Directive line, Language language) {
        return switch (line.word()) {
            case "rule" ->
                List.of(new RuleReader(line.lines(), new HypothesisReader.Declared(readerFor(line, language)))
                        .read(line.heading(), line.body()));
            case "operands" ->
                new OperandRules(line, readerFor(line, language), language)
                        .read()
                        .map(rule -> new RuleReader.Written(
                                rule._1(), LinkedHashMap.of(rule._1().conclusion(), rule._2())));
            case "judgment" ->
                JudgmentDeclarations.repetition(language.signature(), line)
                        .map(rule -> new RuleReader.Written(rule, LinkedHashMap.empty()));
            default -> List.empty();
        };
    }

    private static RuleReader.Written runnable(Language language, RuleReader.Written written, Directive line) {
        Rule rule = line.isBundled() ? inLettersOf(language.notation().style(), written.rule()) : written.rule();
        // As it is written, a rule that cannot be run is explained in its author's own metavariables.
        Rule regrouped = isRunnable(rule)
                ? rule
                : new Rule(
                        rule.name(),
                        rule.premises(),
                        rule.conditions().map(condition -> new Condition(asOneEquation(condition.formula()))),
                        rule.conclusion(),
                        rule.isAddition());
        return new RuleReader.Written(
                isRunnable(regrouped) ? new CallSorts(language, regrouped).tested() : rule, written.lines());
    }

    private static boolean isRunnable(Rule rule) {
        try {
            Schedule.requireRunnable(rule);
            return true;
        } catch (RuleException fault) {
            return false;
        }
    }

    /** Reads {@code t = t1 and t2} as an equation that determines t, although = binds more tightly than and. */
    private static Term asOneEquation(Term formula) {
        if (!Primitive.AND.heads(formula) && !Primitive.OR.heads(formula)) {
            return formula;
        }
        Term first = asOneEquation(formula.children().head());
        boolean isEquation = (Primitive.EQUAL.heads(first) || Primitive.IDENTICAL.heads(first))
                && first.children().head() instanceof Metavariable
                && first.children().last().sort() != Sort.NUMBER;
        return isEquation
                ? Terms.withChildren(
                        first,
                        first.children()
                                .update(
                                        1,
                                        Terms.withChildren(
                                                formula,
                                                formula.children()
                                                        .update(
                                                                0,
                                                                first.children().last()))))
                : formula;
    }

    /** A fragment's states and commands take the letters of the book that imports it. */
    private static Rule inLettersOf(Notation.Style style, Rule rule) {
        return rule.map(pattern -> Terms.replace(
                pattern,
                part -> part instanceof Metavariable variable
                                && (part.sort() == Sort.STATE || part.sort() == Sort.COMMAND)
                        ? new Metavariable(
                                (part.sort() == Sort.STATE ? style.stateLetter() : style.commandLetter())
                                        + variable.suffix(),
                                part.sort())
                        : part));
    }
}
