package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.DepotQueue;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.grid.Turns;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Times the tours in microseconds, with the two kinds of waiting that long services cause. Drops take their turns on a cell.
 * A vehicle enters a lane only if it can pick behind those that are in it, and then keeps them in until it has left. All other
 * traffic is taken to cost a few ticks on each way. This is a forecast, and neither a plan nor a bound.
 */
final class Timetable {
    /** The ticks added to each way between two calls, for dodging on the cross aisles. */
    static final int DODGING = 3;
    /** The ticks from one vehicle's leaving a lane to another's entering at that end. */
    private static final int HANDOVER = 2;

    private final Tours tours;
    private final Problem problem;
    private final Itinerary[] itineraries;
    /** The itineraries from before the changes that are not yet kept. */
    private final Itinerary[] before;

    private final Turns turns;
    /** By vehicle, the number of calls that it has made. */
    private final int[] made;
    /** The ticks of the vehicles' last deliveries, in rising order. */
    private final int[] finishes;

    private int finished;
    /** The depots and the other cells of drops. */
    private final int[] shared;
    /** These three are by such a cell: the ticks between two vehicles' calls, the end of that pause, and the last way out. */
    private final int[] pause;

    private final int[] free;
    private final int[] leftFor;
    /** By cell, the steps to the nearest junction. */
    private final int[] toJunction;
    /** By lane, the calls that may still be in it, and how many they are. */
    private final Call[][] inLane;

    private final int[] crowd;

    Timetable(Tours tours) {
        this.tours = tours;
        problem = tours.problem;
        Grid grid = problem.grid;
        PickLanes lanes = new PickLanes(problem);
        itineraries = new Itinerary[problem.vehicles];
        before = new Itinerary[problem.vehicles];
        Arrays.setAll(itineraries, v -> new Itinerary(problem, tours.distances, lanes));
        Arrays.setAll(before, v -> new Itinerary(problem, tours.distances, lanes));
        turns = new Turns(problem.vehicles);
        made = new int[problem.vehicles];
        finishes = new int[problem.vehicles];
        shared = IntStream.concat(Arrays.stream(problem.allDropCells), Arrays.stream(grid.depots))
                .distinct()
                .toArray();
        pause = new int[grid.size];
        free = new int[grid.size];
        leftFor = new int[grid.size];
        for (int cell : shared) {
            pause[cell] = DepotQueue.gap(problem, cell) - problem.dropTime;
        }
        toJunction = grid.distancesTo(IntStream.range(0, grid.size)
                .filter(cell -> grid.neighbours[cell].length > 2)
                .toArray());
        inLane = new Call[lanes.count()][problem.vehicles];
        crowd = new int[lanes.count()];
    }

    /** Takes over all tours. */
    void readAll() {
        for (int v = 0; v < problem.vehicles; v++) {
            itineraries[v].read(tours.of(v));
        }
    }

    /** Takes over the changes to the tours that are not yet kept, and returns whether they can change any time. */
    boolean readChanges() {
        exchangeChanged();
        boolean matters = false;
        for (int k = 0; k < tours.touchedCount; k++) {
            int v = tours.touched[k];
            itineraries[v].read(tours.of(v));
            matters |= !itineraries[v].isTimedLike(before[v]);
        }
        return matters;
    }

    /** Takes those changes back, and undoes them in the tours. */
    void undo() {
        exchangeChanged();
        tours.undo();
    }

    private void exchangeChanged() {
        for (int k = 0; k < tours.touchedCount; k++) {
            int v = tours.touched[k];
            Itinerary other = before[v];
            before[v] = itineraries[v];
            itineraries[v] = other;
        }
    }

    /** Times all calls, first come, first served. */
    void simulate() {
        Arrays.fill(crowd, 0);
        for (int cell : shared) {
            free[cell] = 0;
            leftFor[cell] = Call.NONE;
        }
        finished = 0;
        for (int v = 0; v < problem.vehicles; v++) {
            made[v] = 0;
            setOut(v, problem.ready[v]);
        }
        while (turns.hasNext()) {
            int v = turns.next();
            Call call = itineraries[v].calls[made[v]];
            int opens = call.lane == PickLanes.NONE ? turns.now() : opening(call, turns.now());
            if (opens > turns.now()) {
                turns.set(v, opens);
                continue;
            }
            if (call.lane == PickLanes.NONE) {
                takeTurn(call, opens);
            } else {
                enter(call, opens);
            }
            if (++made[v] == itineraries[v].count) {
                finishes[finished++] = call.end;
            }
            setOut(v, call.end + DODGING);
        }
        Arrays.sort(finishes, 0, finished);
    }

    /** Returns the simulated last delivery of the vehicle that so many finish after; or of the first, if fewer work. */
    int finish(int placeFromLast) {
        return finishes[Math.max(0, finished - 1 - placeFromLast)];
    }

    private void setOut(int vehicle, int tick) {
        if (made[vehicle] < itineraries[vehicle].count) {
            Call call = itineraries[vehicle].calls[made[vehicle]];
            turns.set(vehicle, Math.max(call.release, tick + call.way) - call.lead);
        }
    }

    /** A vehicle that comes from where the last one goes has to let it out to the next junction, and drive in from there. */
    private void takeTurn(Call call, int arrival) {
        boolean meets = call.comesFrom != Call.NONE && call.comesFrom == leftFor[call.cell];
        int turnaround = meets && toJunction[call.comesFrom] < Grid.FAR ? 2 + 2 * toJunction[call.comesFrom] : 0;
        call.begin = Math.max(arrival, free[call.cell] + turnaround);
        call.end = call.begin + call.duration;
        free[call.cell] = call.end + pause[call.cell];
        leftFor[call.cell] = call.leavesFor;
    }

    /** Forgets those who have left a call's lane by a tick, and returns the tick from which the others let it in. */
    private int opening(Call call, int tick) {
        Call[] inside = inLane[call.lane];
        int count = 0;
        int opens = tick;
        for (int k = 0; k < crowd[call.lane]; k++) {
            Call other = inside[k];
            boolean comesTowards = other.leavesLow == call.entersLow;
            int clear = other.exit() + (comesTowards ? HANDOVER : 0);
            if (clear > tick && other.vehicle != call.vehicle && isLatest(other)) {
                inside[count++] = other;
                if (other.exit() <= tick || !(call.canFollow(other) || other.yieldsTo(call, tick))) {
                    opens = Math.max(opens, comesTowards ? clear : Math.min(clear, other.end + 1 - call.lead));
                }
            }
        }
        crowd[call.lane] = count;
        return opens;
    }

    private boolean isLatest(Call call) {
        int count = made[call.vehicle];
        return count > 0 && itineraries[call.vehicle].calls[count - 1].task == call.task;
    }

    /** Lets a vehicle into its lane. Those that yield to it enter again behind it, and nobody gets out past it. */
    private void enter(Call call, int tick) {
        call.begin = tick + call.lead;
        call.end = call.begin + call.duration;
        Call[] inside = inLane[call.lane];
        int count = 0;
        for (int k = 0; k < crowd[call.lane]; k++) {
            Call other = inside[k];
            if (other.yieldsTo(call, tick)) {
                made[other.vehicle]--;
                turns.set(other.vehicle, tick + 1);
                continue;
            }
            inside[count++] = other;
            if (other.leavesLow == call.entersLow && other.exit() <= call.exit()) {
                other.end = call.exit() + 1 - other.trail;
                setOut(other.vehicle, other.end + DODGING);
            } else if (other.leavesLow != call.entersLow && other.leavesLow == call.leavesLow) {
                call.end = Math.max(call.end, other.exit() + 1 - call.trail);
            }
        }
        inside[count] = call;
        crowd[call.lane] = count + 1;
    }

    /** Returns paths that keep the times of the last simulation. They take shortest ways, whoever is on them. */
    Schedule draft() {
        int[][] paths = new int[problem.vehicles][];
        int[][] tasks = new int[problem.vehicles][];
        int[][] times = new int[problem.vehicles][];
        for (int v = 0; v < problem.vehicles; v++) {
            tasks[v] = tours.tasksOf(v);
            times[v] = new int[tasks[v].length];
            paths[v] = itineraries[v].path(tours.of(v), times[v]);
        }
        return Tasks.schedule(problem, paths, tasks, times);
    }
}
