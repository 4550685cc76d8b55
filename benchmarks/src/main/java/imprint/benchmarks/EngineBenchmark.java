package imprint.benchmarks;

import imprint.engine.Engine;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Languages;
import imprint.language.Semantics;
import imprint.parser.Parser;
import imprint.term.Bool;
import imprint.term.State;
import imprint.term.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The engine once Java has warmed up, on programs of about a million rule applications each. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xms3g", "-Xmn2g", "-XX:+AlwaysPreTouch"})
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class EngineBenchmark {
    /** The program and its size. */
    @Param({"sum 100000", "nested 300", "sort 200", "straight 100000"})
    public String workload = "";

    private Engine engine = Engine.of(Languages.imp());
    private Term program = Bool.TRUE;

    /** Reads the program. */
    @Setup
    public void read() {
        String name = workload.substring(0, workload.indexOf(' '));
        Language language = Languages.named(name.equals("sort") ? "klimp" : "imp");
        engine = Engine.of(language).limitedTo(Engine.NO_LIMIT);
        program = Parser.of(language)
                .parse(Workloads.text(name, Integer.parseInt(workload.substring(name.length() + 1))));
    }

    /** Big steps, keeping nothing. */
    @Benchmark
    public Run run() {
        return engine.run(Semantics.BIG, program, State.EMPTY);
    }

    /** Big steps, building the tree. */
    @Benchmark
    public Run derive() {
        return engine.derive(program, State.EMPTY);
    }

    /** Small steps, keeping nothing. */
    @Benchmark
    public Run step() {
        return engine.run(Semantics.SMALL, program, State.EMPTY);
    }
}
