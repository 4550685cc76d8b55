package imprint.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How check marks proofs in a language whose expressions leave a choice. */
class ChoiceMarkingTest {
    private static final String RULES = """
            extends imp
            syntax a ::= either(a, a) | atleast(a)
            rule left
              <a1, s> -> n
              ---
              <either(a1, a2), s> -> n
            rule right
              <a2, s> -> n
              ---
              <either(a1, a2), s> -> n
            rule here
              <a, s> -> n
              ---
              <atleast(a), s> -> n
            rule above
              <atleast(a + 1), s> -> n
              ---
              <atleast(a), s> -> n
            rule take-left
              <either(a1, a2), s> --> <a1, s>
            rule take-right
              <either(a1, a2), s> --> <a2, s>
            """;

    @TempDir
    Path folder;

    private Invocation check(String proof, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("either.rules"), RULES);
        return Invocation.imprint(List.of("check", "--rules", file.toString(), "-e", proof)
                .appendAll(List.of(options))
                .toJavaArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "<x := either(1, 2), []> -> [x |-> 1]                            # 0",
                "<x := either(1, 2), []> -> [x |-> 2]                            # 0",
                "<x := either(1, 2), []> -> [x |-> 3]                            # 1",
                "<either(1, 2) + either(10, 20), []> -> 11                       # 0",
                "<either(1, 2) + either(10, 20), []> -> 12                       # 0",
                "<either(1, 2) + either(10, 20), []> -> 21                       # 0",
                "<either(1, 2) + either(10, 20), []> -> 22                       # 0",
                "<either(1, 2) + either(10, 20), []> -> 23                       # 1",
                "<either(1, 2) + either(1, 2), []> -> 3                          # 0",
                "<x := either(1 / 0, 2), []> -> [x |-> 2]                        # 0",
                "<while either(1, 2) = 1 do skip, []> -> [] by while-false       # 0",
                "<while either(1, 1) = 1 do skip, []> -> [] by while-false       # 1",
                "<x := atleast(1), []> -> [x |-> 1]                              # 0",
                "<x := atleast(1), []> -> [x |-> 3]                              # 0",
                "<x := atleast(1), []> -> [x |-> 0]                              # 3"
            })
    void aPremiseThatIsLeftOutMayHaveAnyOfItsResults(String proof, int status) throws IOException {
        Invocation check = check(proof, "--allow", "expressions", "--limit", "2000");

        assertThat(check.status()).as(check.out() + check.err()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"1000, 3", "2000, 0"})
    void aLineIsNotCalledWrongWhileCombinationsAreLeftToTry(String limit, int status) throws IOException {
        String four = "either(either(1, 2), either(3, 4))";
        String proof = "<" + four + " + " + four + ", []> -> 8";

        assertThat(check(proof, "--allow", "expressions", "--limit", limit).status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"if-true, 0", "if-false, 0", "seq, 1"})
    void eitherBranchMayBeNamedIfTheGuardHasBothValues(String rule, int status) throws IOException {
        String proof = "<if either(1, 2) = 1 then skip else skip, []> -> [] by " + rule + "\n  <skip, []> -> []";

        assertThat(check(proof, "--allow", "expressions").status()).isEqualTo(status);
    }

    @Test
    void aWrongStepIsHeldAgainstTheRuleThatItNames() throws IOException {
        assertThat(check("<either(1, 2) + 3, []> --> <2 + 4, []> by take-right").out())
                .contains("take-right gives ⟨2 + 3, []⟩");
    }

    @Test
    void aWrongAxiomIsAnsweredWithTheRightAxiom() throws IOException {
        assertThat(check("<either(1, 2) + 3, []> --> <2 + 3, []> by take-left").out())
                .contains("an instance of take-right, not of take-left");
    }
}
