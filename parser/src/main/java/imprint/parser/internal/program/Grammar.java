package imprint.parser.internal.program;

import imprint.language.Language;
import imprint.language.Languages;
import imprint.language.internal.Operators;
import imprint.notation.Notation;
import imprint.parser.internal.scanning.Spellings;
import imprint.rule.Relation;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Constructs;
import imprint.term.Form;
import imprint.term.Name;
import imprint.term.Primitive;
import imprint.term.SemanticFunction;
import imprint.term.Sort;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables that a language is read by: the forms of its own constructs, and the other spellings that it takes. */
public final class Grammar {
    public final Language language;
    public final Family family;
    public final ProductionTable expressions;
    public final ProductionTable commands;
    final boolean hasAggregates;

    private final java.util.LinkedHashSet<String> reserved = new java.util.LinkedHashSet<>();
    private @Nullable ProductionTable mathematics;
    private final HashMap<Boolean, List<Production>> instructions = new HashMap<>();

    public Grammar(Language language) {
        this.language = language;
        this.family = Family.of(language);
        this.hasAggregates = family == Family.IMPURE || family == Family.KLIMP || family == Family.IMPTERPRETER;
        List<Production> all = language.constructs()
                .filter(construct -> canRead(construct)
                        && construct != Constructs.SEQ
                        && !construct.isLink()
                        && !isReadByHand(construct))
                .map(construct -> Production.of(
                        construct, language.notation().form(construct), token -> spellings(construct, token)))
                .appendAll(truthValues(this::spellings))
                .appendAll(new Variants(this).all());
        this.expressions = ProductionTable.of(all.filter(production -> !Sort.COMMAND.includes(production.sort())));
        this.commands = ProductionTable.of(all.filter(production -> Sort.COMMAND.includes(production.sort())));
        List<String> byHand = family == Family.TEXTBOOK || family == Family.PFL
                ? List.of("if", "then", "else", "while", "do")
                : List.empty();
        (family == Family.TEXTBOOK ? byHand.appendAll(List.of("begin", "end")) : byHand)
                .flatMap(this::spellings)
                .forEach(reserved::add);
        language.constructs()
                .filter(construct ->
                        !canRead(construct) && !construct.category().isDeclared())
                .flatMap(construct -> construct.form().literals())
                .filter(Form.Literal::isWord)
                .forEach(word -> reserved.add(word.text()));
        for (Production.Step step : all.flatMap(Production::steps)) {
            if (step instanceof Production.Word word
                    && !family.unreservedWords().contains(word.token())) {
                word.spellings()
                        .filter(spelling -> Name.isStart(spelling.codePointAt(0)))
                        .forEach(reserved::add);
            }
        }
    }

    /** Returns whether a construct is of standard sorts throughout, and has a word or a symbol to be known by. */
    public static boolean canRead(Construct construct) {
        return !construct.form().literals().isEmpty()
                && construct
                        .argumentSorts()
                        .prepend(construct.sort())
                        .forAll(sort -> Sort.COMMAND.includes(sort) || Sort.EXPRESSION.includes(sort));
    }

    private boolean isReadByHand(Construct construct) {
        return (construct == Constructs.IF || construct == Constructs.WHILE)
                && (family == Family.TEXTBOOK || family == Family.PFL);
    }

    public List<String> spellings(String token) {
        return family == Family.TEXTBOOK ? Spellings.loose(token) : Spellings.exact(token);
    }

    private List<String> spellings(Construct construct, String token) {
        if (family == Family.TEXTBOOK && (construct == Constructs.EQ || construct == Constructs.ASSIGN)) {
            return construct == Constructs.EQ
                    ? List.of("==", "=")
                    : spellings(token).append("=");
        }
        return spellings(token);
    }

    private List<Production> truthValues(Function<String, List<String>> spellings) {
        return List.of(Bool.values())
                .map(truth -> Production.of(
                        language.notation().form(truth == Bool.TRUE ? Notation.Item.TRUE : Notation.Item.FALSE),
                        spellings,
                        Sort.TRUTH,
                        List.empty(),
                        (span, none) -> truth));
    }

    public Iterable<String> keywords() {
        return reserved;
    }

    /** Returns whether some construct is written with a symbol that has these characters in it. */
    boolean hasSymbol(String characters) {
        return language.constructs()
                .exists(construct -> construct
                        .form()
                        .literals()
                        .exists(literal -> literal.text().contains(characters)));
    }

    public boolean isReserved(String word) {
        return reserved.contains(word);
    }

    /** Returns the table for what surrounds phrases: states, values and side conditions. */
    ProductionTable mathematics() {
        if (mathematics == null) {
            Notation notation = language.notation();
            Function<String, List<String>> spellings = token -> token.length() > 1 && Name.isStart(token.codePointAt(0))
                    ? Spellings.exact(token)
                    : Spellings.loose(token);
            List<Production> primitives = List.of(Primitive.values())
                    .filter(primitive -> !primitive.isForDeclaredSorts()
                            && primitive != Primitive.LOOKUP_OR_ZERO
                            && primitive != Primitive.LOOKUP_OR_REAL_ZERO)
                    .flatMap(primitive -> List.of(notation.form(primitive), primitive.form())
                            .distinct()
                            .map(form -> Production.of(Operators.meant(language, primitive), form, spellings)));
            List<Production> functions = List.of(
                            notation.form(SemanticFunction.VALUE), notation.form(Notation.Item.BOOLEAN_VALUE))
                    .filter(unused -> !language.standardRules(Relation.VALUE).isEmpty())
                    .map(form -> Production.of(SemanticFunction.VALUE, form, Spellings::exact));
            mathematics = ProductionTable.of(primitives.appendAll(functions).appendAll(truthValues(Spellings::loose)));
        }
        return mathematics;
    }

    /** Returns the machine's instructions, in Haskell's notation or in Nielson's. */
    List<Production> instructions(boolean inHaskell) {
        return instructions.computeIfAbsent(
                inHaskell,
                unused -> MachineConstructs.INSTRUCTIONS.map(instruction -> inHaskell
                        ? Production.of(instruction, instruction.form(), Spellings::exact)
                        : Production.of(
                                instruction,
                                Languages.nielsonMachine().notation().form(instruction),
                                token -> List.of(token, token.toLowerCase(Locale.ROOT)))));
    }
}
