package imprint.parser.internal.earley;

import imprint.language.Language;
import imprint.language.Signature;
import imprint.language.internal.Metavariables;
import imprint.notation.Notation;
import imprint.notation.Printer;
import imprint.notation.Token;
import imprint.parser.Source;
import imprint.parser.internal.scanning.Alternatives;
import imprint.parser.internal.scanning.Complaints;
import imprint.parser.internal.scanning.Scanner;
import imprint.parser.internal.scanning.Spellings;
import imprint.parser.internal.scanning.Splitter;
import imprint.parser.internal.scanning.SyntaxError;
import imprint.parser.internal.scanning.Typos;
import imprint.rule.Judgment;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Metavariable;
import imprint.term.Name;
import imprint.term.Sort;
import imprint.term.Span;
import imprint.term.Term;
import imprint.term.Terms;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Reads parts of one text by a language's declared syntax. A method that gives nothing has failed, and {@link #error} then
 * explains the failure that got furthest. A text that reads two ways is an error at once.
 */
public final class DeclaredReader {
    private static final int MOST_EXPECTED = 8;
    private static final int MOST_FORMS_LISTED = 6;
    private static final Map<String, String> ADVICE =
            LinkedHashMap.of("where", "side conditions follow 'if'", "dom", "to ask for a key, write x in E");

    private final ContextFreeGrammar grammar;
    private final Atoms atoms;
    private final Source source;
    private final Scanner scanner;
    private final Splitter splitter;
    private List<Failure> failures = List.empty();
    private boolean passesAmbiguousBlanks;

    private record Failure(Category category, Span span, int offset) {}

    /** Reads a text in the language's notation. The text is the source's, but may have had its comments removed. */
    public DeclaredReader(Language language, TextKind kind, Source source, String text) {
        this(language, List.of(language.notation()), kind, source, text);
    }

    /** Reads a text in the first of some notations, and its standard judgments in any of them. */
    public DeclaredReader(Language language, List<Notation> notations, TextKind kind, Source source, String text) {
        this.grammar = new ContextFreeGrammar(language, notations, kind);
        this.atoms = new Atoms(grammar);
        this.source = source;
        boolean usesCommentMarks = grammar.spellings()
                .exists(symbol -> "#%*".indexOf(symbol.charAt(0)) >= 0
                        ? isPrefix(symbol) || symbol.charAt(0) == '#'
                        : symbol.startsWith("--"));
        this.scanner = new Scanner(source, text, kind == TextKind.PROGRAM && !usesCommentMarks);
        this.splitter = new Splitter(scanner);
    }

    private boolean isPrefix(String symbol) {
        return grammar.signature
                .constructs()
                .exists(construct -> construct.form().pieces().head().equals(new Form.Literal(symbol)));
    }

    /** Returns the metavariable that a word is in a language's rules, if it is one. */
    public static Option<Metavariable> metavariable(Language language, String word) {
        return Metavariables.named(language, Spellings.withPlainDigits(word));
    }

    /** Makes it take any reading of a line with blanks in it, which a proof has not finished anyway. */
    public DeclaredReader forProof() {
        passesAmbiguousBlanks = true;
        return this;
    }

    /** Forgets earlier failures. */
    public void clear() {
        failures = List.empty();
    }

    public Option<Term> term(Span span, Category category) {
        EarleyParser parser = new EarleyParser(grammar, atoms, scanner, span);
        Option<EarleyParser.Reading> reading;
        try {
            reading = parser.read(category);
        } catch (PhraseSyntax.RepeatedKey twice) {
            throw new SyntaxError(source, twice.span, String.valueOf(twice.getMessage()));
        }
        if (reading.isEmpty()) {
            int furthest = failures.headOption().map(Failure::offset).getOrElse(-1);
            Failure failure = new Failure(category, span, parser.furthest());
            failures = failure.offset() > furthest
                    ? List.of(failure)
                    : failure.offset() == furthest ? failures.append(failure) : failures;
            return Option.none();
        }
        EarleyParser.Ambiguity ambiguity = reading.get().ambiguity();
        if (ambiguity != null
                && !(passesAmbiguousBlanks && Terms.contains(reading.get().term(), Metavariable.BLANK::equals))) {
            throw new SyntaxError(
                    source,
                    ambiguity.span(),
                    new Readings(grammar.language)
                            .both(scanner.complaints.quote(ambiguity.span()), ambiguity.one(), ambiguity.other()));
        }
        return Option.some(reading.get().term());
    }

    /** Reads a term of the first of some sorts that has it. */
    public Option<Term> term(Span span, List<Category> categories) {
        return Alternatives.first(categories, category -> term(span, category));
    }

    /** Returns the language's sorts, beginning with those in which operators compute. */
    public List<Category> sorts() {
        return grammar.signature
                .categories()
                .sortBy(category -> !FormulaSyntax.isComputed(grammar.signature, category));
    }

    public Option<Judgment> judgment(Span span) {
        return term(span, JudgmentSyntax.JUDGMENTS).flatMap(JudgmentSyntax::carriedBy);
    }

    /** Reads an equation of a function, with the call on the left. */
    public Option<Judgment> equation(Span span) {
        boolean hasFunctions = grammar.signature
                .judgments()
                .exists(known -> known.template().relation().isFunction());
        return hasFunctions ? term(span, JudgmentSyntax.EQUATIONS).flatMap(JudgmentSyntax::carriedBy) : Option.none();
    }

    /** Reads a declared step that begins with its arrow. Its subject is blank. */
    public Option<Judgment> continuation(Span span) {
        return quietly(() -> term(span, JudgmentSyntax.CONTINUATIONS)).flatMap(JudgmentSyntax::carriedBy);
    }

    /** Reads a configuration of any of the language's steps, as a term. */
    public Option<Term> configuration(Span span) {
        List<Judgment> steps = grammar.signature
                .judgments()
                .map(Signature.Declaration::template)
                .filter(template -> template.relation().isStep());
        return term(
                span,
                steps.sortBy(step -> step.form().isEmpty())
                        .map(step -> step.form().isDefined()
                                ? grammar.signature.categoryOf(step.subject())
                                : JudgmentSyntax.CONFIGURATIONS)
                        .distinct());
    }

    /** Reads without noting a failure. */
    public <T> Option<T> quietly(Supplier<Option<T>> reading) {
        List<Failure> before = failures;
        Option<T> read = reading.get();
        failures = before;
        return read;
    }

    /** Reads formulas with commas between them. A comma may also stand in angle brackets, so each ends at the first that lets it be read. */
    public Option<List<Term>> formulas(Span span) {
        List<Term> formulas = List.empty();
        int start = span.start();
        List<Failure> before = failures;
        for (int end : splitter.outsideBrackets(span.start(), span.end(), ",").append(span.end())) {
            for (Term formula : term(new Span(start, end), Category.of(Sort.TRUTH))) {
                formulas = formulas.prepend(formula);
                start = end + 1;
                failures = before;
            }
        }
        return Option.when(start > span.end(), formulas.reverse());
    }

    /** Reads part of a start line, in which {@code program}, {@code state} and {@code input} stand for the user's. */
    public <T> T inStart(Supplier<T> reading) {
        atoms.readsStart = true;
        T read = reading.get();
        atoms.readsStart = false;
        return read;
    }

    /** Returns the sort of the hole in which a start has each of those three words. */
    public Map<Metavariable, Category> holesOf(Judgment start) {
        return start.parts()
                .flatMap(Terms::preorder)
                .filter(atoms.holes::containsKey)
                .reverse()
                .toLinkedMap(Metavariable.class::cast, atoms.holes::get);
    }

    /** Lets a word stand for each of some terms, wherever one is of the right sort. */
    public void define(String name, List<Term> meanings) {
        atoms.definitions.put(name, meanings);
    }

    public boolean isReserved(String word) {
        return atoms.isReserved(word);
    }

    /** Returns the error for the failures that got furthest since it was last cleared. */
    public SyntaxError error() {
        int at = misplacedMetavariable().getOrElse(failures.head().offset());
        Span rest =
                new Span(at, failures.map(failure -> failure.span().end()).max().get());
        List<Expansion.Step> expected = expectedAt(at);
        List<String> sorts = expected.filter(Nonterminal.class::isInstance)
                .map(step -> ((Nonterminal) step).category().description())
                .distinct();
        List<String> symbols = expected.filter(Expansion.Terminal.class::isInstance)
                .map(step -> "'"
                        + Token.asciiOf(((Expansion.Terminal) step).spellings().head()) + "'")
                .distinct();
        // What follows the stretch is no part of it, so a stretch that stops short is reported as ending.
        Complaints complaints = new Complaints(source, scanner.text.substring(0, rest.end()));
        sorts.appendAll(symbols)
                .take(MOST_EXPECTED)
                .orElse(List.of("nothing more"))
                .forEach(description -> complaints.expected(at, description));
        objectToWord(rest, sorts, !symbols.isEmpty(), complaints);
        SyntaxError error = complaints.error(atoms.reservedWords());
        List<Judgment> forms = grammar.signature
                .judgments()
                .map(Signature.Declaration::template)
                .filter(template -> !template.relation().isFunction());
        if (!failures.exists(failure -> failure.category().equals(JudgmentSyntax.JUDGMENTS))
                || !error.reason().startsWith("expected")) {
            return error;
        }
        Printer printer = grammar.language.printer().ascii(true);
        return error.withHint(
                forms.isEmpty()
                        ? "no judgment is declared, as in: judgment eval: e ==> n  gives n"
                        : "a judgment has the form  "
                                + forms.sortBy(form -> form.form().isEmpty())
                                        .take(MOST_FORMS_LISTED)
                                        .map(printer::print)
                                        .mkString("  or  "));
    }

    private List<Expansion.Step> expectedAt(int offset) {
        return failures.flatMap(failure ->
                new EarleyParser(grammar, atoms, scanner, failure.span()).expectedAt(offset, failure.category()));
    }

    /** A metavariable of the wrong sort may begin a formula, and then reading fails only after it. */
    private Option<Integer> misplacedMetavariable() {
        int end = scanner.text
                .substring(0, failures.head().offset())
                .stripTrailing()
                .length();
        int start = end;
        while (start > failures.head().span().start() && Name.isPart(scanner.text.charAt(start - 1))) {
            start--;
        }
        int offset = start;
        return metavariable(grammar.language, scanner.text.substring(start, Math.max(start, end)))
                .filter(variable -> {
                    List<Category> wanted = grammar.kind == TextKind.RULE
                            ? expectedAt(offset)
                                    .filter(Nonterminal.class::isInstance)
                                    .map(step -> ((Nonterminal) step).category())
                            : List.empty();
                    return !wanted.isEmpty()
                            && wanted.forAll(sort -> ContextFreeGrammar.isSort(sort)
                                    && !grammar.signature.overlaps(sort, grammar.signature.categoryOf(variable))
                                    && sort.sort() != Sort.TRUTH);
                })
                .map(unused -> offset);
    }

    /** Returns the symbol at an offset, if it is that of an operator between two phrases. */
    private Option<String> operatorAt(int offset) {
        return grammar.signature
                .constructs()
                .map(Construct::form)
                .filter(form -> form.precedence() < Form.ATOM
                        && form.pieces().head() instanceof Form.Hole
                        && form.literals().size() == 1)
                .flatMap(form -> Spellings.declared(form.literals().head().text()))
                .filter(symbol -> grammar.kind == TextKind.PROGRAM
                        && !symbol.equals(";")
                        && scanner.text.startsWith(symbol, offset))
                .maxBy(String::length);
    }

    private void objectToWord(Span rest, List<String> sorts, boolean followsPhrase, Complaints complaints) {
        Span span = new Span(rest.start(), Math.min(rest.end(), Name.endOfWord(scanner.text, rest.start())));
        String word = scanner.text.substring(span.start(), span.end());
        Option<Metavariable> variable = metavariable(grammar.language, word);
        if (grammar.kind == TextKind.RULE && variable.isDefined() && !sorts.isEmpty()) {
            complaints.object(
                    span.start(),
                    span,
                    "'" + word + "' is "
                            + grammar.signature.categoryOf(variable.get()).description() + ", but "
                            + sorts.take(3).mkString(" or ") + " belongs here");
        } else if (grammar.kind == TextKind.RULE && variable.isEmpty() && !word.isEmpty() && !atoms.isKeyword(word)) {
            String advice = ADVICE.get(word)
                    .orElse(() ->
                            Typos.nearest(word, grammar.spellings()).map(keyword -> "did you mean '" + keyword + "'?"))
                    .getOrElse("declare its sort or its syntax or, if it is a fixed name, write \"" + word + "\"");
            complaints.object(span.start(), span, "'" + word + "' is neither a keyword nor a metavariable; " + advice);
        } else if (word.isEmpty() && followsPhrase && operatorAt(rest.start()).isDefined()) {
            String symbol = operatorAt(rest.start()).get();
            complaints.object(
                    span.start(),
                    new Span(span.start(), span.start() + symbol.length()),
                    "'" + symbol
                            + "' cannot follow here: by its precedence and its sorts it does not join what stands before it; add parentheses");
        } else if (grammar.kind == TextKind.PROGRAM
                && atoms.isReserved(word)
                && !grammar.spellings().contains(word)) {
            complaints.object(
                    span.start(), span, "'" + word + "' is internal: rules make it, and a program cannot hold it");
        }
    }
}
