package io.pickroute.internal.exact;

import io.pickroute.internal.search.Stop;

/** Unwinds the building of a model or a search when its stop has come. Nothing is concluded from such work. */
final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Abandoned() {
        super(null, null, false, false);
    }

    static void throwIf(Stop stop) {
        if (stop.now()) {
            throw new Abandoned();
        }
    }
}
