package imprint.agreement;

import imprint.language.Signature;
import imprint.term.Category;
import imprint.term.Construct;
import imprint.term.Sort;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.function.Predicate;

/** Which sorts of a signature have a term that a program can hold, and how such a term can be built. */
final class InhabitedSorts {
    final Signature signature;
    private final Predicate<Construct> isUsed;
    private final HashMap<Category, Integer> leastSizes = new HashMap<>();
    private final HashMap<Category, List<Construct>> constructs = new HashMap<>();
    private final HashMap<Category, List<Category>> leaves = new HashMap<>();

    InhabitedSorts(Signature signature) {
        this(signature, construct -> true);
    }

    /** Also takes which constructs to use. */
    InhabitedSorts(Signature signature, Predicate<Construct> isUsed) {
        this.signature = signature.forPrograms();
        this.isUsed = isUsed;
        findLeastSizes();
    }

    private void findLeastSizes() {
        List<Category> categories = signature
                .categories()
                .appendAll(signature.constructs().flatMap(Construct::argumentCategories))
                .distinct();
        categories.filter(category -> !leaves(category).isEmpty()).forEach(category -> leastSizes.put(category, 1));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Category category : categories) {
                for (int size : buildableSoFar(category).map(this::leastSize).min()) {
                    changed |= size < leastSizes.getOrDefault(category, Integer.MAX_VALUE);
                    leastSizes.merge(category, size, Math::min);
                }
            }
        }
    }

    private List<Construct> buildableSoFar(Category category) {
        return signature
                .constructsOf(category)
                .filter(construct ->
                        isUsed.test(construct) && construct.argumentCategories().forAll(this::hasTerms));
    }

    boolean hasTerms(Category category) {
        return leastSizes.containsKey(category);
    }

    /** Returns the constructs of a sort whose parts all have terms. */
    List<Construct> constructsOf(Category category) {
        return constructs.computeIfAbsent(category, this::buildableSoFar);
    }

    /** Returns the sorts of the terms without a construct that a sort includes. */
    List<Category> leaves(Category category) {
        return leaves.computeIfAbsent(
                category,
                unused -> List.of(Sort.NUMBER, Sort.TRUTH, Sort.NAME, Sort.STATE)
                        .map(Category::of)
                        .appendAll(signature
                                .categories()
                                .filter(other -> !other.parts().isEmpty()))
                        .filter(leaf -> signature.includes(category, leaf)));
    }

    /** Returns the number of syntax nodes in a sort's smallest term. */
    int leastSize(Category category) {
        return leastSizes.getOrDefault(category, 1);
    }

    int leastSize(Construct construct) {
        return construct.argumentCategories().foldLeft(1, (sum, part) -> sum + leastSize(part));
    }
}
