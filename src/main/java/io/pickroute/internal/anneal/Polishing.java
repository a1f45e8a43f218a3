package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.IndexSort;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.route.PlanCost;
import io.pickroute.internal.route.TimedPath;
import io.pickroute.internal.route.Traffic;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a valid plan in place, within a horizon: earlier deliveries first, then fewer stops and less travel. Every
 * change is routed round all other vehicles, so the plan stays valid throughout.
 */
final class Polishing {
    /** The cost of a tick of work, where a tick of one item's delivery costs 1. */
    private static final double WORK = 0.01;
    /** The route search steps that take about as long as one change to the tours. */
    private static final int STEPS_PER_ITERATION = 48;

    /** One step in so many only routes vehicles again, and as many try tours that look worse, by about so many ticks. */
    private static final int HASTEN_ODDS = 16;

    private static final double TOLERANCE = 3;

    private final SearchState state;
    private final SplittableRandom random;
    private final Problem problem;
    private final Tours tours;
    private final Traffic traffic;
    private final Budget budget;
    private final TimedPath[] before;
    private long charged;

    Polishing(SearchState state, Schedule schedule, int horizon) {
        this.state = state;
        problem = state.problem;
        random = state.random;
        tours = state.tours;
        traffic = state.traffic;
        budget = state.budget;
        before = new TimedPath[problem.vehicles];
        state.load(schedule);
        traffic.setHorizon(horizon);
        tours.weigh(WORK, 1);
        state.balance.limit(horizon);
        charged = traffic.work();
    }

    /** Changes tours and paths for so many iterations wherever that brings deliveries forward, and returns the plan. */
    Schedule improveDeliveries(long iterations) {
        long end = budget.spent() + iterations;
        for (int v = 0; v < problem.vehicles && budget.spent() < end && !budget.isOver(); v++) {
            retime(new int[] {v}, 0);
        }
        while (problem.items > 0 && budget.spent() < end && !budget.isOver()) {
            budget.spend(1);
            int vehicle = random.nextInt(problem.vehicles);
            int position = random.nextInt(Math.max(1, tours.of(vehicle).length));
            int tick = tours.of(vehicle).tickBefore(position);
            if (random.nextInt(HASTEN_ODDS) == 0) {
                retime(withCompany(IntStream.of(vehicle)), tick);
                continue;
            }
            if (random.nextBoolean()) {
                state.moves.perturb(vehicle, position);
            } else {
                state.moves.shake();
            }
            // Tours that look no better on an empty floor may still avoid a delay.
            double tolerated =
                    random.nextInt(HASTEN_ODDS) == 0 ? -TOLERANCE * Math.log(1 - random.nextDouble()) : -WORK / 2;
            IntStream changed =
                    Arrays.stream(tours.touched, 0, tours.touchedCount).filter(tours::isChanged);
            if (tours.rise(state.balance) < tolerated && retime(withCompany(changed), tick)) {
                tours.keep();
            } else {
                tours.undo();
            }
        }
        return traffic.schedule();
    }

    /** Returns some vehicles in random order, often with others that may then give way to them. */
    private int[] withCompany(IntStream vehicles) {
        int[] all = IntStream.concat(vehicles, random.ints(random.nextInt(3), 0, problem.vehicles))
                .distinct()
                .toArray();
        return Arrays.stream(IndexSort.falling(all.length, k -> random.nextInt()))
                .map(k -> all[k])
                .toArray();
    }

    /**
     * Routes some vehicles anew, from where their tours have changed or else from a tick, and returns whether that gives a
     * plan as good; if not, all stays.
     */
    private boolean retime(int[] vehicles, int tick) {
        PlanCost old = PlanCost.NOTHING;
        for (int v : vehicles) {
            before[v] = traffic.timedPath(v);
            old = old.plus(traffic.cost(v, before[v]));
            traffic.lift(v);
        }
        PlanCost cost = PlanCost.NOTHING;
        boolean routed = vehicles.length > 0;
        for (int k = 0; k < vehicles.length && routed; k++) {
            int v = vehicles[k];
            int[] tasks = tours.tasksOf(v);
            int same = Arrays.mismatch(tasks, before[v].tasks);
            int kept = same < 0 ? before[v].legAt(tick) - random.nextInt(2) : Math.min(tasks.length - 1, same);
            TimedPath found = traffic.routeEarly(v, tasks, Math.max(0, kept));
            routed = found != null && traffic.conflicts(found) == 0;
            if (found != null) {
                traffic.place(v, found);
                cost = cost.plus(traffic.cost(v, found));
            }
        }
        boolean isKept = routed && traffic.isValid() && cost.compareTo(old) <= 0;
        for (int k = 0; k < vehicles.length && !isKept; k++) {
            traffic.lift(vehicles[k]);
            traffic.place(vehicles[k], before[vehicles[k]]);
        }
        charge();
        return isKept;
    }

    /** Where a trip picks on a cell, leaves and picks there again, makes that one stop if a way for it is found. */
    Schedule mergeStops() {
        for (int v = 0; v < problem.vehicles; v++) {
            for (int k = 2; k < traffic.timedPath(v).tasks.length && !budget.stop.now(); k++) {
                TimedPath path = traffic.timedPath(v);
                int earlier = earlierStop(path, k);
                if (earlier >= 0 && !reorder(v, moved(path.tasks, k, earlier + 1))) {
                    reorder(v, moved(path.tasks, earlier, k - 1));
                }
            }
        }
        return traffic.schedule();
    }

    /** Returns the last pick on the same cell as the one at a position, with only other picks between them; or -1. */
    private static int earlierStop(TimedPath path, int position) {
        int cell = path.cellOfTask(position);
        for (int k = position - 1; k >= 0 && path.tasks[k] >= 0 && path.tasks[position] >= 0; k--) {
            if (path.cellOfTask(k) == cell) {
                return k < position - 1 ? k : -1;
            }
        }
        return -1;
    }

    private static int[] moved(int[] tasks, int from, int to) {
        int[] moved = tasks.clone();
        System.arraycopy(tasks, from < to ? from + 1 : to, moved, from < to ? from : to + 1, Math.abs(from - to));
        moved[to] = tasks[from];
        return moved;
    }

    private boolean reorder(int vehicle, int[] tasks) {
        TimedPath old = traffic.timedPath(vehicle);
        traffic.lift(vehicle);
        TimedPath early = traffic.routeEarly(vehicle, tasks, 0);
        traffic.place(vehicle, early == null ? old : early);
        for (int attempt = 0; attempt < 3 && !replaces(vehicle, old); attempt++) {
            traffic.retime(new int[] {vehicle}, 1, v -> tasks, 0);
        }
        return replaces(vehicle, old);
    }

    /** Returns whether a vehicle has a new path that keeps the plan valid and no later. If not, it gets the old one back. */
    private boolean replaces(int vehicle, TimedPath old) {
        TimedPath found = traffic.timedPath(vehicle);
        if (!found.equals(old)
                && traffic.isValid()
                && traffic.cost(vehicle, found).lateness()
                        <= traffic.cost(vehicle, old).lateness()) {
            return true;
        }
        traffic.lift(vehicle);
        traffic.place(vehicle, old);
        return false;
    }

    private void charge() {
        long iterations = (traffic.work() - charged) / STEPS_PER_ITERATION;
        charged += iterations * STEPS_PER_ITERATION;
        budget.spend(iterations + 1);
    }
}
