package imprint.parser.internal.rulefile;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.language.internal.BuiltInCompiler;
import imprint.parser.Warning;
import imprint.parser.internal.scanning.Lines;
import imprint.parser.internal.scanning.Lines.Line;
import imprint.parser.internal.scanning.Typos;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.rule.RuleException;
import imprint.rule.internal.RuleNames;
import imprint.term.JudgmentForm;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.function.Consumer;

/** Adds a file's rules to a language and removes others, and keeps what there is to say about that. */
final class RuleList {
    private List<RuleReader.Written> written = List.empty();

    /** Returns the file's own rules, in its order. */
    List<RuleReader.Written> written() {
        return written.reverse();
    }

    Language add(Language language, RuleReader.Written next, Lines lines, Line heading, Consumer<Warning> warnings) {
        Rule rule = next.rule();
        if (written.map(RuleReader.Written::rule)
                .exists(other -> other.name().equals(rule.name())
                        && other.conclusion().hasFormOf(rule.conclusion())
                        && language.rules().exists(kept -> kept.name().equals(rule.name())))) {
            throw lines.error(
                    heading, "this file has a rule " + rule.name() + " already; give each rule a name of its own");
        }
        // A rule replaces a built-in one whose name differs only in case. If the names also differ in punctuation, both
        // rules stay.
        Tuple2<List<Rule>, List<Rule>> replacedAndKept = language.rules()
                .filter(old -> old.conclusion().hasFormOf(rule.conclusion())
                        && RuleNames.areAlike(old.name(), rule.name())
                        && !old.name().equals(rule.name()))
                .partition(old -> old.name().equalsIgnoreCase(rule.name())
                        && !written.exists(own -> own.rule().name().equals(old.name())));
        for (Rule kept : replacedAndKept._2()) {
            warnings.accept(new Warning(
                    heading.span(),
                    "this rule stands beside " + kept.name()
                            + ", and a proof that cites either must spell it exactly; to replace " + kept.name()
                            + ", use that very name"));
        }
        written = written.prepend(next);
        try {
            return language.withoutRules(replacedAndKept._1()::contains).withRule(rule);
        } catch (RuleException fault) {
            Line line = next.lines().getOrElse(fault.where(), heading);
            // Reading may rename states to the book's letter; show the letter that the author wrote.
            String reason = lines.textOf(line).contains("σ")
                    ? fault.getMessage()
                    : fault.getMessage().replace('σ', 's');
            boolean givesNothing = fault.where() instanceof Judgment premise
                    && rule.premises().contains(premise)
                    && premise.form().exists(form -> !form.places().exists(JudgmentForm.Place::isOutput));
            throw lines.error(
                    line,
                    "in rule " + rule.name() + ", " + reason
                            + (givesNothing
                                    ? "; if the premise is to determine it, add 'gives' to its judgment line"
                                    : ""));
        }
    }

    /** Carries out {@code remove NAME} or {@code remove *}. */
    static Language remove(Language language, Lines lines, Line name) {
        if (lines.textOf(name).equals("*")) {
            return language.withoutRules(
                    rule -> language.reader() == ProgramReader.AM || !BuiltInCompiler.includes(rule));
        }
        return language.withoutRules(meant(language, lines, name, "remove")::contains);
    }

    /** Carries out {@code rename OLD to NEW}. */
    static Language rename(Language language, Lines lines, Line names) {
        List<Line> words = lines.words(names);
        if (words.size() != 3 || !lines.textOf(words.get(1)).equals("to")) {
            throw lines.error(names, "expected two names, as in: rename seq to Comp");
        }
        List<Rule> meant = meant(language, lines, words.head(), "rename");
        String name = lines.textOf(words.last());
        if (language.rules()
                .removeAll(meant)
                .exists(other -> other.name().equals(name)
                        && meant.exists(rule -> rule.conclusion().hasFormOf(other.conclusion())))) {
            throw lines.error(words.last(), "there is a rule " + name + " already");
        }
        return language.withRulesRenamed(meant::contains, name);
    }

    private static List<Rule> meant(Language language, Lines lines, Line name, String action) {
        String wanted = lines.textOf(name);
        List<Rule> meant = RuleNames.meantBy(wanted, language.rules());
        if (meant.isEmpty()) {
            String hint = Typos.nearest(wanted, language.rules().map(Rule::name))
                    .map(word -> "; did you mean " + word + "?")
                    .getOrElse("");
            throw lines.error(name, "there is no rule of this name to " + action + hint);
        }
        return meant;
    }
}
