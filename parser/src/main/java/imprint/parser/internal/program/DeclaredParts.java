package imprint.parser.internal.program;

import imprint.language.Signature;
import imprint.parser.internal.scanning.Scanner;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.ListTerm;
import imprint.term.Name;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.Term;
import imprint.term.internal.Texts;
import io.vavr.collection.List;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Reads a part of a phrase that is of a declared sort, such as the declarations of a block, with the forgiving reader. */
final class DeclaredParts {
    private static final int MEMORY_KIND = 5000;
    private static final List<Sort> STANDARD_SORTS =
            List.of(Sort.COMMAND, Sort.ARITHMETIC, Sort.BOOLEAN, Sort.NUMBER, Sort.TRUTH, Sort.NAME);

    private final PrattParser parser;

    DeclaredParts(PrattParser parser) {
        this.parser = parser;
    }

    /** Returns whether every part of a construct is of a standard sort, or of a declared one that has no operators of its own. */
    static boolean areReadable(Signature signature, Construct construct) {
        return areReadable(signature.forPrograms(), construct, new HashSet<>());
    }

    private static boolean areReadable(Signature signature, Construct construct, java.util.Set<Category> visited) {
        return (construct.isText() || !construct.form().literals().isEmpty())
                && construct
                        .argumentCategories()
                        .forAll(part -> part.isOfCommands()
                                || part.isOfExpressions()
                                || (part.kind() == Category.Kind.PHRASES
                                        && (!visited.add(part) || isReadable(signature, part, visited))));
    }

    private static boolean isReadable(Signature signature, Category category, java.util.Set<Category> visited) {
        return !signature
                        .categories()
                        .exists(other ->
                                (other.sort() == Sort.STATE || !other.parts().isEmpty())
                                        && signature.includes(category, other))
                && ownConstructs(signature, category)
                        .forAll(construct -> areReadable(signature, construct, visited)
                                && !beginsWith(signature, construct, construct, new HashSet<>()));
    }

    /** Returns whether a phrase can begin with a phrase of some construct, which reading from the left cannot follow. */
    private static boolean beginsWith(
            Signature signature, Construct phrase, Construct wanted, java.util.Set<Construct> visited) {
        return phrase.form().pieces().head() instanceof Form.Hole first
                && visited.add(phrase)
                && ownConstructs(signature, phrase.argumentCategories().get(first.index()))
                        .exists(inner -> inner.equals(wanted) || beginsWith(signature, inner, wanted, visited));
    }

    static List<Construct> ownConstructs(Signature signature, Category category) {
        return signature
                .constructsOf(category)
                .filter(construct -> construct.category().isDeclared());
    }

    /** Reads the longest phrase of a sort, or else its optional one. */
    @Nullable
    Term read(Category category) {
        Grammar grammar = parser.grammar;
        Signature signature = grammar.language.signature();
        List<Construct> own = ownConstructs(signature, category);
        List<Sort> included = STANDARD_SORTS.filter(sort -> signature.includes(category, Category.of(sort)));
        List<PrattParser.Reader> readers = own.map(construct -> reader(construct))
                .appendAll(included.filter(sort -> !included.exists(wider -> wider != sort && wider.includes(sort)))
                        .map(this::reader));
        Term phrase = parser.remembered(
                MEMORY_KIND + category.index(),
                () -> parser.either(
                        () -> parser.longest(readers),
                        () -> parser.isProgram() ? null : list(category),
                        () -> parser.bracketed("(", () -> parser.scanner.sees(")") ? null : read(category), ")")));
        return phrase != null
                ? phrase
                : own.find(grammar.language.notation().optional()::contains)
                        .map(empty -> empty.of())
                        .getOrElse(() -> parser.missing(category.description()));
    }

    private PrattParser.Reader reader(Construct construct) {
        return construct.isText()
                ? () -> text(construct)
                : () -> parser.begin(parser.grammar.productionsOf(construct), false);
    }

    private PrattParser.Reader reader(Sort sort) {
        return sort == Sort.COMMAND
                ? () -> parser.commands.command(Form.CONTROL)
                : () -> {
                    int start = parser.scanner.next();
                    Term term = parser.expressions.expression(0);
                    return term != null && parser.admits(sort, term, parser.scanner.spanFrom(start), false)
                            ? term
                            : null;
                };
    }

    /** Reads a list that a step has put into a phrase. */
    private @Nullable Term list(Category category) {
        Signature signature = parser.grammar.language.signature();
        for (Category lists : signature
                .categories()
                .find(other -> other.kind() == Category.Kind.LISTS && signature.includes(category, other))) {
            return parser.bracketed(
                    "[",
                    () -> {
                        List<Term> items =
                                parser.separated(() -> read(lists.parts().head()), () -> parser.scanner.expect(","));
                        return items.isEmpty() ? null : ListTerm.of(lists, items);
                    },
                    "]");
        }
        return null;
    }

    private @Nullable Term text(Construct construct) {
        Scanner scanner = parser.scanner;
        int start = scanner.next();
        if (scanner.atEnd() || scanner.sees("''") || !(scanner.sees("\"") || scanner.sees("'"))) {
            return null;
        }
        if (scanner.afterText(start) == start) {
            throw scanner.complaints.error(
                    new Span(start, start + 1), "this quotation mark is never closed on its line");
        }
        scanner.position = scanner.afterText(start);
        Span span = scanner.spanFrom(start);
        return construct.at(
                span, Name.at(span, Texts.withoutQuotationMarks(scanner.text.substring(start + 1, span.end() - 1))));
    }
}
