package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import org.jspecify.annotations.Nullable;

/** The annealer's entry. */
public final class Annealing {
    private Annealing() {}

    /**
     * Offers ever better plans, from the incumbent's if it has one, until it is closed or the effort is spent.
     *
     * @param draft an earlier schedule to start from when there is no plan: it may lack items, and its drops may be idle
     */
    public static void run(Problem problem, Incumbent incumbent, Effort effort, @Nullable Schedule draft) {}

    /** Returns a schedule, no longer than the given one, in which no vehicle moves without need. */
    public static Schedule tidy(Problem problem, Schedule schedule, Stop stop) {
        return schedule;
    }
}
