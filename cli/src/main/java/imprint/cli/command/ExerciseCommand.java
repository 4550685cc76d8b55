package imprint.cli.command;

import imprint.check.Exercise;
import imprint.cli.io.Arguments;
import imprint.cli.io.Destination;
import imprint.cli.io.Explanation;
import imprint.cli.io.Flag;
import imprint.cli.io.Job;
import imprint.cli.io.Medium;
import imprint.cli.io.Output;
import imprint.cli.io.Refusal;
import imprint.cli.io.Status;
import imprint.cli.io.Workspace;
import imprint.engine.Outcome;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Semantics;
import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Renderer;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.io.File;

/** {@code imprint exercise}: a derivation with blanks, and its answer key. */
record ExerciseCommand(Workspace workspace) {
    private static final String KEY_HEADING = "Answer key";

    Status execute() {
        Arguments arguments = workspace.arguments;
        Output output = Output.of(workspace, Medium.OUTLINE);
        List<Exercise.Blank> asked = arguments.choices(Flag.BLANKS, Exercise.Blank.values());
        Set<Exercise.Blank> kinds =
                (asked.isEmpty() ? List.of(Exercise.Blank.RULES, Exercise.Blank.RESULTS) : asked).toSortedSet();
        double share = arguments.number(Flag.SHARE, 1, 100).getOrElse(40L) / 100.0;
        Job job = workspace.job(workspace.onlyOperand());
        Run run = output.boundedTrace(
                job, job.semantics(arguments.choice(Flag.SEMANTICS, Semantics.values()), Semantics.BIG));
        if (!(run.outcome() instanceof Outcome.Final)) {
            Explanation.tell(workspace.console, job, run);
            return Status.of(run.outcome());
        }
        if (run.derivations().isEmpty()) {
            throw new Refusal("this program takes no steps, so there is nothing to leave out");
        }
        write(job.language(), Figure.of(Exercise.of(run, kinds, share, arguments.seed())), Figure.of(run), output);
        return Status.YES;
    }

    private void write(Language language, Figure exercise, Figure key, Output output) {
        Option<String> keyFile = workspace
                .arguments
                .text(Flag.KEY)
                .orElse(() -> output.destination().regularFile().map(file -> keyBeside(file.name())));
        if (workspace.arguments.has(Flag.NO_KEY)) {
            workspace
                    .arguments
                    .text(Flag.KEY)
                    .forEach(file -> workspace.console.tell(
                            "imprint: warning: --no-key is given, so " + file + " is not written"));
            output.write(language, exercise);
        } else if (keyFile.isDefined()) {
            Destination forKey = Destination.to(workspace, keyFile);
            if (forKey.isSameFile(output.destination())) {
                throw new Refusal("the exercise and its key need a file each");
            }
            Medium medium = workspace.arguments.has(Flag.FORMAT)
                    ? output.medium()
                    : Medium.ofFile(keyFile.get()).getOrElse(output.medium());
            // The file that the user named goes first, so that no key is replaced if that is refused.
            output.write(language, exercise);
            new Output(workspace, medium, forKey).write(language, key);
            workspace.console.tell("note: the answer key is in " + keyFile.get());
        } else if (output.medium() == Medium.OUTLINE) {
            // The key is written as comments, so that the file can still be checked.
            String answers = Renderer.of(language)
                    .with(workspace.arguments.options(Option.none()))
                    .render(key, Format.OUTLINE);
            output.write(
                    language,
                    answers.lines()
                            .reduce(exercise.remarking(KEY_HEADING + ":"), Figure::remarking, Figure::followedBy));
        } else {
            output.write(language, exercise.followedBy(key.onNewPage(KEY_HEADING)));
        }
    }

    /** Returns the default key file. It may replace an existing file only if the exercise's file exists too. */
    private String keyBeside(String file) {
        int dot = file.lastIndexOf('.') > Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1
                ? file.lastIndexOf('.')
                : file.length();
        String key = file.substring(0, dot) + "-key" + file.substring(dot);
        if (!workspace.arguments.has(Flag.NO_KEY) && new File(key).exists() && !new File(file).exists()) {
            throw new Refusal("the answer key would replace " + key + "; name its file with --key, or give --no-key");
        }
        return key;
    }
}
