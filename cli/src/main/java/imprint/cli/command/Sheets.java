package imprint.cli.command;

import imprint.check.Proof;
import imprint.check.Submission;
import imprint.cli.io.Refusal;
import imprint.cli.io.Workspace;
import imprint.language.Language;
import imprint.language.internal.StateEquality;
import imprint.parser.Source;
import imprint.rule.Configuration;
import imprint.rule.Judgment;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.util.IdentityHashMap;
import java.util.regex.Pattern;

/** The exercise that {@code --exercise} names, or the variants of one in a folder. */
final class Sheets {
    static final String PREFIX = "sheet-";
    static final String KEY_SUFFIX = "-key";
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?<!\\p{L})sheet[-_ ]?0*(\\d+)");

    private final Workspace workspace;
    private final List<Source> sources;
    private final IdentityHashMap<Language, List<Proof>> proofs = new IdentityHashMap<>();

    Sheets(Workspace workspace, String path) {
        this.workspace = workspace;
        String[] names = new File(path).list();
        List<String> files = names == null
                ? List.of(path)
                : List.of(names)
                        .filter(Sheets::isSheet)
                        .filter(name -> List.of(".outline", ".tex", ".txt").exists(name::endsWith))
                        .sorted()
                        .map(name -> new File(path, name).getPath());
        if (files.isEmpty()) {
            throw new Refusal("there is no sheet in " + path
                    + " that can be read; make them with exercise --variants, as outlines or LaTeX");
        }
        this.sources = files.map(workspace.inputs::read);
    }

    Source first() {
        return sources.head();
    }

    /** Returns whether a file's name is that of a variant, and not of its key. */
    static boolean isSheet(String name) {
        return name.startsWith(PREFIX) && !name.contains(KEY_SUFFIX);
    }

    /** Refuses a faulty sheet at once, so that it is not held against each answer. */
    void requireReadable(Language language) {
        var unused = in(language);
    }

    private List<Proof> in(Language language) {
        return proofs.computeIfAbsent(
                language,
                unused -> sources.map(source -> workspace
                        .parser(language)
                        .submission(source, workspace.state(language), path -> Option.none())
                        .proofs()
                        .headOption()
                        .getOrElseThrow(() -> new Refusal(
                                "there is no exercise in " + source.name() + " that can be read as " + language.name()))
                        .proof()));
    }

    /** Returns the sheet whose name is in the answer's, or else the one that asks the answer's question. */
    Proof answeredBy(String file, Submission answer, Language language) {
        List<Proof> sheets = in(language);
        if (sheets.size() == 1) {
            return sheets.head();
        }
        Option<String> number = numberIn(file);
        List<Configuration> questions = answer.proofs().flatMap(part -> questionOf(part.proof()));
        StateEquality states = StateEquality.of(language);
        return sources.zip(sheets)
                .find(sheet ->
                        number.isDefined() && number.equals(numberIn(sheet._1().name())))
                .map(Tuple2::_2)
                .orElse(() -> sheets.find(sheet ->
                        questionOf(sheet).exists(asked -> questions.exists(own -> states.same(own, asked)))))
                .getOrElseThrow(() -> new Refusal("this answers none of the sheets; put its sheet's name, such as "
                        + stem(sources.head().name()) + ", into its file name"));
    }

    /** Returns the last number in a path that follows the word "sheet", without its leading zeros. */
    private static Option<String> numberIn(String path) {
        return List.ofAll(NUMBERED.matcher(path).results().map(match -> match.group(1)))
                .lastOption();
    }

    private static String stem(String path) {
        String name = new File(path).getName();
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static Option<Configuration> questionOf(Proof proof) {
        return proof.roots()
                .flatMap(Proof.Line::judgment)
                .find(first -> !first.relation().isFunction())
                .map(Judgment::start);
    }
}
