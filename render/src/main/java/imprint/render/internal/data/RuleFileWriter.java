package imprint.render.internal.data;

import imprint.language.Language;
import imprint.language.Languages;
import imprint.language.Semantics;
import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.notation.Printer;
import imprint.notation.Token;
import imprint.render.internal.layout.Section;
import imprint.render.internal.layout.Settings;
import imprint.render.internal.layout.Sink;
import imprint.render.internal.layout.UnsuitableFigure;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Sort;
import io.vavr.collection.List;
import java.util.Locale;

/** Writes a language as a rule file that loads again and behaves the same. */
public final class RuleFileWriter {
    private final Language language;
    private final boolean ascii;
    private final Printer printer;
    private final Sink sink;

    /** Makes a writer for one language. */
    public RuleFileWriter(Language language, Settings settings, Sink sink) {
        this.language = language;
        this.ascii = settings.ascii();
        this.printer = language.printer().ascii(settings.ascii());
        this.sink = sink;
    }

    /** Writes the rule file; the sections must include a rule sheet. */
    public void write(List<Section> sections) {
        if (!sections.exists(Section.OfRules.class::isInstance)) {
            throw new UnsuitableFigure("only a rule sheet can be written as a rule file");
        }
        Language base = Languages.named(language.name());
        boolean isMachine = !base.semantics().contains(Semantics.BIG);
        sink.line("// " + language.title());
        sink.line("extends " + language.name());
        sink.line("unset " + language.unset().name().toLowerCase(Locale.ROOT));
        language.constructs().removeAll(base.constructs()).forEach(this::writeSyntax);
        sink.line("\n// Arrows and brackets: c is the phrase, s the state and r the result.");
        Notation notation = language.notation();
        if (isMachine) {
            sink.line("notation machine " + spelt(notation.form(Item.MACHINE_STEP), List.of("", "")));
        } else {
            sink.line("notation big " + spelt(notation.form(Item.BIG_STEP), List.of("c", "s", "r")));
            sink.line("notation configuration " + spelt(notation.form(Constructs.CONFIGURATION), List.of("c", "s")));
            sink.line("notation small " + spelt(notation.form(Item.SMALL_STEP), List.of("", "")));
        }
        sink.line("\n// The rules below take the place of all the built-in ones, so they may be renamed.");
        sink.line("remove *");
        language.rules()
                .filter(rule -> isMachine || (rule.relation() != Relation.MACHINE && rule.relation() != Relation.CODE))
                .forEach(this::write);
    }

    private void writeSyntax(Construct construct) {
        Form form = construct.form();
        String binding = form.precedence() == Form.ATOM
                ? ""
                : " precedence " + form.precedence() + " "
                        + form.grouping().name().toLowerCase(Locale.ROOT);
        sink.line("syntax " + construct.sort().letter() + " ::= "
                + spelt(form, construct.argumentSorts().map(Sort::letter)) + binding);
    }

    private String spelt(Form form, List<String> holes) {
        return form.pieces()
                .map(piece -> piece instanceof Form.Literal literal
                        ? (ascii ? Token.asciiOf(literal.text()) : literal.text())
                        : holes.get(((Form.Hole) piece).index()))
                .mkString()
                .strip();
    }

    private void write(Rule rule) {
        sink.line("\nrule " + rule.name() + (rule.isAddition() ? " (addition)" : ""));
        rule.premises().forEach(premise -> sink.line("  " + printer.print(premise)));
        sink.line("  ---");
        sink.line("  " + printer.print(rule.conclusion()));
        rule.conditions().forEach(condition -> sink.line("  if " + printer.print(condition.formula())));
    }
}
