package imprint.rule;

import imprint.term.Metavariable;
import imprint.term.Term;
import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A judgment with the rule and the derivations that it follows from.
 *
 * <p>An attempt that failed is a derivation too: the results along its last premises are {@link Metavariable#BLANK}, down
 * to the judgment that has no derivation. No method recurses, because a loop of n rounds gives a tree n deep.
 */
public final class Derivation {
    private static final Derivation[] NONE = {};

    // A tree may have tens of millions of nodes, so a node holds its judgment and first premises in place.
    private final @Nullable Rule rule;
    private final Term subject;
    private final Term state;
    private final Term result;
    private final @Nullable Derivation first;
    private final @Nullable Derivation second;
    /** The premises after the second; or all of them, if they are deferred or there is no rule. */
    private final Object rest;

    private Derivation(@Nullable Rule rule, Term subject, Term state, Term result, Derivation[] premises, Object rest) {
        this.rule = rule;
        this.subject = subject;
        this.state = state;
        this.result = result;
        this.first = premises.length > 0 ? premises[0] : null;
        this.second = premises.length > 1 ? premises[1] : null;
        this.rest = rest;
    }

    private record Unnamed(Relation relation, List<Derivation> premises, long roundsLeftOut) {}

    /** Premises that are made when they are first read, and are the same objects from then on. */
    private static final class Deferred {
        private @Nullable Supplier<List<Derivation>> source;
        private List<Derivation> premises = List.empty();

        Deferred(Supplier<List<Derivation>> source) {
            this.source = source;
        }

        synchronized List<Derivation> kept() {
            premises = forOneUse();
            source = null;
            return premises;
        }

        synchronized List<Derivation> forOneUse() {
            return source == null ? premises : source.get();
        }
    }

    /** Returns the claim that a rule gives a result from these premises. Nothing is checked here. */
    public static Derivation of(Rule rule, Term subject, Term state, Term result, Derivation... premises) {
        Derivation[] rest = premises.length > 2 ? Arrays.copyOfRange(premises, 2, premises.length) : NONE;
        return new Derivation(rule, subject, state, result, premises, rest);
    }

    /**
     * Does what {@link #of} does, but asks for the premises only when they are read, so that a large tree can be stored in a more compact form.
     *
     * @param premises may be asked more than once, and must give equal derivations each time
     */
    public static Derivation deferred(
            Rule rule, Term subject, Term state, Term result, Supplier<List<Derivation>> premises) {
        return new Derivation(rule, subject, state, result, NONE, new Deferred(premises));
    }

    /** Returns an attempt that reached no result; its rule is known if only one could still have applied. */
    public static Derivation attempt(Option<Rule> rule, Configuration goal, List<Derivation> premises) {
        return rule.isDefined()
                ? of(
                        rule.get(),
                        goal.subject(),
                        goal.state(),
                        Metavariable.BLANK,
                        premises.toJavaArray(Derivation[]::new))
                : new Derivation(
                        null,
                        goal.subject(),
                        goal.state(),
                        Metavariable.BLANK,
                        NONE,
                        new Unnamed(goal.relation(), premises, 0));
    }

    /** Returns a node that stands for some rounds of a loop. It has no rule, and its one premise is the round after those. */
    public static Derivation leavingOut(long rounds, Judgment first, Derivation next) {
        return new Derivation(
                null,
                first.subject(),
                first.state(),
                first.result(),
                NONE,
                new Unnamed(first.relation(), List.of(next), rounds));
    }

    /** Returns how many rounds of a loop this node stands for, if they are left out, and otherwise 0. */
    public long roundsLeftOut() {
        return rest instanceof Unnamed unnamed ? unnamed.roundsLeftOut() : 0;
    }

    /** Returns the rule. Only an attempt, or a node for rounds that are left out, can be without one. */
    public Option<Rule> rule() {
        return Option.of(rule);
    }

    /** Returns the judgment below the line. */
    public Judgment conclusion() {
        return new Judgment(rule == null ? ((Unnamed) rest).relation() : rule.relation(), subject, state, result);
    }

    /** Returns the derivations above the line, in order. */
    public List<Derivation> premises() {
        return pushPremises(List.empty());
    }

    /** Returns whether it reached a result, and so is not a failed attempt. */
    public boolean isComplete() {
        return !Metavariable.BLANK.equals(result);
    }

    /** Returns the node at the end of the last premises with this arrow: in a step, the rule that does the work. */
    public Derivation top() {
        Judgment own = conclusion();
        Derivation top = this;
        for (Option<Derivation> next = Option.some(this);
                next.isDefined();
                next = top.premises().findLast(premise -> premise.conclusion().hasFormOf(own))) {
            top = next.get();
        }
        return top;
    }

    /** Returns every node, the root first and each node before its premises. */
    public Iterable<Derivation> preorder() {
        return () -> new Iterator<>() {
            private List<Derivation> pending = List.of(Derivation.this);

            @Override
            public boolean hasNext() {
                return !pending.isEmpty();
            }

            @Override
            public Derivation next() {
                Derivation next = pending.head();
                pending = next.pushPremises(pending.tail());
                return next;
            }
        };
    }

    /** Counts the nodes, the levels and the uses of each rule. */
    public Summary summary() {
        IdentityHashMap<Rule, long[]> uses = new IdentityHashMap<>();
        long nodes = 0;
        int height = 0;
        // The last premise waits longest, so that a loop's rounds do not pile up.
        Pending pending = new Pending();
        for (pending.push(this, 1); pending.size > 0; nodes++) {
            Derivation node = pending.nodes[--pending.size];
            int depth = pending.depths[pending.size];
            height = Math.max(height, depth);
            if (node.rule != null) {
                uses.computeIfAbsent(node.rule, unused -> new long[1])[0]++;
            }
            Derivation[] later = node.rest instanceof Derivation[] own
                    ? own
                    : (node.rest instanceof Deferred deferred ? deferred.forOneUse() : node.premises())
                            .toJavaArray(Derivation[]::new);
            for (int i = later.length - 1; i >= 0; i--) {
                pending.push(later[i], depth + 1);
            }
            pending.push(node.second, depth + 1);
            pending.push(node.first, depth + 1);
        }
        TreeMap<String, Long> byName = TreeMap.empty();
        for (var use : uses.entrySet()) {
            byName = byName.put(use.getKey().name(), use.getValue()[0], Long::sum);
        }
        return new Summary(nodes, height, byName);
    }

    /** A stack of nodes with their depths, which allocates nothing for a node. */
    private static final class Pending {
        Derivation[] nodes = new Derivation[16];
        int[] depths = new int[16];
        int size;

        void push(@Nullable Derivation node, int depth) {
            if (node == null) {
                return;
            }
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size);
                depths = Arrays.copyOf(depths, 2 * size);
            }
            nodes[size] = node;
            depths[size++] = depth;
        }
    }

    private List<Derivation> pushPremises(List<Derivation> onto) {
        if (rest instanceof Unnamed unnamed) {
            return onto.prependAll(unnamed.premises());
        }
        if (rest instanceof Deferred deferred) {
            return onto.prependAll(deferred.kept());
        }
        List<Derivation> all = onto;
        Derivation[] later = (Derivation[]) rest;
        for (int i = later.length - 1; i >= 0; i--) {
            all = all.prepend(later[i]);
        }
        all = second == null ? all : all.prepend(second);
        return first == null ? all : all.prepend(first);
    }

    /**
     * The size of a derivation.
     *
     * @param nodes the number of judgments
     * @param height the number of judgments on the longest path from the root
     * @param rules how often each rule is used, by name
     */
    public record Summary(long nodes, int height, SortedMap<String, Long> rules) {}

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Derivation that)) {
            return false;
        }
        Iterator<Derivation> theirs = that.preorder().iterator();
        for (Derivation mine : preorder()) {
            Derivation match = theirs.next();
            if (!mine.rule().map(Rule::name).equals(match.rule().map(Rule::name))
                    || mine.premises().size() != match.premises().size()
                    || !mine.conclusion().equals(match.conclusion())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Objects.hash(subject, state, result);
    }

    @Override
    public String toString() {
        return conclusion() + " by " + rule().map(Rule::name).getOrElse("?");
    }
}
