package io.pickroute.internal.format;

import io.pickroute.warehouse.InvalidInstanceException;

/** A mistake on one line. It is checked, so that none escapes without {@link Faults} adding its file. */
final class Mistake extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    Mistake(int line, String cause) {
        super(cause, null, false, false);
        this.line = line;
    }

    /** Restates an objection of the domain types at the line that caused it. */
    Mistake(int line, InvalidInstanceException objection) {
        this(line, String.valueOf(objection.getMessage()));
    }

    int line() {
        return line;
    }
}
