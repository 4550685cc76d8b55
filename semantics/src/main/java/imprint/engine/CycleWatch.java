package imprint.engine;

import imprint.term.Term;
import imprint.term.Terms;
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

    private static final int WORK_PER_STEP = 32;
    private static final int WORK_ALWAYS_WATCHED = 2_000_000;

    private @Nullable Term subject;
    private @Nullable Term state;
    private long windowStart;
    private long workBeforeWindow;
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
        windowStart = now;
        nextWindow = 2 * now + 1;
        windowEnd = now < ALWAYS_WATCHING ? nextWindow : now + Math.max(ALWAYS_WATCHING, now / SHARE);
        return true;
    }

    /** A step that is watched costs as much as its redex is deep. Fewer of the deep ones are watched, or a long program would take quadratic time. */
    void noteWork(long steps, long work) {
        if (steps == windowStart) {
            workBeforeWindow = work;
        } else if (work > WORK_ALWAYS_WATCHED && work - workBeforeWindow > WORK_PER_STEP * (windowEnd - windowStart)) {
            windowEnd = steps;
        }
    }

    void remember(Term newSubject, Term newState) {
        subject = newSubject;
        state = newState;
    }

    boolean recognises(Term otherSubject, Term otherState) {
        // A size is known at once, whereas the first hash of a long program visits all of it.
        return subject != null
                && Terms.size(subject) == Terms.size(otherSubject)
                && subject.hashCode() == otherSubject.hashCode()
                && otherState.equals(state)
                && otherSubject.equals(subject);
    }
}
