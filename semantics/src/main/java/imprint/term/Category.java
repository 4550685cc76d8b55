package imprint.term;

import io.vavr.collection.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A sort of any language: a standard {@link Sort}, or one that the language declares. Each declaration is a category of
 * its own. Which category includes which is for a language's signature to say.
 */
public final class Category {
    private static final AtomicInteger DECLARED = new AtomicInteger();
    private static final Category[] STANDARD = List.of(Sort.values())
            .map(sort -> new Category(Kind.STANDARD, sort, sort.letter(), sort.description(), List.empty()))
            .toJavaArray(Category[]::new);

    /** The category that includes every other. */
    public static final Category ANY = of(Sort.ANY);

    /** What the terms of a category are. */
    public enum Kind {
        /** Those of a standard sort. */
        STANDARD,
        /** The phrases of its constructs, and the terms of its subsorts. */
        PHRASES,
        /** Finite maps. */
        MAPS,
        /** Finite lists. */
        LISTS
    }

    private final int index = DECLARED.getAndIncrement();
    private final Kind kind;
    private final Sort sort;
    private final String letter;
    private final String description;
    private final List<Category> parts;

    private Category(Kind kind, Sort sort, String letter, String description, List<Category> parts) {
        this.kind = kind;
        this.sort = sort;
        this.letter = letter;
        this.description = description;
        this.parts = parts;
    }

    /** Returns the category of a standard sort. */
    @SuppressWarnings("EnumOrdinal") // Ordinals only index a table in memory.
    public static Category of(Sort sort) {
        return STANDARD[sort.ordinal()];
    }

    /** Declares a sort of phrases, with the letter of its metavariables and a description such as "a type". */
    public static Category phrases(String letter, String description) {
        return new Category(Kind.PHRASES, Sort.DECLARED, letter, description, List.empty());
    }

    /** Declares a sort of finite maps. */
    public static Category maps(String letter, String description, Category keys, Category values) {
        return new Category(Kind.MAPS, Sort.DECLARED, letter, description, List.of(keys, values));
    }

    /** Declares a sort of lists. */
    public static Category lists(String letter, String description, Category items) {
        return new Category(Kind.LISTS, Sort.DECLARED, letter, description, List.of(items));
    }

    /** Returns what its terms are. */
    public Kind kind() {
        return kind;
    }

    /** Returns its standard sort, or {@link Sort#DECLARED}. */
    public Sort sort() {
        return sort;
    }

    /** Returns whether a language declares it, so that it is no standard sort. */
    public boolean isDeclared() {
        return kind != Kind.STANDARD;
    }

    /** Returns whether it is a standard sort of values, such as the numbers. */
    public boolean isOfValues() {
        return Sort.VALUE.includes(sort);
    }

    /** Returns whether it is a standard sort of expressions or of values. */
    public boolean isOfExpressions() {
        return Sort.EXPRESSION.includes(sort);
    }

    /** Returns whether it is a standard sort of commands. */
    public boolean isOfCommands() {
        return Sort.COMMAND.includes(sort);
    }

    /** Returns the letter or word that its metavariables begin with. */
    public String letter() {
        return letter;
    }

    /** Returns its name with its article, for messages: "an environment". */
    public String description() {
        return description;
    }

    /** Returns the categories of a map's keys and values, or of a list's items; none for other kinds. */
    public List<Category> parts() {
        return parts;
    }

    /** Returns a small number that no other category in this process has, for tables. */
    public int index() {
        return index;
    }

    /** Returns a metavariable of this category: its letter, and then digits or primes such as {@code 1'}. */
    public Metavariable metavariable(String suffix) {
        return new Metavariable(letter + suffix, sort);
    }

    @Override
    public String toString() {
        return letter;
    }
}
