package io.pickroute.internal.route;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Hold;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Limits;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a whole fleet, which may conflict. Vehicles are lifted off the floor and routed again, a few at a
 * time, until none does.
 */
public final class Traffic {
    /** An allowance of conflicts that any path meets. */
    public static final int ANY = Integer.MAX_VALUE;

    /** The table entries or nodes of the bit-parallel search that take about as long as one expansion by the router. */
    private static final int CHEAP_STEPS = 5;

    private final Problem problem;
    private final ReservationTable table;

    private final Legs legs;
    private final SafeIntervalSearch router;
    private final Rerouting rerouting;
    private final ConflictSample conflicts;
    private final ConflictFinder finder;
    private final TimedPath[] timedPaths;
    private final boolean[] placed;
    private final Hold hold;
    private long stays;

    /** Starts with every vehicle lifted. */
    public Traffic(Problem problem, Distances distances, SplittableRandom random, Stop stop) {
        this.problem = problem;
        ConflictPenalties penalties = new ConflictPenalties(problem.grid);
        table = new ReservationTable(problem);
        legs = new Legs(problem, distances);
        router = new SafeIntervalSearch(problem, legs, table, penalties, random, stop);
        conflicts = new ConflictSample(table, random);
        finder = new ConflictFinder(problem, distances, table, penalties, random);
        timedPaths = new TimedPath[problem.vehicles];
        placed = new boolean[problem.vehicles];
        rerouting = new Rerouting(problem, table, legs, router, finder, timedPaths, random);
        hold = new Hold(problem);
        for (int v = 0; v < problem.vehicles; v++) {
            timedPaths[v] = new TimedPath(problem, new int[0], new int[0], new int[] {problem.start[v]}, new int[1]);
        }
    }

    /** Returns a horizon with room for much waiting, and more at each attempt, for work that takes this long alone. */
    public static int roomyHorizon(Problem problem, long alone, int attempt) {
        long roomy = (2L + Math.min(attempt, 4L * problem.vehicles)) * (alone + 4L * problem.vehicles + 8);
        return (int) Math.min(Limits.TICKS, roomy);
    }

    /** Returns, by item, the cell near which it is picked if it has many places. The caller writes its choices there. */
    public int[] sites() {
        return legs.sites;
    }

    /** Returns a count of the search steps so far, which does not depend on the clock. */
    public long work() {
        return router.expansions() + (stays + rerouting.steps()) / CHEAP_STEPS;
    }

    /** Returns the tick by which all should have delivered. Conflicts after it do not count. */
    public int horizon() {
        return table.horizon();
    }

    /** Moves the horizon, and keeps the paths. */
    public void setHorizon(int tick) {
        boolean[] were = placed.clone();
        liftAll();
        table.setHorizon(tick);
        for (int v = 0; v < problem.vehicles; v++) {
            if (were[v]) {
                place(v, timedPaths[v]);
            }
        }
    }

    /**
     * Stops the whole fleet for so many ticks just before a conflict, and moves the horizon as far. That adds no conflict
     * elsewhere, and gives the vehicles time where they need it. All vehicles must be placed.
     */
    public void pauseAtConflict(int ticks) {
        int tick = finder.find(timedPaths) ? Math.max(0, finder.tick() - 1) : horizon();
        liftAll();
        table.setHorizon(horizon() + ticks);
        for (int v = 0; v < problem.vehicles; v++) {
            place(v, timedPaths[v].paused(problem, tick, ticks));
        }
    }

    /** Replaces all paths by those of a schedule, and sets the horizon to its makespan. */
    public void load(Schedule schedule) {
        liftAll();
        table.setHorizon(schedule.makespan);
        for (int v = 0; v < problem.vehicles; v++) {
            place(v, TimedPath.of(problem, schedule, v));
        }
        legs.adoptSites(schedule);
    }

    /** Returns the vehicle's path, or its last one if it is lifted. */
    public TimedPath timedPath(int vehicle) {
        return timedPaths[vehicle];
    }

    /** Takes a vehicle off the floor, if it is on it. */
    public void lift(int vehicle) {
        if (placed[vehicle]) {
            placed[vehicle] = false;
            table.remove(timedPaths[vehicle]);
            stays += timedPaths[vehicle].cells.length;
        }
    }

    /** Takes every vehicle off the floor. */
    public void liftAll() {
        for (int v = 0; v < problem.vehicles; v++) {
            lift(v);
        }
    }

    /** Puts a lifted vehicle on the floor. */
    public void place(int vehicle, TimedPath timedPath) {
        long before = table.breaches();
        timedPaths[vehicle] = timedPath;
        placed[vehicle] = true;
        table.add(timedPath);
        stays += timedPath.cells.length;
        if (table.breaches() > before) {
            finder.suspect(vehicle);
        }
    }

    /**
     * Routes a vehicle to finish early, and places it. Returns false, with it lifted, if time is up.
     *
     * @param first the number of services that it keeps as they were
     */
    public boolean routeFrom(int vehicle, int[] tasks, int first) {
        lift(vehicle);
        Segment segment = Segment.between(problem, vehicle, tasks, timedPaths[vehicle], first, 0);
        router.prepare(segment);
        TimedPath piece = router.route(segment, ANY);
        if (piece != null) {
            place(vehicle, segment.splice(problem, tasks, timedPaths[vehicle], piece));
        }
        return piece != null;
    }

    /**
     * Routes some vehicles anew, one after another, if their conflicts rise by no more than an allowance; and returns whether
     * it did. All vehicles must be placed.
     *
     * @param tasks by vehicle, the services that it is to have
     */
    public boolean retime(int[] vehicles, int count, IntFunction<int[]> tasks, double allowance) {
        return rerouting.retime(vehicles, count, tasks, allowance);
    }

    /** Has {@link #retime} and {@link #reroute} leave the services alone that begin before a tick; 0 frees them all. */
    public void freezeBefore(int tick) {
        rerouting.freezeBefore(tick);
    }

    /** Routes part of a vehicle's path anew, round the conflict last drawn. All vehicles must be placed. */
    public void reroute(int vehicle) {
        rerouting.reroute(vehicle);
    }

    /**
     * Returns an early way for a lifted vehicle that keeps the horizon and has no conflict after the services that it
     * keeps, or null if none is found.
     *
     * @param first the number of services that it keeps as they were
     */
    public @Nullable TimedPath routeEarly(int vehicle, int[] tasks, int first) {
        Segment segment = Segment.between(problem, vehicle, tasks, timedPaths[vehicle], first, 0);
        TimedPath piece = router.prepare(segment) ? router.routeEarly(segment) : null;
        return piece == null ? null : segment.splice(problem, tasks, timedPaths[vehicle], piece);
    }

    /** Looks for a way with few steps and no conflict for all but some of a vehicle's services, and takes it if it costs less. */
    void straighten(int vehicle, int before, int after) {
        TimedPath old = timedPaths[vehicle];
        Segment segment = Segment.between(problem, vehicle, old.tasks, old, before, after);
        int steps = old.movesBy(segment.isOpen() ? horizon() : segment.lastTick()) - old.movesBy(segment.tick());
        if (!router.prepare(segment) || steps <= router.leastSteps(segment)) {
            return;
        }
        lift(vehicle);
        TimedPath piece = router.routeThriftily(segment, old.finish);
        TimedPath found = piece == null ? old : segment.splice(problem, old.tasks, old, piece);
        place(vehicle, piece != null && cost(vehicle, found).compareTo(cost(vehicle, old)) < 0 ? found : old);
    }

    /** Returns what a vehicle's path costs. */
    public PlanCost cost(int vehicle, TimedPath path) {
        long lateness = 0;
        long deliveries = 0;
        hold.start(vehicle);
        for (int k = 0; k < path.tasks.length; k++) {
            if (path.tasks[k] >= 0) {
                hold.add(path.tasks[k]);
                continue;
            }
            int tick = path.times[k] + problem.dropTime;
            for (int left = hold.drop(path.cellOfTask(k)); left > 0; left--) {
                lateness += Math.max(0, tick - problem.due[hold.item(hold.size() + left - 1)]);
                deliveries += tick;
            }
        }
        return new PlanCost(problem.minimisesLateness ? lateness : 0, deliveries, path.movesBy(horizon()));
    }

    /** Returns the number of conflicts that a path of a lifted vehicle would have. */
    public int conflicts(TimedPath timedPath) {
        return conflicts.find(timedPath, 0, horizon(), false);
    }

    /** Returns a random conflict, whose penalty rises, or null if there is none. All vehicles must be placed. */
    public @Nullable ConflictFinder drawConflict() {
        return finder.find(timedPaths) ? finder : null;
    }

    /** Returns the position among a vehicle's tasks that it heads for at the tick of the conflict last drawn. */
    public int legInFocus(int vehicle) {
        return timedPaths[vehicle].legAt(finder.tick());
    }

    /** Returns the number of breaches of the traffic rules up to the horizon. */
    public long breaches() {
        return table.breaches();
    }

    /** Returns the vehicle that delivers last. */
    public int last() {
        int last = 0;
        for (int v = 1; v < problem.vehicles; v++) {
            last = timedPaths[v].finish > timedPaths[last].finish ? v : last;
        }
        return last;
    }

    /** Returns the tick of the last delivery. */
    public int makespan() {
        return Math.max(problem.settled, timedPaths[last()].finish);
    }

    /** Returns whether the paths, all placed, make a valid plan within the horizon. */
    public boolean isValid() {
        return table.breaches() == 0 && makespan() <= horizon();
    }

    /** Returns the paths as a schedule. */
    public Schedule schedule() {
        int makespan = makespan();
        int[][] paths = new int[problem.vehicles][];
        int[][] tasks = new int[problem.vehicles][];
        int[][] times = new int[problem.vehicles][];
        for (int v = 0; v < problem.vehicles; v++) {
            paths[v] = timedPaths[v].path(makespan);
            tasks[v] = timedPaths[v].tasks;
            times[v] = timedPaths[v].times;
        }
        return Tasks.schedule(problem, paths, tasks, times);
    }
}
