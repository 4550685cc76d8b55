package imprint.parser.internal.submission;

import imprint.language.Language;
import imprint.parser.internal.document.Arrow;
import imprint.parser.internal.document.Brackets;
import imprint.parser.internal.document.Captions;
import imprint.parser.internal.document.Cells;
import imprint.parser.internal.document.Excerpt;
import imprint.parser.internal.document.Item;
import imprint.parser.internal.document.Item.Setting;
import imprint.parser.internal.scanning.ArbitraryStates;
import imprint.parser.internal.scanning.Spellings;
import imprint.parser.internal.submission.Definition.Force;
import imprint.term.Metavariable;
import imprint.term.Sort;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Locale;

/** Finds the definitions of a document, wherever they stand, and takes those that have rows to themselves out of it. */
final class DefinitionRows {
    private static final List<String> OPENING_WORDS = List.of("let", "where", "with", "and", "define");
    private static final List<String> UNFINISHING_WORDS = List.of("do", "then", "else", "if", "while", "begin", "is");

    /** Some rows of the document, and the definitions that they would be. */
    private record Candidate(List<Placed> rows, List<Definition> definitions) {}

    private final Definitions definitions;
    private final Language language;
    private final java.util.LinkedHashMap<Tuple2<String, Integer>, List<Definition>> updates =
            new java.util.LinkedHashMap<>();

    DefinitionRows(Definitions definitions, Language language) {
        this.definitions = definitions;
        this.language = language;
    }

    /** Returns the other items. */
    List<Placed> takeFrom(List<Placed> items) {
        ArrayList<Candidate> candidates = new ArrayList<>();
        boolean followsDefinition = false;
        for (List<Placed> rest = items; !rest.isEmpty(); ) {
            // The rest of a judgment that is broken over rows may begin like a definition.
            boolean endsJudgment =
                    rest.head().row().exists(row -> Brackets.balance(row.text().text()) < 0 && !isDeclaration(row));
            // So may a side condition that has been cut off as a part of its own.
            boolean isPart = !candidates.isEmpty()
                    && namesPart(candidates.get(candidates.size() - 1).rows().head())
                    && rest.tail().headOption().forAll(DefinitionRows::namesPart);
            Candidate next = endsJudgment || isPart
                    ? new Candidate(rest.take(1), List.empty())
                    : candidate(rest, followsDefinition);
            candidates.add(next);
            followsDefinition =
                    !next.definitions().isEmpty() || next.rows().head().row().exists(DefinitionRows::isOpeningWord);
            rest = rest.drop(next.rows().size());
            if (next.definitions().isEmpty()) {
                noteUses(next.rows().head());
            }
        }
        updates.values().forEach(all -> definitions.add(combined(all.reverse())));
        definitions.readAll();
        return List.ofAll(candidates)
                .filter(candidate -> candidate.definitions().isEmpty()
                        || !candidate.definitions().forAll(this::isInForce))
                .flatMap(Candidate::rows)
                .filter(item -> !item.row().exists(DefinitionRows::isOpeningWord));
    }

    private boolean isInForce(Definition definition) {
        return definition.force == Force.POINTWISE
                ? definitions.meant(definition.key, definition.place).exists(meant -> meant.force == Force.POINTWISE)
                : definitions.isInForce(definition);
    }

    private static boolean namesPart(Placed item) {
        return item.item() instanceof Item.Caption caption
                && Captions.isPartName(caption.text().without("", ":").text());
    }

    private static boolean isDeclaration(Item.Row row) {
        return row.text().beginsWith(OPENING_WORDS)
                || (Equation.of(row.text()).isDefined() && isAnother(row.text()) && row.indentation() == 0);
    }

    private static boolean isOpeningWord(Item.Row row) {
        return OPENING_WORDS.contains(row.text().without("", ":").text().toLowerCase(Locale.ROOT));
    }

    private void noteUses(Placed item) {
        for (Excerpt text :
                item.row().exists(row -> row.setting() == Setting.INLINE) ? List.<Excerpt>empty() : item.texts(true)) {
            definitions.noteUse(text, item.place());
            Equation.within(text)
                    .map(equation -> new Definition(equation, item.place(), Force.IMPLIED))
                    .forEach(definitions::add);
            for (int where :
                    Brackets.wordsOutside(text.text(), List.of("where", "with")).headOption()) {
                Equation.separated(text.from(where)).forEach(piece -> pointwise(piece, item.place()));
            }
        }
    }

    private Candidate candidate(List<Placed> rest, boolean followsDefinition) {
        Candidate none = new Candidate(rest.take(1), List.empty());
        if (rest.head().row().isEmpty()) {
            return none;
        }
        Item.Row row = rest.head().row().get();
        boolean isOutline = row.setting() == Setting.OUTLINE;
        boolean isOpened = row.text().beginsWith(OPENING_WORDS)
                && Equation.begins(row.text().afterFirstWord());
        Excerpt first = isOpened ? row.text().afterFirstWord() : row.text();
        boolean isDeclared =
                isOutline && isOpened && Equation.of(first).isDefined() && !beginsPhrase(row.text(), first);
        if (!isDeclared
                && (!Equation.begins(first)
                        || hasArrow(first)
                        || (isOutline && !isOpened && !followsDefinition && row.indentation() > 0))) {
            return none;
        }
        List<Placed> rows = withContinuation(rest, isDeclared);
        Excerpt text = rows.tail().map(next -> next.row().get().text()).foldLeft(first, DefinitionRows::joined);
        Place place = rest.head().place();
        Force force = isDeclared ? Force.DECLARED : isOutline ? Force.STATED : Force.MENTIONED;
        List<Option<Definition>> found = Equation.separated(text)
                .map(piece -> Equation.of(piece)
                        .map(equation -> new Definition(equation, place, force))
                        .peek(definitions::add)
                        .orElse(() -> pointwise(piece, place)));
        return found.forAll(Option::isDefined) ? new Candidate(rows, found.flatMap(one -> one)) : none;
    }

    /** A language may have an operator that looks like an arrow. */
    private boolean hasArrow(Excerpt text) {
        return Arrow.in(text)
                .exists(arrow -> !language.constructs()
                        .filter(construct -> !construct.sort().equals(Sort.CONFIGURATION))
                        .flatMap(
                                construct -> language.notation().form(construct).literals())
                        .exists(literal -> literal.text().equals(Spellings.inUnicode(arrow.symbol()))));
    }

    /** A numeral that is wider than the page goes on in the next row. */
    private static Excerpt joined(Excerpt before, Excerpt next) {
        boolean isOneNumeral = Character.isDigit(before.text().charAt(before.length() - 1))
                && Character.isDigit(next.text().charAt(0));
        return before.plus(isOneNumeral ? "" : " ", next);
    }

    /**
     * Where let is a keyword, {@code let x = 1 in x} begins a phrase: what follows its equals sign is no term by
     * itself.
     */
    private boolean beginsPhrase(Excerpt row, Excerpt afterKeyword) {
        return definitions.isReserved(row.firstWord())
                && !definitions.couldDefine(Equation.of(afterKeyword).get().body());
    }

    /** A long definition goes on in the rows after it. */
    private List<Placed> withContinuation(List<Placed> items, boolean isDeclared) {
        Item.Row first = items.head().row().get();
        List<Placed> rows = items.take(1);
        Excerpt text = first.text();
        for (List<Placed> rest = items.tail(); !rest.isEmpty(); rest = rest.tail()) {
            Excerpt before = text;
            boolean beginsSequence =
                    rest.tail().headOption().flatMap(Placed::row).exists(row -> Arrow.begins(row.text()));
            Option<Item.Row> next = rest.head()
                    .row()
                    .filter(row -> row.setting() != Setting.INLINE
                            && first.setting() != Setting.INLINE
                            && !hasArrow(before.plus(" ", row.text())))
                    .filter(row -> Brackets.areOpen(before.text())
                            || (!beginsSequence && (isUnfinished(before, row) || goesOn(first, row, isDeclared))));
            if (next.isEmpty()) {
                break;
            }
            rows = rows.prepend(rest.head());
            text = text.plus(" ", next.get().text());
        }
        return rows.reverse();
    }

    /** In some languages a semicolon ends each command, so there it promises no more. */
    private static boolean isUnfinished(Excerpt text, Item.Row next) {
        if (text.text().endsWith(";")) {
            return !isConfiguration(next.text())
                    && (!isAnother(next.text())
                            || (next.indentation() > 0
                                    && !Equation.isIndexed(next.text().firstWord())));
        }
        return Cells.isUnfinished(text)
                || UNFINISHING_WORDS.contains(
                        text.text().substring(text.text().lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT));
    }

    private static boolean isAnother(Excerpt text) {
        return Equation.begins(Equation.withoutLink(text))
                && !text.afterFirstWord().text().startsWith(":=");
    }

    private static boolean isConfiguration(Excerpt text) {
        return text.hasAnyOf("⟨⟦")
                || (text.text().startsWith("<") && !text.text().startsWith("<="))
                || text.text().contains("!->")
                || (text.text().startsWith("(") && text.text().contains(","));
    }

    private static boolean goesOn(Item.Row first, Item.Row next, boolean isDeclared) {
        Excerpt text = next.text();
        boolean beginsPart = text.beginsWith(List.of("else", "do", "then", "end", "od", "fi"))
                || text.text().startsWith(";");
        return beginsPart
                || text.text().startsWith("= ")
                || (!isDeclared
                        && next.indentation() > first.indentation()
                        && !isAnother(text)
                        && !isConfiguration(text));
    }

    private Option<Definition> pointwise(Excerpt text, Place place) {
        return Equation.pointwise(text)
                .filter(equation -> ArbitraryStates.named(
                                language, Captions.key(equation.name().text()), true)
                        .isDefined())
                .map(equation -> {
                    Definition update = new Definition(equation, place, Force.POINTWISE);
                    updates.merge(Tuple.of(update.key, place.section()), List.of(update), List::prependAll);
                    return update;
                });
    }

    /** All such states update the same arbitrary one, so that they agree on whatever is not mentioned. */
    private static Definition combined(List<Definition> updates) {
        Definition first = updates.head();
        Excerpt base = Excerpt.made(
                new Metavariable(first.key, Sort.STATE).letter(),
                first.equation.name().origin());
        List<Excerpt> bodies = updates.map(update -> update.equation.body())
                .distinctBy(body -> body.words().head());
        return new Definition(
                new Equation(first.equation.name(), Excerpt.joined(bodies.prepend(base), "")),
                first.place,
                Force.POINTWISE);
    }
}
