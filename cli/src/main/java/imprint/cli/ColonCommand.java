package imprint.cli;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** What the prompt understands besides programs. */
enum ColonCommand {
    LOAD(":l", "FILE", "run a file in the current state"),
    ENV("", "", "list the variables"),
    PRINT(":p", "[EXPRESSION]", "show the state, or a value"),
    CLEAR(":cl", "", "forget all variables"),
    DERIVE("", "[PROGRAM]", "show the derivation of a program, or of the last entry; the state stays"),
    STEPS("", "[PROGRAM]", "likewise its small steps"),
    STEP("", "[PROGRAM]", "take a program's first step, or the next one"),
    UNDO("", "", "take back the last entry or step"),
    EXPORT("", "FILE", "write what was last shown or run; the extension gives the format"),
    LANG("", "[LANGUAGE]", "show or change the language"),
    SYNTAX("", "", "list the language's constructs"),
    HELP(":h", "", "show this list"),
    QUIT(":q", "", "leave");

    private final String shortName;
    private final String operand;
    private final String description;

    ColonCommand(String shortName, String operand, String description) {
        this.shortName = shortName;
        this.operand = operand;
        this.description = description;
    }

    String label() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    boolean needsOperand() {
        return operand.equals("FILE");
    }

    boolean takesProgram() {
        return operand.equals("[PROGRAM]");
    }

    static Option<ColonCommand> named(String word) {
        return List.of(values())
                .find(command -> command.label().equals(word) || (!word.isEmpty() && command.shortName.equals(word)));
    }

    static String help() {
        return "A command changes the state, and an expression shows its value. An unfinished or indented line goes on; an empty line ends it.\n"
                + List.of(values())
                        .map(command ->
                                "  " + (command.label() + " " + command.operand + " ".repeat(20)).substring(0, 21)
                                        + (command.shortName + " ".repeat(5)).substring(0, 5) + command.description)
                        .mkString("\n");
    }
}
