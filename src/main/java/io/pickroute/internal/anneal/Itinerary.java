package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.DistanceField;
import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Tasks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A tour as the {@link Timetable} sees it: its calls, with all else counted into the ways between them. */
final class Itinerary {
    /** The calls in order, in the first {@link #count} places. The last is a drop. */
    Call[] calls = {};

    int count;

    private final Problem problem;
    private final Grid grid;
    private final Distances distances;
    private final PickLanes lanes;

    Itinerary(Problem problem, Distances distances, PickLanes lanes) {
        this.problem = problem;
        this.distances = distances;
        this.lanes = lanes;
        grid = problem.grid;
    }

    /** Takes the calls of a tour that is not broken. */
    void read(Tour tour) {
        count = 0;
        // The ticks of work that are left at the end of the last call.
        int left = tour.work();
        for (int k = 0; k < tour.length; ) {
            int cell = tour.cell[k];
            int from = tour.cellBefore(k);
            int next = k + 1;
            if (tour.tasks[k] < 0) {
                Call drop = add(tour, PickLanes.NONE, cell, k, left - tour.onward[k]);
                drop.duration = problem.dropTime;
                chooseSides(drop, from, next < tour.length ? tour.cell[next] : cell);
                left = tour.rest[next];
                k = next;
                continue;
            }
            if (!grid.isDepot[from] && grid.toDepot[from] + grid.fromDepot[cell] == tour.way(k)) {
                int atDepot = tour.rest[k] - grid.toDepot[from];
                chooseSides(
                        add(tour, PickLanes.NONE, distances.nearestDepot[from], Call.NONE, left - atDepot), from, cell);
                left = atDepot;
            }
            if (lanes.of[cell] != PickLanes.NONE) {
                next = stay(tour, add(tour, lanes.of[cell], cell, k, left - tour.onward[k]));
                left = tour.rest[next];
            }
            k = next;
        }
    }

    private Call add(Tour tour, int lane, int cell, int task, int way) {
        if (count == calls.length) {
            calls = Arrays.copyOf(calls, 2 * count + 4);
            for (int k = count; k < calls.length; k++) {
                calls[k] = new Call();
            }
        }
        Call call = calls[count++];
        call.vehicle = tour.vehicle;
        call.lane = lane;
        call.cell = cell;
        call.task = task;
        call.way = way;
        call.duration = 0;
        call.release = 0;
        call.lead = 0;
        return call;
    }

    private void chooseSides(Call call, int from, int to) {
        int[] sides = grid.neighbours[call.cell];
        call.comesFrom = Call.NONE;
        call.leavesFor = Call.NONE;
        if (sides.length == 2) {
            call.comesFrom = sides[distances.between(from, sides[0]) < distances.between(from, sides[1]) ? 0 : 1];
        }
        if (sides.length == 2 && to != call.cell) {
            call.leavesFor = sides[distances.towards(sides[0], to) < distances.towards(sides[1], to) ? 0 : 1];
        }
    }

    /** Fills in a stay in a lane, and returns the position of the first task after it. */
    private int stay(Tour tour, Call call) {
        int first = call.task;
        int entry = lanes.position[call.cell];
        int exit = entry;
        call.low = entry;
        call.high = entry;
        int next = first;
        for (; lanes.of[tour.cell[next]] == call.lane; next++) {
            exit = lanes.position[tour.cell[next]];
            call.low = Math.min(call.low, exit);
            call.high = Math.max(call.high, exit);
            call.release =
                    Math.max(call.release, problem.release[tour.tasks[next]] - tour.onward[first] + tour.onward[next]);
        }
        call.duration = tour.onward[first] - tour.rest[next];
        int before = lanes.cell(call.lane, Math.max(0, entry - 1));
        call.entersLow =
                grid.hasMove(before, call.cell) && distances.between(tour.cellBefore(first), before) < tour.way(first);
        call.lead = Math.min(tour.way(first), call.entersLow ? entry : lanes.length(call.lane) - entry);
        int after = lanes.cell(call.lane, Math.max(0, exit - 1));
        call.leavesLow = grid.hasMove(tour.cellBefore(next), after)
                && distances.towards(after, tour.cell[next]) < tour.way(next);
        call.trail = call.leavesLow ? exit : lanes.length(call.lane) - exit;
        return next;
    }

    /** Returns whether the other itinerary would be given the same times. */
    boolean isTimedLike(Itinerary other) {
        boolean isLike = count == other.count;
        for (int k = 0; k < count && isLike; k++) {
            isLike = calls[k].isTimedLike(other.calls[k]);
        }
        return isLike;
    }

    /**
     * Returns the cell at each tick of a shortest way through the tour that keeps the simulated times, and fills in the start of
     * each service. The vehicle waits where it has picked; or after a drop, just outside its next lane.
     */
    int[] path(Tour tour, int[] times) {
        int at = problem.start[tour.vehicle];
        IntStream.Builder path = IntStream.builder().add(at);
        int tick = 0;
        int call = 0;
        for (int k = 0; k < tour.length; k++) {
            while (calls[call].task < k) {
                call++;
            }
            int way = tour.way(k);
            int release = tour.tasks[k] >= 0 ? problem.release[tour.tasks[k]] : 0;
            int simulated = calls[call].task == k ? calls[call].begin : 0;
            times[k] = Math.max(Math.max(tick, problem.ready[tour.vehicle]) + way, Math.max(release, simulated));
            int waitsAt = k > 0 && tour.tasks[k - 1] < 0 ? calls[call].lead + 1 : way;
            DistanceField field = distances.field(tour.cell[k], way);
            for (int end = times[k] + Tasks.duration(problem, tour.tasks[k]); tick < end; tick++) {
                int left = field.from(at);
                at = left > waitsAt || (left > 0 && tick + left >= times[k]) ? nearer(field, at) : at;
                path.add(at);
            }
        }
        return path.build().toArray();
    }

    private int nearer(DistanceField field, int cell) {
        return Arrays.stream(grid.successors[cell])
                .filter(next -> field.from(next) < field.from(cell))
                .findFirst()
                .orElseThrow();
    }
}
