package imprint.render;

import imprint.check.Proof;
import imprint.language.Language;
import imprint.notation.Printer;
import imprint.term.Metavariable;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** Writes one judgment a line, with its premises indented under it. What is not a judgment becomes a comment. */
final class OutlineWriter {
    private final Printer printer;
    private final Sink sink;

    OutlineWriter(Language language, Options options, Sink sink) {
        this.printer = language.printer().ascii(options.ascii);
        this.sink = sink;
    }

    void write(List<Exhibit> exhibits) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Exhibit.Tree tree) {
                write(tree.root());
            } else if (exhibit instanceof Exhibit.Sequence sequence) {
                write(sequence);
            } else if (exhibit instanceof Exhibit.Sheet) {
                throw new UnsuitableFormatException(
                        "a rule sheet has no outline; the format rules writes it as a rule file");
            } else {
                sink.line("// "
                        + (exhibit instanceof Exhibit.Heading heading
                                ? heading.text()
                                : ((Exhibit.Remark) exhibit).text()));
            }
        }
    }

    private void write(Exhibit.Sequence sequence) {
        // A run's failed attempt at one more step is no step of the sequence.
        Tuple2<Vector<Exhibit.Step>, Vector<Exhibit.Step>> failedAndTaken = sequence.steps()
                .partition(step -> sequence.start().isDefined()
                        && step.root()
                                .judgment()
                                .exists(judgment -> judgment.result().equals(Metavariable.BLANK)));
        if (failedAndTaken._2().isEmpty()) {
            sequence.start().forEach(start -> sink.line(printer.print(start)));
        }
        failedAndTaken._2().forEach(step -> write(step.root()));
        failedAndTaken._1().forEach(step -> sink.line("// stuck"));
    }

    private void write(Inference root) {
        root.forEach((line, depth) -> sink.line("  ".repeat(depth)
                + content(line)
                + line.rule.map(name -> "  by " + name).getOrElse("")
                + line.mark
                        .map(mark -> "  // " + (mark.startsWith("line") ? "wrong" : mark))
                        .getOrElse("")));
    }

    private String content(Inference line) {
        if (line.content instanceof Inference.Omission dots) {
            return "// " + (dots.words().isEmpty() ? "premises left out" : dots.words());
        }
        return line.judgment()
                .map(judgment -> judgment.result().equals(Proof.NO_STEP)
                        ? printer.print(judgment.start())
                        : printer.print(judgment))
                .getOrElse("?");
    }
}
