package imprint.tests;

import static org.assertj.core.api.Assertions.assertThat;

import imprint.agreement.Comparison.Verdict;
import imprint.agreement.CrossCheck;
import imprint.agreement.Fuzzer;
import imprint.agreement.Generator;
import imprint.agreement.Sample;
import imprint.agreement.Shrinker;
import imprint.engine.Engine;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Languages;
import imprint.language.Semantics;
import imprint.language.internal.BuiltInCompiler;
import imprint.parser.RuleFile;
import imprint.parser.Source;
import imprint.rule.Relation;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * Shows that the cross-check can fail: it runs the fuzzer on every mechanical mutant of imp's rules and compiler, and of the
 * rules in the examples' rule files.
 */
class MutationTest {
    private static final int MOST_PROGRAMS = 2000;
    private static final int PROGRAMS_FOR_AN_EQUIVALENT = 60;
    private static final int BATCH = 20;
    private static final long LIMIT = 5000;
    private static final int MOST_NODES = 12;

    private static final String COMMUTATIVE = "(step-|am-|code-)?(add|mul|mult|eq|ne|and|or)";
    private static final List<String> EQUIVALENT = List.of(
            COMMUTATIVE
                    + "(-true|-false)?: swap [abntv]\\d and [abntv]\\d in (the side condition|the conclusion's (phrase|result))",
            COMMUTATIVE + "-left: swap [ab]0' and [ab]1 in the conclusion's result",
            "(eq-true|ne-false): swap n0 and n1 in premise .'s result",
            "code-skip: drop an instruction.*");
    private static final List<String> EQUIVALENT_IN_AN_EXAMPLE = List.of(
            "(WhileTrue|step-while-true): start again afterwards",
            "W-BOOL.AND.FALSE: swap t0 and t1 .*",
            "par_sos\\^[13]: swap S\\d' and S\\d in the conclusion's result");

    /** Both of its semantics evaluate expressions by the same rules, so no comparison could show a change to those. */
    private static final Language POCKET = RuleFiles.at(Path.of(RuleFiles.POCKET));

    /** These two disagree as they stand, so a disagreement would say nothing about a mutant. */
    private static final List<String> DISAGREEING = List.of("par.rules", "wrong-repeat.rules");

    private static final List<String> FATES =
            List.of("caught", "suspected of looping", "equivalent", "refused on loading", "refused by the compiler");

    private record Fate(Mutant mutant, String kind, int programs, int nodes) {}

    @Test
    void everyMutantThatChangesBehaviourIsCaughtAndShrunk() throws IOException {
        List<Fate> ofImp = inParallel(
                Languages.imp().rules().flatMap(Mutant::allOf),
                mutant -> fateOf(mutant, Languages.imp(), EQUIVALENT, false));
        List<Fate> ofPocket = inParallel(
                POCKET.rules()
                        .filter(rule -> !rule.conclusion().form().get().name().equals("eval"))
                        .flatMap(Mutant::allOf),
                mutant -> fateOf(mutant, POCKET, List.empty(), false));
        List<Fate> ofExamples = List.empty();
        for (String file : List.of(new File(Invocation.example("rules")).list())
                .filter(name -> name.endsWith(".rules"))
                .sorted()) {
            Language language = RuleFile.read(
                            Source.of(file, Files.readString(Path.of(Invocation.example("rules/" + file)))))
                    .language();
            List<Mutant> mutants = language.rules()
                    .filter(rule -> language.base()
                            .exists(base -> !Languages.named(base)
                                    .rules()
                                    .map(BuiltInCompiler::anonymous)
                                    .contains(BuiltInCompiler.anonymous(rule))))
                    .flatMap(Mutant::allOf);
            ofExamples = ofExamples.appendAll(inParallel(
                    mutants, mutant -> fateOf(mutant, language, EQUIVALENT_IN_AN_EXAMPLE, DISAGREEING.contains(file))));
        }
        assertThat(ofImp.appendAll(ofExamples)
                        .appendAll(ofPocket)
                        .filter(fate -> !FATES.contains(fate.kind()) || fate.nodes() > MOST_NODES)
                        .mkString("\n"))
                .isEmpty();
        List<List<Fate>> columns = List.of(ofImp, ofExamples, ofPocket);
        List<String> figures = FATES.map(kind -> row(
                        kind,
                        columns.map(fates -> fates.count(fate -> fate.kind().equals(kind)))))
                .append(row("all", columns.map(List::size)))
                .append(row(
                        "most programs until one is found",
                        columns.map(fates -> fates.map(Fate::programs).max().get())))
                .append(row(
                        "most syntax nodes after shrinking",
                        columns.map(fates -> fates.map(Fate::nodes).max().get())));
        assertThat(Files.readString(Invocation.PROJECT.resolve("docs/testing.md")))
                .contains(figures.mkString("\n"));
    }

    private static String row(String heading, List<Integer> figures) {
        return figures.mkString("| " + heading + " | ", " | ", " |");
    }

    private static List<Fate> inParallel(List<Mutant> mutants, Function<Mutant, Fate> fate) {
        return List.ofAll(mutants.toJavaParallelStream().map(fate).toList());
    }

    /** The arguments for the equivalent mutants are in docs/testing.md. */
    private static Fate fateOf(Mutant mutant, Language original, List<String> equivalent, boolean disagreesAlready) {
        Option<Language> language = mutant.applyTo(original);
        if (language.isEmpty()) {
            return new Fate(mutant, "refused on loading", 0, 0);
        }
        Term phrase = Terms.replace(mutant.original().conclusion().subject(), MutationTest::example);
        if (mutant.original().relation() == Relation.CODE
                && crossCheck(language.get())
                        .compare(phrase, State.EMPTY)
                        .machineLeftOut()
                        .isDefined()) {
            return new Fate(mutant, "refused by the compiler", 0, 0);
        }
        boolean isEquivalent = equivalent.exists(mutant.toString()::matches);
        int programs = isEquivalent ? PROGRAMS_FOR_AN_EQUIVALENT : MOST_PROGRAMS;
        Option<Fate> found = disagreesAlready
                ? byAnotherVerdict(mutant, original, language.get(), programs)
                : byFuzzing(mutant, language.get(), programs);
        assertThat(isEquivalent && found.isDefined())
                .as(mutant + " is claimed to be equivalent")
                .isFalse();
        return found.getOrElse(new Fate(mutant, isEquivalent ? "equivalent" : "survived", 0, 0));
    }

    private static Option<Fate> byFuzzing(Mutant mutant, Language language, int programs) {
        Fuzzer fuzzer = Fuzzer.of(language).limitedTo(LIMIT);
        for (int first = 0; first < programs; first += BATCH) {
            Fuzzer.Findings findings = fuzzer.withSuspectShrunk(fuzzer.search(1, first, first + BATCH));
            int tried = first + findings.report().programs();
            Option<Fate> fate = findings.report()
                    .counterexample()
                    .map(sample -> new Fate(
                            mutant,
                            caught(mutant, language, sample, fuzzer.higherLimit()),
                            tried,
                            Terms.size(sample.program())))
                    .orElse(() -> findings.suspect()
                            .map(sample ->
                                    new Fate(mutant, "suspected of looping", tried, Terms.size(sample.program()))));
            if (fate.isDefined()) {
                return fate;
            }
        }
        return Option.none();
    }

    /**
     * Where a command's rule has been changed, the culprit must be a node of that command. One that is a final configuration takes no step by
     * itself, so no change to a small-step rule can keep the steps from reproducing it.
     */
    private static String caught(Mutant mutant, Language language, Sample sample, long limit) {
        Term phrase = mutant.original().conclusion().subject();
        Option<Term> culprit = CrossCheck.of(Engine.of(language).limitedTo(limit))
                .analyse(sample.program(), sample.state())
                .culprit()
                .map(found -> found.subtree().conclusion().subject());
        Option<Construct> changed = Option.some(
                        Terms.isTuple(phrase) ? phrase.children().head() : phrase)
                .filter(command -> command instanceof Node && command.category().isOfCommands())
                .filter(command -> mutant.original().relation() != Relation.VALUE)
                .filter(command -> mutant.original().relation() != Relation.SMALL || !takesNoStep(language, command))
                .map(command -> ((Node) command).construct());
        return changed.forAll(construct -> culprit.exists(construct::heads))
                ? "caught"
                : "blamed on " + culprit.map(language.printer()::print).getOrElse("nothing") + " in "
                        + language.printer().print(sample.program());
    }

    private static boolean takesNoStep(Language language, Term command) {
        if (!Terms.metavariables(command).isEmpty() || !language.runs(Semantics.SMALL, command)) {
            return false;
        }
        Run alone = Engine.of(language).limitedTo(LIMIT).run(Semantics.SMALL, command, State.EMPTY);
        return alone.steps() == 0 && alone.outcome() instanceof Outcome.Final;
    }

    /** Looks for a program on which the original's semantics agree and the mutant's do not. */
    private static Option<Fate> byAnotherVerdict(Mutant mutant, Language original, Language language, int programs) {
        CrossCheck before = crossCheck(original);
        CrossCheck after = crossCheck(language);
        Predicate<Sample> tellsApart =
                sample -> before.compare(sample.program(), sample.state()).verdict() == Verdict.AGREE
                        && after.compare(sample.program(), sample.state()).verdict() == Verdict.DISAGREE;
        Generator generator = Generator.of(original);
        return List.range(0, programs)
                .find(seed -> tellsApart.test(generator.sample(seed)))
                .map(seed -> new Fate(
                        mutant,
                        "caught",
                        seed + 1,
                        Terms.size(Shrinker.of(original)
                                .shrink(generator.sample(seed), tellsApart)
                                .program())));
    }

    private static CrossCheck crossCheck(Language language) {
        return CrossCheck.of(Engine.of(language).limitedTo(LIMIT));
    }

    private static Term example(Term part) {
        if (!(part instanceof Metavariable)) {
            return part;
        }
        return part.sort() == Sort.COMMAND
                ? Constructs.SKIP.of()
                : part.sort() == Sort.BOOLEAN ? Bool.TRUE : part.sort() == Sort.NAME ? Name.of("x") : Int.of(1);
    }
}
