package imprint.language;

import imprint.notation.Notation;
import imprint.rule.Condition;
import imprint.rule.Judgment;
import imprint.rule.Relation;
import imprint.rule.Rule;
import imprint.term.Bool;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Int;
import imprint.term.Metavariable;
import imprint.term.Operator;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import imprint.term.SetValue;
import imprint.term.Sort;
import imprint.term.StackValue;
import imprint.term.Term;
import imprint.term.internal.StandardConstructs;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Loads a built-in language from the table that is generated from its rule file. This module has no reader of rule files, and
 * a table loads in a small share of the time. A test writes the tables, and fails if one is out of date.
 *
 * <p>A line is fields between tabs, and its first field says what it is. A term is words in prefix order: {@code @} and the key
 * of a construct, {@code !} and an operation, a metavariable with a colon and its sort, or a constant.
 */
final class LanguageTable {
    private final Language.Parts parts = new Language.Parts();
    private final HashMap<String, Object> meanings = new HashMap<>();
    private Map<String, Category> letters = LinkedHashMap.empty();
    private List<Construct> constructs = List.empty();
    private List<Signature.Declaration> judgments = List.empty();
    private String[] words = {};
    private int next;

    private LanguageTable() {
        for (List<Construct> rest = StandardConstructs.ALL.prependAll(StandardConstructs.TUPLES);
                !rest.isEmpty();
                rest = rest.tail()) {
            meanings.put("@".concat(StandardConstructs.keyOf(rest.head())), rest.head());
        }
        for (Primitive primitive : Primitive.values()) {
            meanings.put("!".concat(primitive.name()), primitive);
        }
        for (SemanticFunction function : SemanticFunction.values()) {
            meanings.put("!".concat(function.name()), function);
        }
        meanings.put("true", Bool.TRUE);
        meanings.put("false", Bool.FALSE);
        meanings.put("{}", SetValue.EMPTY);
        meanings.put("stack()", StackValue.EMPTY);
    }

    static Language read(String name, String text) {
        LanguageTable table = new LanguageTable();
        for (String line : text.split("\n", -1)) {
            table.read(line.split("\t", -1));
        }
        Language.Parts parts = table.parts;
        parts.name = name;
        parts.base = Option.some(name);
        parts.signature =
                new Signature(table.letters, List.empty(), table.constructs.reverse(), table.judgments.reverse());
        parts.rules = parts.rules.reverse();
        return new Language(parts);
    }

    private void read(String[] fields) {
        switch (fields[0]) {
            case "language" -> {
                parts.title = fields[1];
                parts.reader = ProgramReader.valueOf(fields[2]);
                parts.values = Values.valueOf(fields[3]);
                parts.unset = Unset.valueOf(fields[4]);
            }
            case "style" ->
                parts.notation = parts.notation.with(new Notation.Style(
                        fields[1],
                        fields[2],
                        Notation.RuleNames.valueOf(fields[3]),
                        Notation.Conditions.valueOf(fields[4]),
                        Boolean.parseBoolean(fields[5]),
                        Boolean.parseBoolean(fields[6])));
            case "item" -> parts.notation = parts.notation.with(Notation.Item.valueOf(fields[1]), fields[2]);
            case "form" ->
                parts.notation = parts.notation.with(
                        (Operator) meaning(fields[1]),
                        new Form(
                                Form.closed(fields[2]).pieces(),
                                Integer.parseInt(fields[3]),
                                Form.Grouping.valueOf(fields[4])));
            case "letter" -> letters = letters.put(fields[1], Category.of(Sort.valueOf(fields[2])));
            case "construct" -> constructs = constructs.prepend((Construct) meaning(fields[1]));
            case "judgment" -> judgments = judgments.prepend(new Signature.Declaration(fields[1], judgment(fields[2])));
            case "final" ->
                parts.endings = parts.endings.append(new Ending(term(fields[1]), List.empty(), LinkedHashMap.empty()));
            case "rule", "addition" -> parts.rules = parts.rules.prepend(rule(fields));
            default -> {} // A comment, or the end of the last line.
        }
    }

    /** The fields are the name, the conclusion, and then the hypotheses. A side condition begins with "if". */
    private Rule rule(String[] fields) {
        List<Judgment> premises = List.empty();
        List<Condition> conditions = List.empty();
        for (int i = fields.length - 1; i > 2; i--) {
            if (fields[i].startsWith("if ")) {
                conditions = conditions.prepend(new Condition(term(fields[i].substring("if ".length()))));
            } else {
                premises = premises.prepend(judgment(fields[i]));
            }
        }
        return new Rule(fields[1], premises, conditions, judgment(fields[2]), fields[0].equals("addition"));
    }

    private Judgment judgment(String field) {
        words = field.split(" ", -1);
        next = 1;
        return new Judgment(Relation.valueOf(words[0]), term(), term(), term());
    }

    private Term term(String field) {
        words = field.split(" ", -1);
        next = 0;
        return term();
    }

    private Term term() {
        Object meaning = meaning(words[next++]);
        if (!(meaning instanceof Operator operator)) {
            return (Term) meaning;
        }
        Term[] arguments = new Term[operator.argumentSorts().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term();
        }
        return operator.of(arguments);
    }

    private Object meaning(String word) {
        Object meaning = meanings.get(word);
        if (meaning == null) {
            int colon = word.indexOf(':');
            meaning = colon < 0
                    ? Int.of(Long.parseLong(word))
                    : new Metavariable(word.substring(0, colon), Sort.valueOf(word.substring(colon + 1)));
            meanings.put(word, meaning);
        }
        return meaning;
    }
}
