package imprint.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
    private static Invocation session(String... lines) {
        return Invocation.piping(String.join("\n", lines) + "\n", "repl");
    }

    @Test
    void keepsTheStateAndShowsValues() {
        assertThat(session("x := 2", "x * 3", ":p", ":env", ":cl", ":print", ":undo", ":q", "x := 9")
                        .out())
                .isEqualTo("[x ↦ 2]\n6\n[x ↦ 2]\nx = 2\n[]\n[x ↦ 2]\n");
    }

    @Test
    void anErrorLeavesTheStateAndThePromptAlive() {
        Invocation session = session(
                "x := 1", "x := 2; y := z", "x := )", ":nonsense", ":load no-such-file", "while true do skip", "x");
        assertThat(session.out()).isEqualTo("[x ↦ 1]\n1\n");
        assertThat(session.err()).contains("z has no value", "syntax error", ":help", "no such file", "comes back");
    }

    @Test
    void anEntryGoesOnWhileItIsUnfinishedOrIndented() {
        assertThat(session("x := 0", "while x < 3 do", "  y := x;", "  x := x + 1", "end", "(x", "+ y)")
                        .out())
                .isEqualTo("[x ↦ 0]\n[x ↦ 3, y ↦ 2]\n5\n");
    }

    @Test
    void stepsForwardAndBack() {
        assertThat(session(":step x := 1 + 1", ":step", ":undo", ":p").out()).isEqualTo("""
                ⟨x := 1 + 1, []⟩ →₁ ⟨x := 2, []⟩  by step-add
                ⟨x := 2, []⟩ →₁ ⟨skip, [x ↦ 2]⟩  by step-assign
                that was the last step
                ⟨x := 2, []⟩
                []
                """);
    }

    @Test
    void derivesAndExportsWithoutChangingTheState(@TempDir Path folder) {
        Path file = folder.resolve("my tree.tex");
        assertThat(session(":lang nielson", ":derive x := 1", ":steps", ":export " + file, ":p")
                        .out())
                .contains("[ass_ns]", "[ass_sos]")
                .endsWith("\n[]\n");
        assertThat(file).content().contains("\\impline");
    }

    @Test
    void loadsAFileInItsOwnLanguage() {
        assertThat(session(":l " + Invocation.example("distinct.klimp"), "len seen", ":syntax", ":h")
                        .out())
                .contains("seen ↦ {2, 7}", "\n2\n", "x push a;", ":export FILE");
    }

    @Test
    void takesARuleFile() {
        assertThat(Invocation.piping(
                                "repeat x := 1 until true", "repl", "--rules", Invocation.example("rules/repeat.rules"))
                        .out())
                .isEqualTo("[x ↦ 1]\n");
    }
}
