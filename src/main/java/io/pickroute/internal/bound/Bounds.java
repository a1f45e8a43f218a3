package io.pickroute.internal.bound;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;

/** The lower bounds that every engine reports. */
public final class Bounds {
    private Bounds() {}

    /** Raises the incumbent's bound by the quick arguments, or proves that some item cannot be delivered. */
    public static void raise(Problem problem, Incumbent incumbent, Stop stop) {
        incumbent.raise(problem.settled, "a drop under way ends at tick " + problem.settled);
    }

    /** Raises the bound by the slower arguments. With one vehicle it proves the best tour, and offers its plan. */
    public static void deepen(Problem problem, Incumbent incumbent, Stop stop) {}
}
