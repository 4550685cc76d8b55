package imprint.cli.io;

import imprint.engine.Outcome;

/** The exit statuses. With several inputs, the highest counts. */
public enum Status {
    YES(0),
    NO(1),
    UNUSABLE(2),
    UNDECIDED(3),
    /** What a shell reports for a program that a closed pipe has ended. */
    PIPE_CLOSED(141);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    /** Returns the status for a run's outcome. */
    public static Status of(Outcome outcome) {
        return outcome instanceof Outcome.Final ? YES : outcome instanceof Outcome.Limited ? UNDECIDED : NO;
    }

    /** Returns the number that the process exits with. */
    public int code() {
        return code;
    }

    /** Returns the higher of two statuses. */
    public Status or(Status other) {
        return other.code > code ? other : this;
    }
}
