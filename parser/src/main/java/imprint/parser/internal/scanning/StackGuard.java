package imprint.parser.internal.scanning;

import imprint.term.Limit;
import imprint.term.LimitException;
import java.util.function.Supplier;

/** Reports a stack overflow during reading as the limit on nesting. */
public final class StackGuard {
    private StackGuard() {}

    /**
     * Runs a reader, and turns a stack overflow into the nesting limit's exception. The limit itself prevents overflow
     * only on a stack of a few megabytes.
     */
    public static <T> T withinStack(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (StackOverflowError tooDeep) {
            throw new LimitException(Limit.NESTING, "phrases are nested too deeply for this thread's stack");
        }
    }
}
