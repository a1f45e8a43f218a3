package io.pickroute.internal.route;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Times fixed lists of tasks into a valid schedule, without changing who does what, where or in which order. */
public final class Timing {
    /** The task of passing a cell. It takes no time, and is left out of the schedule. */
    public static final int WAYPOINT = -2;

    private static final int ATTEMPTS = 8;
    private static final int REROUTES_PER_VEHICLE = 200;

    private Timing() {}

    /**
     * Returns a valid schedule, or null if none is found. A vehicle that meets nobody takes shortest paths.
     *
     * @param tasks by vehicle, items, {@link Schedule#DROP}s and {@link #WAYPOINT}s; a list is empty or ends in a drop
     * @param cells by vehicle, the cell of each task, which the vehicle must be able to reach
     */
    public static @Nullable Schedule of(Problem problem, int[][] tasks, int[][] cells, long seed, Stop stop) {
        Traffic traffic = new Traffic(problem, new Distances(problem), new SplittableRandom(seed), stop);
        long longest = 0;
        for (int v = 0; v < problem.vehicles; v++) {
            traffic.pin(v, cells[v]);
            longest = Math.max(longest, traffic.finishAlone(v, tasks[v]));
        }
        for (int attempt = 1; attempt <= ATTEMPTS && longest <= Limits.TICKS; attempt++) {
            traffic.liftAll();
            traffic.setHorizon(Traffic.roomyHorizon(problem, longest, attempt));
            int vehicle = 0;
            for (long step = 1; step < (long) REROUTES_PER_VEHICLE * attempt * problem.vehicles; step++) {
                if (stop.now() || !traffic.reroute(vehicle, tasks[vehicle])) {
                    break;
                }
                vehicle = step < problem.vehicles ? (int) step : traffic.blame();
                if (vehicle == Traffic.NOBODY) {
                    return traffic.isValid() ? withoutWaypoints(problem, traffic.schedule()) : null;
                }
            }
        }
        return null;
    }

    private static Schedule withoutWaypoints(Problem problem, Schedule schedule) {
        int[][] tasks = new int[problem.vehicles][];
        int[][] times = new int[problem.vehicles][];
        for (int v = 0; v < problem.vehicles; v++) {
            int[] task = schedule.tasks[v].clone();
            int[] time = schedule.times[v].clone();
            int count = 0;
            for (int k = 0; k < task.length; k++) {
                if (task[k] != WAYPOINT) {
                    task[count] = task[k];
                    time[count++] = time[k];
                }
            }
            tasks[v] = Arrays.copyOf(task, count);
            times[v] = Arrays.copyOf(time, count);
        }
        return new Schedule(problem, schedule.paths, tasks, times);
    }
}
