package imprint.benchmarks;

import io.vavr.collection.TreeMap;

/**
 * A yardstick: IMP as a plain tree-walking interpreter, on the same Vavr map as the engine and with bare {@code long}
 * arithmetic. It has no rules and builds nothing.
 */
public final class PlainInterpreter {
    private sealed interface Expression {}

    private record Literal(long value) implements Expression {}

    private record Variable(String name) implements Expression {}

    private record Sum(Expression left, Expression right) implements Expression {}

    private sealed interface Command {}

    private record Assign(String name, Expression value) implements Command {}

    private record Sequence(Command first, Command second) implements Command {}

    private record WhileAtMost(Expression left, Expression right, Command body) implements Command {}

    private PlainInterpreter() {}

    /** Runs {@code sum N} or {@code nested N}, and prints the sum. */
    public static void main(String[] arguments) {
        System.out.println(run(arguments[0], Long.parseLong(arguments[1])));
    }

    static long run(String workload, long size) {
        Command sum = count("i", size, new Assign("s", new Sum(new Variable("s"), new Variable("i"))));
        Command program =
                new Sequence(new Assign("s", new Literal(0)), workload.equals("nested") ? count("j", size, sum) : sum);
        return execute(program, TreeMap.empty()).get("s").get();
    }

    private static Command count(String counter, long bound, Command body) {
        Command increment = new Assign(counter, new Sum(new Variable(counter), new Literal(1)));
        return new Sequence(
                new Assign(counter, new Literal(1)),
                new WhileAtMost(new Variable(counter), new Literal(bound), new Sequence(body, increment)));
    }

    private static TreeMap<String, Long> execute(Command command, TreeMap<String, Long> state) {
        if (command instanceof Assign assign) {
            return state.put(assign.name(), evaluate(assign.value(), state));
        }
        if (command instanceof Sequence sequence) {
            return execute(sequence.second(), execute(sequence.first(), state));
        }
        WhileAtMost loop = (WhileAtMost) command;
        TreeMap<String, Long> reached = state;
        while (evaluate(loop.left(), reached) <= evaluate(loop.right(), reached)) {
            reached = execute(loop.body(), reached);
        }
        return reached;
    }

    private static long evaluate(Expression expression, TreeMap<String, Long> state) {
        if (expression instanceof Sum sum) {
            return Math.addExact(evaluate(sum.left(), state), evaluate(sum.right(), state));
        }
        return expression instanceof Variable variable
                ? state.get(variable.name()).get()
                : ((Literal) expression).value();
    }
}
