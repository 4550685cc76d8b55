package imprint.tests;

import static org.assertj.core.api.Assertions.assertThat;

import imprint.agreement.CrossCheck;
import imprint.agreement.Fuzzer;
import imprint.engine.Engine;
import imprint.language.Language;
import imprint.language.Languages;
import imprint.rule.Relation;
import imprint.term.Bool;
import imprint.term.Constructs;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Shows that the cross-check can fail: it runs the fuzzer on every mechanical mutant of imp's rules and compiler. */
class MutationTest {
    private static final int MOST_PROGRAMS = 2000;
    private static final int PROGRAMS_FOR_AN_EQUIVALENT = 60;
    private static final int MOST_NODES = 12;
    private static final String COMMUTATIVE = "(step-|am-|code-)?(add|mul|mult|eq|ne|and|or)";
    private static final List<String> EQUIVALENT = List.of(
            COMMUTATIVE
                    + "(-true|-false)?: swap [abntv]\\d and [abntv]\\d in (the side condition|the conclusion's (phrase|result))",
            COMMUTATIVE + "-left: swap [ab]0' and [ab]1 in the conclusion's result",
            "(eq-true|ne-false): swap n0 and n1 in premise .'s result",
            "code-skip: drop an instruction.*");

    private record Fate(String kind, int programs, int nodes) {}

    @Test
    void everyMutantThatChangesBehaviourIsCaughtAndShrunk() throws IOException {
        List<Mutant> mutants = Languages.imp().rules().flatMap(Mutant::allOf);
        List<Fate> fates = List.ofAll(
                mutants.toJavaParallelStream().map(MutationTest::fateOf).toList());

        assertThat(mutants.zip(fates)
                        .filter(pair ->
                                pair._2().kind().equals("survived") || pair._2().nodes() > MOST_NODES)
                        .mkString("\n"))
                .isEmpty();
        List<String> figures = fates.groupBy(Fate::kind)
                .toList()
                .map(group -> "| " + group._1() + " | " + group._2().size() + " |")
                .append("| all | " + fates.size() + " |")
                .append("within " + fates.map(Fate::programs).max().get() + " programs")
                .append("at most " + fates.map(Fate::nodes).max().get() + " syntax nodes");
        assertThat(Files.readString(Invocation.PROJECT.resolve("docs/testing.md")))
                .contains(figures);
    }

    private static Fate fateOf(Mutant mutant) {
        Option<Language> language = mutant.applyTo(Languages.imp());
        if (language.isEmpty()) {
            return new Fate("refused on loading", 0, 0);
        }
        Term phrase = Terms.replace(mutant.original().conclusion().subject(), MutationTest::example);
        if (mutant.original().relation() == Relation.CODE
                && CrossCheck.of(Engine.of(language.get()).limitedTo(5000))
                        .compare(phrase, State.EMPTY)
                        .machineLeftOut()
                        .isDefined()) {
            return new Fate("refused by the compiler", 0, 0);
        }
        boolean isEquivalent = isEquivalent(mutant);
        Fuzzer.Report report = Fuzzer.of(language.get())
                .limitedTo(5000)
                .run(1, 0, isEquivalent ? PROGRAMS_FOR_AN_EQUIVALENT : MOST_PROGRAMS);
        assertThat(isEquivalent && report.counterexample().isDefined())
                .as(mutant + " is claimed to be equivalent")
                .isFalse();
        return report.counterexample()
                .map(sample -> new Fate("caught", report.programs(), Terms.size(sample.program())))
                .getOrElse(new Fate(isEquivalent ? "equivalent" : "survived", 0, 0));
    }

    private static Term example(Term part) {
        if (!(part instanceof Metavariable)) {
            return part;
        }
        return part.sort() == Sort.COMMAND
                ? Constructs.SKIP.of()
                : part.sort() == Sort.BOOLEAN ? Bool.TRUE : part.sort() == Sort.NAME ? Name.of("x") : Int.of(1);
    }

    /** The arguments for these are in docs/testing.md. */
    private static boolean isEquivalent(Mutant mutant) {
        return EQUIVALENT.exists(mutant.toString()::matches);
    }
}
