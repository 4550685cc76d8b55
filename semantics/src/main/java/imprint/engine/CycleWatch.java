package imprint.engine;

import imprint.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Notices in constant memory that a configuration has come back, by Brent's method: it remembers one configuration,
 * compares later ones with it for a while, and then remembers a newer one for longer.
 *
 * <p>Once a run is long, it compares during a small share of the time only, so that long runs hardly pay for it.
 */
final class CycleWatch {
    private static final long ALWAYS_WATCHING = 1 << 14;
    private static final int SHARE = 64;

    private @Nullable Term subject;
    private @Nullable Term state;
    private long windowEnd;
    private long nextWindow;

    /** Returns the time from which it wants to be shown every configuration. */
    long wakesAt(long now) {
        return now < windowEnd ? now : nextWindow;
    }

    /** Returns whether it is time to remember a newer configuration. */
    boolean isDue(long now) {
        if (now < nextWindow) {
            return false;
        }
        nextWindow = 2 * now + 1;
        windowEnd = now < ALWAYS_WATCHING ? nextWindow : now + Math.max(ALWAYS_WATCHING, now / SHARE);
        return true;
    }

    void remember(Term newSubject, Term newState) {
        subject = newSubject;
        state = newState;
    }

    boolean recognises(Term otherSubject, Term otherState) {
        return subject != null
                && subject.hashCode() == otherSubject.hashCode()
                && otherState.equals(state)
                && otherSubject.equals(subject);
    }
}
