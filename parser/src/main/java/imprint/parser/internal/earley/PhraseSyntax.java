package imprint.parser.internal.earley;

import static imprint.parser.internal.earley.Alternative.closed;
import static imprint.parser.internal.earley.Alternative.hole;
import static imprint.parser.internal.earley.Alternative.literal;

import imprint.language.Language;
import imprint.language.ProgramReader;
import imprint.language.Signature;
import imprint.language.internal.Metavariables;
import imprint.notation.Notation;
import imprint.notation.Notation.Item;
import imprint.notation.Token;
import imprint.parser.internal.scanning.Spellings;
import imprint.term.Bool;
import imprint.term.Call;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.ListTerm;
import imprint.term.MapTerm;
import imprint.term.Metavariable;
import imprint.term.Node;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.State;
import imprint.term.Term;
import imprint.term.Terms;
import imprint.term.internal.MachineConstructs;
import imprint.term.internal.StandardConstructs;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The ways to write what is not computed: a language's phrases, truth values, states, maps and lists. */
record PhraseSyntax(Language language, Signature signature, Notation notation, TextKind kind) {
    private static final int TOKENS_QUOTED = 20;
    private static final Alternative.Literal COMMA = literal(",");
    private static final Alternative.Literal OPEN = literal("[");
    private static final Alternative.Literal CLOSE = literal("]");

    /** Says that a map or a state which is written out has a key twice. */
    static final class RepeatedKey extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Span span;

        RepeatedKey(Span span, String key) {
            super(key + " is given a value twice", null, false, false);
            this.span = span;
        }
    }

    List<Alternative> all() {
        return signature
                .constructs()
                .filter(construct -> !construct.isText())
                .flatMap(this::construct)
                .appendAll(notation.variants()
                        .filter(variant -> kind != TextKind.RULE
                                && !(kind == TextKind.PROGRAM && variant.meaning() instanceof Call))
                        .map(this::variant))
                .appendAll(truthValues())
                .appendAll(blocks())
                .appendAll(states())
                .appendAll(machineLists())
                .appendAll(signature.categories().flatMap(category -> switch (category.kind()) {
                    case MAPS -> maps(category);
                    case LISTS -> lists(category, category.parts().head(), items -> list(category, items));
                    default -> List.<Alternative>empty();
                }));
    }

    private Alternative variant(Notation.Variant variant) {
        return Alternative.of(
                        signature.categoryOf(variant.meaning()),
                        variant.form(),
                        variant.holes().map(part -> hole(signature.categoryOf(part))),
                        Spellings::declared,
                        variant::instance)
                .costing(Cost.WIDER_SORT);
    }

    /** Returns an alternative for each choice of the optional parts that are left out. */
    private List<Alternative> construct(Construct construct) {
        Form form = notation.form(construct);
        Map<Integer, Term> empties = construct
                .argumentCategories()
                .zipWithIndex()
                .flatMap(part -> notation.optional()
                        .find(empty -> empty.category().equals(part._1()))
                        .map(empty -> Tuple.of(part._2(), empty.of())))
                .toLinkedMap(Tuple2::_1, Tuple2::_2);
        return empties.keySet()
                .toList()
                .combinations()
                .filter(left -> left.isEmpty() || !form.literals().isEmpty())
                .map(left -> construct(
                        construct,
                        new Form(
                                form.pieces()
                                        .filter(piece ->
                                                !(piece instanceof Form.Hole hole && left.contains(hole.index()))),
                                form.precedence(),
                                form.grouping()),
                        parts -> left.foldLeft(
                                parts,
                                (all, index) ->
                                        all.insert(index, empties.get(index).get()))));
    }

    private Alternative construct(Construct construct, Form form, UnaryOperator<List<Term>> completed) {
        boolean isForgiving = language.reader() == ProgramReader.TEXTBOOK
                && StandardConstructs.includes(construct)
                && !StandardConstructs.isOfMachine(construct);
        Alternative alternative = Alternative.of(
                construct.category(),
                form,
                construct.argumentCategories().map(part -> hole(Metavariables.widened(language, part))),
                token -> !isForgiving
                        ? Spellings.declared(token)
                        : construct == Constructs.EQ
                                ? Spellings.loose(token).append("==").distinct()
                                : Spellings.loose(token),
                (span, parts) -> construct.at(span, completed.apply(parts).toJavaArray(Term[]::new)));
        // A minus sign on a number is part of the number.
        alternative = alternative.symbols().head().equals(literal("-")) && construct.arity() == 1
                ? alternative.costing(2 * Cost.SECOND_CHOICE)
                : alternative;
        return construct.isLink() && construct.sort() == Sort.LIST
                ? alternative.as(Alternative.Kind.VALUE_LIST)
                : alternative;
    }

    private List<Alternative> truthValues() {
        return List.of(truth(Bool.TRUE, Item.TRUE, Item.TRUE_VALUE), truth(Bool.FALSE, Item.FALSE, Item.FALSE_VALUE));
    }

    private Alternative truth(Bool truth, Item asPhrase, Item asValue) {
        List<String> spellings = List.of(asPhrase, asValue)
                .map(item -> new Token(
                        Token.Kind.KEYWORD,
                        notation.form(item).literals().head().text()))
                .flatMap(word -> List.of(word.text(), word.ascii()))
                .prepend(truth.toString())
                .distinct();
        return closed(truth.category(), List.of(new Alternative.Literal(spellings)), none -> truth)
                .costing(Cost.SECOND_CHOICE);
    }

    /** Parentheses group in every sort; a built-in language may have other brackets for commands. */
    private List<Alternative> blocks() {
        Category commands = Category.of(Sort.COMMAND);
        return List.of(notation.form(Item.BLOCK), Form.closed("{#0}"))
                .filter(unused -> language.reader() != ProgramReader.DECLARED)
                .map(form -> Alternative.of(
                        commands, form, List.of(hole(commands)), Spellings::exact, (span, parts) -> parts.head()));
    }

    private List<Alternative> states() {
        Category states = State.EMPTY.category();
        Category values = Category.of(kind == TextKind.RULE || language.values().areMixed() ? Sort.VALUE : Sort.NUMBER);
        List<Alternative.Symbol> entry = List.of(hole(Category.of(Sort.NAME)), mapsTo(), hole(values));
        List<Alternative> standard = inBrackets(State.EMPTY, entry);
        List<Form.Literal> brackets = notation.form(Item.STATE).literals();
        if (!notation.respeltItems().contains(Item.STATE) || brackets.size() != 2) {
            return standard;
        }
        Function<Form.Literal, Alternative.Literal> spelt =
                piece -> new Alternative.Literal(Spellings.exact(piece.text()));
        List<Alternative.Symbol> own = entry.update(
                1, spelt.apply(notation.form(Item.BINDING).literals().head()));
        return standard.appendAll(bindings(
                        State.EMPTY,
                        spelt.apply(brackets.head()),
                        own,
                        spelt.apply(
                                notation.form(Item.BINDING_SEPARATOR).literals().head()),
                        spelt.apply(brackets.last()),
                        false))
                .append(Alternative.of(
                        states,
                        notation.form(Item.EMPTY_STATE),
                        List.empty(),
                        Spellings::exact,
                        (span, none) -> State.EMPTY));
    }

    private Alternative.Literal mapsTo() {
        return kind == TextKind.INSTANCE ? literal("↦", "|->", "=", ":") : literal("↦", "|->");
    }

    private List<Alternative> maps(Category category) {
        Term empty = MapTerm.empty(category);
        List<Alternative.Symbol> entry = List.of(
                hole(category.parts().head()), mapsTo(), hole(category.parts().last()));
        return inBrackets(empty, entry);
    }

    /** A proof or a goal may also have braces in place of the brackets. */
    private List<Alternative> inBrackets(Term empty, List<Alternative.Symbol> entry) {
        List<Alternative> brackets = bindings(empty, OPEN, entry, COMMA, CLOSE, true)
                .append(closed(empty.category(), List.of(OPEN, CLOSE), none -> empty));
        return kind != TextKind.INSTANCE
                ? brackets
                : brackets.appendAll(bindings(empty, literal("{"), entry, COMMA, literal("}"), false)
                        .append(closed(empty.category(), List.of(literal("{"), literal("}")), none -> empty))
                        .map(braces -> braces.costing(Cost.WIDER_SORT)));
    }

    /** Returns {@code [k ↦ v, …]}, and perhaps {@code M[k ↦ v, …]}. Entries are added from the left, so that no phrase nests. */
    private List<Alternative> bindings(
            Term empty,
            Alternative.Literal open,
            List<Alternative.Symbol> entry,
            Alternative.Literal separator,
            Alternative.Literal close,
            boolean withUpdates) {
        Category category = empty.category();
        Category unclosed = Category.phrases("", category.description());
        Primitive update = empty instanceof State ? Primitive.UPDATE : Primitive.MAP_UPDATE;
        Category unclosedUpdate = Category.phrases("", category.description());
        List<Alternative> written = List.of(
                closed(unclosed, entry.prepend(open), parts -> applied(update, parts.prepend(empty))),
                new Alternative(
                        unclosed,
                        entry.prepend(separator).prepend(hole(unclosed)),
                        Form.closed(""),
                        Alternative.Kind.SYNTAX,
                        0,
                        (span, parts) -> withNewKey(update, parts, span)),
                closed(category, List.of(hole(unclosed), close), List::head));
        return !withUpdates || kind == TextKind.PROGRAM
                ? written
                : written.appendAll(List.of(
                        closed(
                                unclosedUpdate,
                                entry.prepend(open).prepend(hole(category)),
                                parts -> applied(update, parts)),
                        closed(
                                unclosedUpdate,
                                entry.prepend(separator).prepend(hole(unclosedUpdate)),
                                parts -> applied(update, parts)),
                        closed(category, List.of(hole(unclosedUpdate), close), List::head)));
    }

    private Term withNewKey(Primitive update, List<Term> parts, Span span) {
        Term key = parts.get(1);
        if (!isPattern(parts.head())
                && !isPattern(key)
                && Primitive.MEMBER.apply(List.of(key, parts.head())) == Bool.TRUE) {
            throw new RepeatedKey(
                    span, language.printer().truncatedAt(TOKENS_QUOTED).print(key));
        }
        return applied(update, parts);
    }

    /** Returns {@code []} and {@code [a, …]}. Until the bracket closes, the items are held in a chain with the last one first. */
    private static List<Alternative> lists(Category category, Category items, Function<List<Term>, Term> collect) {
        Category unclosed = Category.phrases("", category.description());
        Construct link = Construct.declareInternal("items", unclosed, Form.closed("#1, #0"), List.of(items, unclosed));
        Term none = Construct.declareInternal("no-items", unclosed, Form.closed("…"), List.empty())
                .of();
        Function<List<Term>, Term> inOrder = parts -> {
            List<Term> all = List.empty();
            for (Term rest = parts.head(); link.heads(rest); rest = ((Node) rest).child(1)) {
                all = all.prepend(((Node) rest).child(0));
            }
            return collect.apply(all);
        };
        return List.of(
                closed(category, List.of(OPEN, CLOSE), collect),
                closed(unclosed, List.of(OPEN, hole(items)), parts -> link.of(parts.head(), none)),
                closed(
                        unclosed,
                        List.of(hole(unclosed), COMMA, hole(items)),
                        parts -> link.of(parts.last(), parts.head())),
                closed(category, List.of(hole(unclosed), CLOSE), inOrder));
    }

    private static Term list(Category category, List<Term> items) {
        return items.exists(PhraseSyntax::isPattern)
                ? items.foldRight((Term) ListTerm.empty(category), (item, rest) -> Primitive.PREPEND.of(item, rest))
                : ListTerm.of(category, items);
    }

    private List<Alternative> machineLists() {
        return List.of(
                        Tuple.of(MachineConstructs.THEN, MachineConstructs.NO_CODE),
                        Tuple.of(MachineConstructs.ON, MachineConstructs.NO_OPERANDS))
                .filter(chain -> signature.constructs().contains(chain._1()))
                .flatMap(chain -> lists(
                        chain._1().category(),
                        chain._1().argumentCategories().head(),
                        items -> items.foldRight(
                                chain._2().of(), (item, rest) -> chain._1().of(item, rest))));
    }

    /** Returns the map or the list that a primitive makes, or its call if that has to wait for a pattern. */
    static Term applied(Primitive primitive, List<Term> arguments) {
        return arguments.exists(PhraseSyntax::isPattern) ? new Call(primitive, arguments) : primitive.apply(arguments);
    }

    private static boolean isPattern(Term term) {
        return Terms.contains(term, part -> part instanceof Metavariable || part instanceof Call);
    }
}
