package io.pickroute.internal.route;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import java.util.Arrays;

/** One vehicle's timed path as a list of stays, with its services. The last stay never ends. Immutable. */
public final class TimedPath {
    /** The services in order, as {@link Tasks}. */
    public final int[] tasks;
    /** The tick of the last delivery, or 0. */
    public final int finish;

    final int[] times;
    final int[] cells;
    final int[] arrivals;

    TimedPath(Problem problem, int[] tasks, int[] times, int[] cells, int[] arrivals) {
        this.tasks = tasks;
        this.times = times;
        this.cells = cells;
        this.arrivals = arrivals;
        finish = tasks.length == 0 ? 0 : times[tasks.length - 1] + problem.dropTime;
    }

    /** Returns what a vehicle does in a schedule. */
    static TimedPath of(Problem problem, Schedule schedule, int vehicle) {
        int[] path = schedule.paths[vehicle];
        int ticks = Math.min(path.length, schedule.makespan + 1);
        int[] cells = new int[ticks];
        int[] arrivals = new int[ticks];
        int stays = 0;
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == 0 || path[tick] != path[tick - 1]) {
                cells[stays] = path[tick];
                arrivals[stays++] = tick;
            }
        }
        return new TimedPath(
                problem,
                Tasks.of(problem, schedule, vehicle),
                schedule.times[vehicle],
                Arrays.copyOf(cells, stays),
                Arrays.copyOf(arrivals, stays));
    }

    /** Returns this path with so many ticks of standing still put in after a tick. A service under way is not held up. */
    TimedPath paused(Problem problem, int tick, int ticks) {
        return new TimedPath(problem, tasks, delayed(times, tick, ticks), cells, delayed(arrivals, tick, ticks));
    }

    private static int[] delayed(int[] moments, int tick, int ticks) {
        int[] later = moments.clone();
        for (int k = later.length - 1; k >= 0 && later[k] > tick; k--) {
            later[k] += ticks;
        }
        return later;
    }

    /** Returns the last tick of a stay, or the horizon if that comes first. */
    int departure(int stay, int horizon) {
        return stay + 1 < cells.length ? Math.min(horizon, arrivals[stay + 1] - 1) : horizon;
    }

    /** Returns the number of moves made by a tick, which is also the index of the stay at that tick. */
    int movesBy(int tick) {
        int found = Arrays.binarySearch(arrivals, tick);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the position of the task that is under way or next at a tick, or of the last. */
    public int legAt(int tick) {
        int found = Arrays.binarySearch(times, tick);
        return Math.max(0, Math.min(times.length - 1, found >= 0 ? found : -found - 1));
    }

    /** Returns the cell of the service at a position. */
    public int cellOfTask(int position) {
        return cellAt(times[position]);
    }

    int cellAt(int tick) {
        return cells[movesBy(tick)];
    }

    /** Returns the cell at each tick, up to the last move within the horizon. */
    int[] path(int horizon) {
        int last = movesBy(horizon);
        int[] path = new int[arrivals[last] + 1];
        for (int stay = 0; stay <= last; stay++) {
            Arrays.fill(path, arrivals[stay], stay < last ? arrivals[stay + 1] : path.length, cells[stay]);
        }
        return path;
    }
}
