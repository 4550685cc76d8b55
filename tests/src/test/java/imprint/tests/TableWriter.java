package imprint.tests;

import imprint.language.Language;
import imprint.language.Signature;
import imprint.notation.Notation;
import imprint.rule.Judgment;
import imprint.rule.Rule;
import imprint.term.Call;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.Operator;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.internal.StandardConstructs;
import io.vavr.collection.List;
import java.util.Locale;

/** Writes the table that a built-in language is loaded from. The format is described where it is read, in LanguageTable. */
final class TableWriter {
    private TableWriter() {}

    static String of(Language language, String ruleFile) {
        Notation notation = language.notation();
        Notation.Style style = notation.style();
        Signature signature = language.signature();
        if (!language.starts().isEmpty()
                || signature.categories().exists(Category::isDeclared)
                || !signature.forms().isEmpty()) {
            throw new IllegalArgumentException("a table holds standard sorts and judgments only");
        }
        return List.of(
                        line("# Generated from " + ruleFile
                                + " by BuiltInLanguagesTest. Change that file, and not this one."),
                        line("language", language.title(), language.reader(), language.values(), language.unset()),
                        line(
                                "style",
                                style.stateLetter(),
                                style.commandLetter(),
                                style.ruleNames(),
                                style.conditions(),
                                style.barsOverAxioms(),
                                style.typewriterKeywords()))
                .appendAll(notation.respeltItems().map(item -> line("item", item, template(notation.form(item)))))
                .appendAll(notation.respelt()
                        .map(operator -> line(
                                "form",
                                word(operator),
                                template(notation.form(operator)),
                                notation.form(operator).precedence(),
                                notation.form(operator).grouping())))
                .appendAll(signature
                        .letters()
                        .toList()
                        .map(letter -> line("letter", letter._1(), letter._2().sort())))
                .appendAll(signature.constructs().map(construct -> line("construct", word(construct))))
                .appendAll(signature.judgments().map(known -> line("judgment", known.name(), words(known.template()))))
                .appendAll(language.endings().map(ending -> line("final", words(ending.pattern()))))
                .appendAll(language.rules().map(TableWriter::line))
                .mkString();
    }

    private static String line(Rule rule) {
        return line(List.<Object>of(rule.isAddition() ? "addition" : "rule", rule.name(), words(rule.conclusion()))
                .appendAll(rule.premises().map(TableWriter::words))
                .appendAll(rule.conditions().map(condition -> "if " + words(condition.formula())))
                .toJavaArray());
    }

    private static String line(Object... fields) {
        return List.of(fields).mkString("", "\t", "\n");
    }

    private static String template(Form form) {
        return form.pieces()
                .map(piece -> piece instanceof Form.Hole hole
                        ? "#" + hole.index()
                                + (hole.layout() == Form.Layout.PLAIN
                                        ? ""
                                        : ":" + hole.layout().name().toLowerCase(Locale.ROOT))
                        : ((Form.Literal) piece).text())
                .mkString();
    }

    private static String words(Judgment judgment) {
        return judgment.parts().map(TableWriter::words).mkString(judgment.relation() + " ", " ", "");
    }

    private static String words(Term term) {
        return List.ofAll(Terms.preorder(term))
                .map(part -> part instanceof Node node
                        ? word(node.construct())
                        : part instanceof Call call
                                ? word(call.operation())
                                : part instanceof Metavariable ? part + ":" + part.sort() : part.toString())
                .mkString(" ");
    }

    private static String word(Operator operator) {
        return operator instanceof Construct construct ? "@" + StandardConstructs.keyOf(construct) : "!" + operator;
    }
}
