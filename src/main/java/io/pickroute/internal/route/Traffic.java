package io.pickroute.internal.route;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Limits;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The itineraries of a whole fleet, which may clash. Vehicles are lifted off the floor and routed again, one at a time
 * and under rising tolls, until none does.
 */
public final class Traffic {
    /** No vehicle. */
    public static final int NOBODY = -1;
    /** An allowance for tolls that any itinerary meets. */
    public static final int ANY_TOLLS = Integer.MAX_VALUE;

    /** The most clashes of one itinerary that are followed up. */
    private static final int CLASHES_NOTED = 8;

    private final Problem problem;
    private final Distances distances;
    private final SplittableRandom random;
    private final Reservations table;
    private final Tolls tolls;
    private final Legs legs;
    private final Router router;
    private final Itinerary[] itineraries;
    private final boolean[] placed;
    /** The vehicles that may be in a clash, in the first {@code suspected} places. */
    private final int[] suspects;

    private final boolean[] isSuspect;
    private final int[] clashCells = new int[CLASHES_NOTED];
    private final int[] clashTicks = new int[CLASHES_NOTED];
    private int suspected;
    private int clashes;
    private long stays;

    /** Starts with every vehicle lifted. */
    public Traffic(Problem problem, Distances distances, SplittableRandom random, Stop stop) {
        this.problem = problem;
        this.distances = distances;
        this.random = random;
        table = new Reservations(problem);
        tolls = new Tolls(problem.grid);
        legs = new Legs(problem, distances);
        router = new Router(problem, legs, table, tolls, random, stop);
        itineraries = new Itinerary[problem.vehicles];
        placed = new boolean[problem.vehicles];
        suspects = new int[problem.vehicles];
        isSuspect = new boolean[problem.vehicles];
        for (int v = 0; v < problem.vehicles; v++) {
            itineraries[v] = new Itinerary(problem, new int[0], new int[0], new int[] {problem.start[v]}, new int[1]);
        }
    }

    /** Returns a horizon with room for much waiting, and more at each attempt, for work that takes this long alone. */
    public static int roomyHorizon(Problem problem, long alone, int attempt) {
        long roomy = (2L + Math.min(attempt, 4L * problem.vehicles)) * (alone + 4L * problem.vehicles + 8);
        return (int) Math.min(Limits.TICKS, roomy);
    }

    /** Fixes the cell of each of a vehicle's tasks, for all routes to come. */
    void pin(int vehicle, int[] cells) {
        legs.pin(vehicle, cells);
    }

    int finishAlone(int vehicle, int[] tasks) {
        legs.load(vehicle, tasks);
        return legs.finishAlone(vehicle);
    }

    /** Returns a count of the search steps so far, which does not depend on the clock. */
    public long work() {
        return router.expansions() + stays / 2;
    }

    /** Returns the tick by which all should have delivered. Clashes after it do not count. */
    public int horizon() {
        return table.horizon();
    }

    /** Moves the horizon, and keeps the itineraries. */
    public void setHorizon(int tick) {
        boolean[] were = placed.clone();
        liftAll();
        table.setHorizon(tick);
        for (int v = 0; v < problem.vehicles; v++) {
            if (were[v]) {
                place(v, itineraries[v]);
            }
        }
    }

    /** Replaces all itineraries by those of a schedule, and sets the horizon to its makespan. */
    public void load(Schedule schedule) {
        liftAll();
        table.setHorizon(schedule.makespan);
        for (int v = 0; v < problem.vehicles; v++) {
            place(v, Itinerary.of(problem, schedule, v));
        }
    }

    /** Returns the vehicle's itinerary, or its last one if it is lifted. */
    public Itinerary itinerary(int vehicle) {
        return itineraries[vehicle];
    }

    /** Takes a vehicle off the floor, if it is on it. */
    public void lift(int vehicle) {
        if (placed[vehicle]) {
            placed[vehicle] = false;
            table.remove(itineraries[vehicle]);
            stays += itineraries[vehicle].cells.length;
        }
    }

    /** Takes every vehicle off the floor. */
    public void liftAll() {
        for (int v = 0; v < problem.vehicles; v++) {
            lift(v);
        }
    }

    /** Puts a lifted vehicle on the floor. */
    public void place(int vehicle, Itinerary itinerary) {
        long before = table.breaches();
        itineraries[vehicle] = itinerary;
        placed[vehicle] = true;
        table.add(itinerary);
        stays += itinerary.cells.length;
        if (table.breaches() > before) {
            suspect(vehicle);
        }
    }

    /** Returns an itinerary for a lifted vehicle, or null if its tolls would pass the allowance or time is up. */
    public @Nullable Itinerary route(int vehicle, int[] tasks, int allowance) {
        return router.route(vehicle, tasks, allowance);
    }

    /** Routes a vehicle anew and places it. Returns false, and leaves it lifted, if time is up. */
    public boolean reroute(int vehicle, int[] tasks) {
        lift(vehicle);
        Itinerary itinerary = route(vehicle, tasks, ANY_TOLLS);
        if (itinerary != null) {
            place(vehicle, itinerary);
        }
        return itinerary != null;
    }

    /** Gives a vehicle an itinerary with fewer steps, or as many and an earlier finish. Returns whether it found one. */
    boolean straighten(int vehicle) {
        Itinerary old = itineraries[vehicle];
        lift(vehicle);
        Itinerary found = router.routeThriftily(vehicle, old.tasks);
        if (found != null) {
            int saved = old.movesBy(horizon()) - found.movesBy(horizon());
            if (saved > 0 || (saved == 0 && found.finish < old.finish)) {
                place(vehicle, found);
                return true;
            }
        }
        place(vehicle, old);
        return false;
    }

    /** Returns the tolls that an itinerary of a lifted vehicle pays, and notes a sample of its clashes. */
    public int tolls(Itinerary itinerary) {
        long sum = 0;
        clashes = 0;
        int[] cells = itinerary.cells;
        for (int stay = 0; stay < cells.length && itinerary.arrivals[stay] <= horizon(); stay++) {
            int cell = cells[stay];
            int arrival = itinerary.arrivals[stay];
            int through = itinerary.departure(stay, horizon());
            int tick = table.nextBlocked(cell, arrival);
            if (stay > 0 && tick > arrival && table.isHeadOn(cells[stay - 1], cell, arrival)) {
                sum += note(cell, arrival);
            }
            for (; tick <= through; tick = table.nextBlocked(cell, tick + 1)) {
                sum += note(cell, tick);
            }
        }
        return (int) Math.min(sum, Integer.MAX_VALUE / 4);
    }

    private int note(int cell, int tick) {
        int slot = clashes < CLASHES_NOTED ? clashes : random.nextInt(clashes + 1);
        clashes++;
        if (slot < CLASHES_NOTED) {
            clashCells[slot] = cell;
            clashTicks[slot] = tick;
        }
        return tolls.clash(cell, tick);
    }

    /**
     * Returns a vehicle that is in a clash, and raises the tolls where it is. Returns {@link #NOBODY} if none is. All
     * vehicles must be placed.
     */
    public int blame() {
        boolean everyone = false;
        while (table.breaches() > 0 && (suspected > 0 || !everyone)) {
            if (suspected == 0) {
                everyone = true;
                for (int v = 0; v < problem.vehicles; v++) {
                    suspect(v);
                }
            }
            int index = random.nextInt(suspected);
            int vehicle = suspects[index];
            lift(vehicle);
            tolls(itineraries[vehicle]);
            place(vehicle, itineraries[vehicle]);
            if (clashes > 0) {
                return followUp(vehicle);
            }
            isSuspect[vehicle] = false;
            suspects[index] = suspects[--suspected];
        }
        return NOBODY;
    }

    /** Raises the tolls at the noted clashes, and returns one of the vehicles that take part in them. */
    private int followUp(int vehicle) {
        int other = vehicle;
        int met = 0;
        for (int k = 0; k < Math.min(clashes, CLASHES_NOTED); k++) {
            int tick = clashTicks[k];
            tolls.raise(clashCells[k], tick);
            for (int v = 0; v < problem.vehicles; v++) {
                Itinerary itinerary = itineraries[v];
                int stay = itinerary.movesBy(tick);
                int apart = distances.cityBlocks(itinerary.cells[stay], clashCells[k]);
                if (apart <= (problem.density < Problem.NO_DENSITY_LIMIT ? 2 : 1)) {
                    suspect(v);
                    if (stay == itinerary.cells.length - 1) {
                        tolls.raiseParking(itinerary.cells[stay]);
                    }
                    other = v != vehicle && random.nextInt(++met) == 0 ? v : other;
                }
            }
        }
        return random.nextBoolean() ? vehicle : other;
    }

    private void suspect(int vehicle) {
        if (!isSuspect[vehicle]) {
            isSuspect[vehicle] = true;
            suspects[suspected++] = vehicle;
        }
    }

    /** Returns the number of breaches of the traffic rules up to the horizon. */
    public long breaches() {
        return table.breaches();
    }

    /** Returns the vehicle that delivers last. */
    public int last() {
        int last = 0;
        for (int v = 1; v < problem.vehicles; v++) {
            last = itineraries[v].finish > itineraries[last].finish ? v : last;
        }
        return last;
    }

    /** Returns whether the itineraries, all placed, make a valid plan within the horizon. */
    public boolean isValid() {
        return table.breaches() == 0 && itineraries[last()].finish <= horizon();
    }

    /** Returns the itineraries as a schedule. */
    public Schedule schedule() {
        int makespan = Math.max(problem.settled, itineraries[last()].finish);
        int[][] paths = new int[problem.vehicles][];
        int[][] tasks = new int[problem.vehicles][];
        int[][] times = new int[problem.vehicles][];
        for (int v = 0; v < problem.vehicles; v++) {
            paths[v] = itineraries[v].path(makespan);
            tasks[v] = itineraries[v].tasks;
            times[v] = itineraries[v].times;
        }
        return new Schedule(problem, paths, tasks, times);
    }
}
