package imprint.language;

import imprint.rule.Judgment;
import imprint.term.Bool;
import imprint.term.Call;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Int;
import imprint.term.JudgmentForm;
import imprint.term.ListTerm;
import imprint.term.MapTerm;
import imprint.term.Metavariable;
import imprint.term.Primitive;
import imprint.term.Sort;
import imprint.term.State;
import imprint.term.Term;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;

/**
 * What a language is made of, apart from its rules: its sorts with their letters, its constructs, and its forms of
 * judgment. Each change gives a new signature.
 */
public final class Signature {
    /** Numbers {@code n m}, truth values {@code t}, names {@code x y} and states {@code s σ}, and nothing else. */
    public static final Signature INITIAL = new Signature(
                    LinkedHashMap.empty(), List.empty(), List.empty(), List.empty())
            .withSort(Category.of(Sort.NUMBER), "n", "m")
            .withSort(Category.of(Sort.TRUTH), "t")
            .withSort(Category.of(Sort.NAME), "x", "y")
            .withSort(Category.of(Sort.STATE), "s", "σ");

    /**
     * Says that every term of one sort is also of another.
     *
     * @param wider the sort that includes the other
     * @param narrower the sort that is included
     * @param isInternal whether only rules may make use of that, and programs may not
     */
    public record Subsort(Category wider, Category narrower, boolean isInternal) {}

    /**
     * A form of judgment, or a function.
     *
     * @param name what messages call it
     * @param template a judgment of the form, with a metavariable in each place
     */
    public record Declaration(String name, Judgment template) {}

    private final Map<String, Category> letters;
    private final List<Subsort> subsorts;
    private final List<Construct> constructs;
    private final List<Declaration> judgments;
    private final HashMap<Category, BitSet> members = new HashMap<>();

    Signature(
            Map<String, Category> letters,
            List<Subsort> subsorts,
            List<Construct> constructs,
            List<Declaration> judgments) {
        this.letters = letters;
        this.subsorts = subsorts;
        this.constructs = constructs;
        this.judgments = judgments;
    }

    /** Returns the signature in which metavariables with these letters are of a sort, whatever they were before. */
    public Signature withSort(Category category, String... newLetters) {
        Map<String, Category> all = letters;
        for (String letter : newLetters) {
            all = all.remove(letter).put(letter, category);
        }
        return new Signature(all, subsorts, constructs, judgments);
    }

    /** Returns the signature in which one more sort includes another. */
    public Signature withSubsort(Subsort subsort) {
        return new Signature(letters, subsorts.append(subsort), constructs, judgments);
    }

    /** Returns the signature with one more construct. */
    public Signature withConstruct(Construct construct) {
        return new Signature(letters, subsorts, constructs.append(construct), judgments);
    }

    /** Returns the signature with one more form of judgment, or one more function. */
    public Signature withJudgment(JudgmentForm form) {
        Term[] places = form.places().<Term>map(JudgmentForm.Place::letter).toJavaArray(Term[]::new);
        return withJudgment(new Declaration(form.name(), Judgment.of(form, places)));
    }

    /** Returns the signature with one more form of judgment, which may be a standard one for certain sorts. */
    public Signature withJudgment(Declaration declaration) {
        return new Signature(letters, subsorts, constructs, judgments.append(declaration));
    }

    /** Returns the part that programs are made of: it lacks whatever is internal. */
    public Signature forPrograms() {
        return new Signature(
                letters,
                subsorts.filter(subsort -> !subsort.isInternal()),
                constructs.filter(construct -> !construct.isInternal()),
                judgments);
    }

    /** Returns the sort that each letter or word stands for, in the order of their declarations. */
    public Map<String, Category> letters() {
        return letters;
    }

    /** Returns the sorts that have a letter. */
    public List<Category> categories() {
        return letters.values().toList().distinct();
    }

    /** Returns the inclusions that have been declared. */
    public List<Subsort> subsorts() {
        return subsorts;
    }

    /** Returns all its constructs. */
    public List<Construct> constructs() {
        return constructs;
    }

    /** Returns the constructs whose phrases are of a sort. */
    public List<Construct> constructsOf(Category category) {
        return constructs.filter(construct -> includes(category, construct.category()));
    }

    /** Returns its forms of judgment and its functions. */
    public List<Declaration> judgments() {
        return judgments;
    }

    /** Returns those of its judgments and functions that are not standard. */
    public List<JudgmentForm> forms() {
        return judgments.flatMap(declaration -> declaration.template().form());
    }

    /** Returns a metavariable of a sort: its first letter, and then digits or primes such as {@code 1'}. */
    public Metavariable metavariable(Category category, String suffix) {
        String letter = letters.find(entry -> entry._2().equals(category))
                .map(Tuple2::_1)
                .getOrElse(category.letter());
        return new Metavariable(letter + suffix, category.sort());
    }

    /** Returns the narrowest sort that a term, or everything that a pattern stands for, is known to be of. */
    public Category categoryOf(Term term) {
        if (term instanceof Metavariable variable && variable.sort() == Sort.DECLARED) {
            return letters.getOrElse(variable.letter(), Category.of(Sort.ANY));
        }
        if (!(term instanceof Call call)) {
            return term.category();
        }
        if (!(call.operation() instanceof Primitive primitive)) {
            return call.function().map(form -> form.places().last().category()).getOrElse(call.category());
        }
        return switch (primitive) {
            case MAP_LOOKUP ->
                categoryOf(call.children().head()).parts().lastOption().getOrElse(call.category());
            case MAP_UPDATE, APPEND -> categoryOf(call.children().head());
            case PREPEND -> categoryOf(call.children().last());
            default -> call.category();
        };
    }

    /** Returns whether every term of the second sort is also of the first. */
    public boolean includes(Category wider, Category narrower) {
        if (wider.equals(narrower) || wider.sort() == Sort.ANY) {
            return true;
        }
        if (subsorts.isEmpty() && !wider.isDeclared() && !narrower.isDeclared()) {
            return wider.sort().includes(narrower.sort());
        }
        BitSet outside = members(narrower);
        boolean isInhabited = !outside.isEmpty();
        outside.andNot(cachedMembers(wider));
        return isInhabited && outside.isEmpty();
    }

    /** Returns whether some term is of both sorts. */
    public boolean overlaps(Category one, Category other) {
        if (subsorts.isEmpty() && !one.isDeclared() && !other.isDeclared()) {
            return one.sort().overlaps(other.sort());
        }
        return one.sort() == Sort.ANY
                || other.sort() == Sort.ANY
                || cachedMembers(one).intersects(cachedMembers(other));
    }

    /** Returns whether a term, or everything that a pattern stands for, is of a sort. */
    public boolean has(Category category, Term term) {
        if (term instanceof Metavariable || term instanceof Call) {
            return includes(category, categoryOf(term));
        }
        if (category.sort() == Sort.ANY
                || (!category.isDeclared() && category.sort().includes(term.sort()))) {
            return true;
        }
        return (category.isDeclared() || !subsorts.isEmpty())
                && cachedMembers(category).get(term.category().index());
    }

    /** Returns the {@link Category#index indices} of the narrowest categories that the terms of a sort can have. */
    public BitSet members(Category category) {
        BitSet copy = new BitSet();
        copy.or(cachedMembers(category));
        return copy;
    }

    private synchronized BitSet cachedMembers(Category category) {
        BitSet found = members.get(category);
        if (found == null) {
            found = new BitSet();
            collectMembers(category, found, new HashSet<>());
            members.put(category, found);
        }
        return found;
    }

    private void collectMembers(Category category, BitSet found, java.util.Set<Category> visited) {
        if (!visited.add(category)) {
            return;
        }
        // A sort that is only a union of others has no terms of its own.
        if (category.kind() != Category.Kind.PHRASES
                || constructs.exists(construct -> construct.category().equals(category))) {
            found.set(category.index());
        }
        for (Sort sort : Sort.values()) {
            if (!category.isDeclared() && category.sort().includes(sort)) {
                collectMembers(Category.of(sort), found, visited);
            }
        }
        for (Subsort subsort : subsorts) {
            if (subsort.wider().equals(category)) {
                collectMembers(subsort.narrower(), found, visited);
            }
        }
    }

    /** Returns the terms of a sort that have no parts: 0, false, the empty map or list, and phrases such as skip. */
    public List<Term> constants(Category category) {
        List<Term> empties = categories().flatMap(other -> switch (other.kind()) {
            case MAPS -> Option.<Term>some(MapTerm.empty(other));
            case LISTS -> Option.<Term>some(ListTerm.empty(other));
            default -> Option.<Term>none();
        });
        return List.<Term>of(State.EMPTY, Int.of(0), Bool.FALSE)
                .appendAll(empties)
                .appendAll(
                        constructs.filter(construct -> construct.arity() == 0).map(construct -> construct.of()))
                .filter(constant -> has(category, constant));
    }
}
