package io.pickroute.internal.route;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import java.util.SplittableRandom;

/** Takes needless steps out of a valid schedule. */
public final class Tidying {
    private Tidying() {}

    /** Gives one vehicle after another a path with fewer steps, within the makespan, until none has one or time is up. */
    public static Schedule tidy(Problem problem, Schedule schedule, Stop stop) {
        Traffic traffic = new Traffic(problem, new Distances(problem), new SplittableRandom(0), stop);
        traffic.load(schedule);
        int unchanged = 0;
        for (int v = 0; unchanged < problem.vehicles && !stop.now(); v = (v + 1) % problem.vehicles) {
            unchanged = traffic.straighten(v) ? 1 : unchanged + 1;
            if (traffic.makespan() < traffic.horizon()) {
                traffic.setHorizon(traffic.makespan());
                unchanged = 0;
            }
        }
        return traffic.schedule();
    }
}
