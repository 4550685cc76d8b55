package imprint.cli.io;

import imprint.logic.SmtSolver;
import imprint.notation.internal.PlainText;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** A solver that is installed on the machine. It is started for each question, with the name of a file in SMT-LIB 2. */
record InstalledSolver(OutsideProgram program, List<String> arguments) implements SmtSolver {
    private static final String INPUT = "question.smt2";
    private static final Pattern VALUE = Pattern.compile("\\(\\s*(\\w+)\\s+(\\(\\s*-\\s*|-)?(\\d+)");

    @Override
    public Answer check(String script, List<String> constants, long milliseconds) {
        String input = "(set-option :produce-models true)\n(set-logic ALL)\n" + script + "(check-sat)\n"
                + (constants.isEmpty() ? "" : constants.mkString("(get-value (", " ", "))\n"));
        return program.printedWithin(milliseconds, arguments.append(INPUT), INPUT, input)
                .map(this::answer)
                .getOrElse(Solvers.OUT_OF_TIME);
    }

    /** After "unsat" there is no model, so an error follows. One that comes before the answer means that the script was not understood. */
    private Answer answer(String printed) {
        String first = List.ofAll(printed.lines())
                .map(String::strip)
                .find(line -> !List.of("", "success", "unsupported").contains(line) && !line.startsWith(";"))
                .getOrElse("");
        return switch (first) {
            case "unsat" -> new Unsatisfiable();
            case "sat", "unknown" ->
                new Satisfiable(List.ofAll(VALUE.matcher(printed).results())
                        .toMap(
                                value -> value.group(1),
                                value -> new BigInteger((value.group(2) == null ? "" : "-") + value.group(3))));
            case "timeout" -> Solvers.OUT_OF_TIME;
            default ->
                throw new Refusal(program.executable().getFileName() + " gave no answer in SMT-LIB; it printed "
                        + (first.isEmpty() ? "nothing" : PlainText.line(first)));
        };
    }
}
