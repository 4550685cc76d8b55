package imprint.term.internal;

import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Folds trees of any depth without recursion. */
public final class Trees {
    private Trees() {}

    /** Returns the nodes of a tree, each before its children. */
    public static <N> List<N> preorder(N root, Function<N, List<N>> children) {
        List<N> seen = List.empty();
        for (List<N> pending = List.of(root); !pending.isEmpty(); ) {
            seen = seen.prepend(pending.head());
            pending = pending.tail().prependAll(children.apply(pending.head()));
        }
        return seen.reverse();
    }

    /** Combines each node with the results for its children, which are asked for in preorder. */
    public static <N, R> R fold(N root, Function<N, List<N>> children, BiFunction<N, List<R>, R> combine) {
        Deque<Visit<N, R>> path = new ArrayDeque<>();
        path.push(new Visit<>(root, children.apply(root)));
        while (true) {
            Visit<N, R> visit = path.element();
            if (!visit.remaining.isEmpty()) {
                N next = visit.remaining.head();
                visit.remaining = visit.remaining.tail();
                path.push(new Visit<>(next, children.apply(next)));
                continue;
            }
            R result = combine.apply(path.pop().node, visit.results.reverse());
            if (path.isEmpty()) {
                return result;
            }
            path.element().results = path.element().results.prepend(result);
        }
    }

    private static final class Visit<N, R> {
        final N node;
        List<N> remaining;
        List<R> results = List.empty();

        Visit(N node, List<N> children) {
            this.node = node;
            this.remaining = children;
        }
    }
}
