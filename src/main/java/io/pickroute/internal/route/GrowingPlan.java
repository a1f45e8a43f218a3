package io.pickroute.internal.route;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A plan that grows forwards in time, and never has a conflict. Each vehicle has a path up to some tick and an agenda, of
 * which it has served a first part; beyond its path it takes up no room. A path can be cut back and grown again.
 */
public final class GrowingPlan {
    private final Problem problem;
    private final Distances distances;
    private final ReservationTable table;
    private final Legs legs;
    private final TripSearch search;
    private final ShortestWayProbe probe;
    private final Agenda[] agendas;
    /** By cell, the price of waiting there for a tick. */
    private final int[] waitPrice;
    /** By cell, the number of idle vehicles whose paths end there. */
    private final int[] resting;

    private long reserved;

    private static final class Agenda {
        int[] path = new int[64];
        int end;
        int[] tasks = new int[8];
        int[] times = new int[8];
        int count;
        int served;
        int restsOn = -1;
    }

    /** Starts with each vehicle on its start until it is ready, and nothing to do. */
    public GrowingPlan(Problem problem, Distances distances, Stop stop) {
        this.problem = problem;
        this.distances = distances;
        table = new ReservationTable(problem);
        table.setHorizon(Limits.TICKS);
        legs = new Legs(problem, distances);
        waitPrice = new int[problem.grid.size];
        resting = new int[problem.grid.size];
        search = new TripSearch(problem, legs, table, waitPrice, resting, stop);
        probe = new ShortestWayProbe(problem, legs, table);
        agendas = new Agenda[problem.vehicles];
        for (int v = 0; v < agendas.length; v++) {
            agendas[v] = new Agenda();
            agendas[v].path[0] = problem.start[v];
            table.change(agendas[v].path, 0, 0, true);
            stay(v, problem.ready[v]);
        }
    }

    /** Returns the prices of waiting, by cell and in the unit of {@link TripSearch#TICK}, for the caller to set. */
    public int[] waitPrices() {
        return waitPrice;
    }

    /** Returns, by item, the cell near which it is picked if it has many places, for the caller to set. */
    public int[] sites() {
        return legs.sites;
    }

    /** Seeds the choice among equally good ways, and sets the price of passing where a vehicle rests. */
    public void begin(long seed, int disturbance) {
        search.begin(seed, disturbance);
    }

    /** Returns a count of the search steps so far, which does not depend on the clock. */
    public long work() {
        return search.expansions() + (reserved + probe.steps()) / 4;
    }

    /** Returns the last tick of a vehicle's path. */
    public int end(int vehicle) {
        return agendas[vehicle].end;
    }

    public int cellAt(int vehicle, int tick) {
        return agendas[vehicle].path[tick];
    }

    /** Returns the number of tasks on a vehicle's agenda. */
    public int count(int vehicle) {
        return agendas[vehicle].count;
    }

    /** Returns how many of them its path serves. */
    public int served(int vehicle) {
        return agendas[vehicle].served;
    }

    /** Returns a copy of a vehicle's agenda. */
    public int[] agenda(int vehicle) {
        return Arrays.copyOf(agendas[vehicle].tasks, agendas[vehicle].count);
    }

    public int task(int vehicle, int position) {
        return agendas[vehicle].tasks[position];
    }

    /** Returns the tick at which so many served tasks have ended; for none, when the vehicle is ready. */
    public int doneWith(int vehicle, int count) {
        Agenda agenda = agendas[vehicle];
        return count == 0
                ? problem.ready[vehicle]
                : agenda.times[count - 1] + Tasks.duration(problem, agenda.tasks[count - 1]);
    }

    /** Fixes the cell of each task on a vehicle's agenda, for all routes to come. */
    public void pin(int vehicle, int[] cells) {
        legs.pin(vehicle, cells);
    }

    /**
     * Takes over the beginning of a valid schedule.
     *
     * @param served by vehicle, how many of its services to keep
     * @param end by vehicle, the last tick of its path to keep, by which those services have ended
     */
    public void load(Schedule schedule, int[] served, int[] end) {
        for (int v = 0; v < agendas.length; v++) {
            Agenda agenda = agendas[v];
            int same = 0;
            while (same < Math.min(end[v], agenda.end) && agenda.path[same + 1] == schedule.cellAt(v, same + 1)) {
                same++;
            }
            agenda.served = 0;
            cut(v, same);
            agenda.count = 0;
            append(v, Arrays.copyOf(Tasks.of(problem, schedule, v), served[v]));
            System.arraycopy(schedule.times[v], 0, agenda.times, 0, served[v]);
            agenda.served = served[v];
        }
        for (int v = 0; v < agendas.length; v++) {
            Agenda agenda = agendas[v];
            reserve(agenda, end[v]);
            for (int tick = agenda.end + 1; tick <= end[v]; tick++) {
                agenda.path[tick] = schedule.cellAt(v, tick);
            }
            grow(agenda, Math.max(agenda.end, end[v]));
        }
        legs.adoptSites(schedule);
    }

    /** Puts tasks at the end of an agenda. */
    public void append(int vehicle, int... tasks) {
        Agenda agenda = agendas[vehicle];
        if (agenda.count + tasks.length > agenda.tasks.length) {
            agenda.tasks = Arrays.copyOf(agenda.tasks, 2 * (agenda.count + tasks.length));
            agenda.times = Arrays.copyOf(agenda.times, agenda.tasks.length);
        }
        System.arraycopy(tasks, 0, agenda.tasks, agenda.count, tasks.length);
        agenda.count += tasks.length;
    }

    /** Keeps only so many tasks of an agenda, at least those that are served. */
    public void keepTasks(int vehicle, int count) {
        agendas[vehicle].count = count;
    }

    /** Cuts a path back to a tick, or to the start of a service that runs past it, but not before the vehicle is ready. */
    public void cut(int vehicle, int tick) {
        Agenda agenda = agendas[vehicle];
        int end = Math.max(problem.ready[vehicle], Math.min(tick, agenda.end));
        while (agenda.served > 0 && doneWith(vehicle, agenda.served) > end) {
            end = Math.min(end, agenda.times[--agenda.served]);
        }
        table.change(agenda.path, end + 1, agenda.end, false);
        reserved += agenda.end - end;
        agenda.end = end;
        rest(vehicle, false);
    }

    /** Marks the end of a vehicle's path as a cell that others should rather not pass, or takes the mark away. */
    public void rest(int vehicle, boolean rests) {
        Agenda agenda = agendas[vehicle];
        if (agenda.restsOn >= 0) {
            resting[agenda.restsOn]--;
        }
        agenda.restsOn = rests ? agenda.path[agenda.end] : -1;
        if (rests) {
            resting[agenda.restsOn]++;
        }
    }

    /** Returns the last tick through which a vehicle can stay where its path ends. */
    public int freeThrough(int vehicle) {
        Agenda agenda = agendas[vehicle];
        return table.nextBlocked(agenda.path[agenda.end], agenda.end + 1) - 1;
    }

    /** Lets a vehicle stay where its path ends, through a tick up to which that is free. */
    public void stay(int vehicle, int tick) {
        Agenda agenda = agendas[vehicle];
        if (tick > agenda.end) {
            reserve(agenda, tick);
            Arrays.fill(agenda.path, agenda.end, tick + 1, agenda.path[agenda.end]);
            grow(agenda, tick);
        }
    }

    /** Returns a tick before which a vehicle cannot have served its agenda up to a position, or {@link Grid#FAR}. */
    public int estimate(int vehicle, int until) {
        return search.prepare(segment(vehicle, until, true), until - agendas[vehicle].served);
    }

    /**
     * Returns a way from the end of a path that serves its agenda up to a position, or null if there is none. If a drop
     * comes next, the way sets out for it; otherwise it ends where the vehicle can rest.
     *
     * @param tail how many steps to go towards the drop; if negative, it rests instead
     * @param restTicks for how long a place to rest must stay free
     */
    public @Nullable Way route(int vehicle, int until, int tail, int restTicks) {
        Segment segment = segment(vehicle, until, tail >= 0);
        search.prepare(segment, until - agendas[vehicle].served);
        return search.search(segment, tail, restTicks);
    }

    /** Returns about what a {@link #route} would give as {@link Way#clear}, far more quickly. */
    public int guess(int vehicle, int until) {
        Segment segment = segment(vehicle, until, true);
        return probe.follow(segment, until - agendas[vehicle].served);
    }

    private Segment segment(int vehicle, int until, boolean goesOn) {
        Agenda agenda = agendas[vehicle];
        boolean headsForDrop = goesOn && until < agenda.count && agenda.tasks[until] < 0;
        int[] tasks = Arrays.copyOfRange(agenda.tasks, agenda.served, headsForDrop ? until + 1 : until);
        return new Segment(vehicle, tasks, agenda.served, agenda.path[agenda.end], agenda.end, Segment.OPEN, 0);
    }

    /** Adds a way that {@link #route} has returned, up to a tick at which its services are done. */
    public void follow(int vehicle, Way way, int lastTick) {
        Agenda agenda = agendas[vehicle];
        int end = Math.min(lastTick, way.tick() + way.path().length - 1);
        reserve(agenda, end);
        System.arraycopy(way.path(), 0, agenda.path, way.tick(), end - way.tick() + 1);
        System.arraycopy(way.times(), 0, agenda.times, agenda.served, way.times().length);
        agenda.served += way.times().length;
        grow(agenda, end);
    }

    private static void reserve(Agenda agenda, int tick) {
        if (tick >= agenda.path.length) {
            agenda.path = Arrays.copyOf(agenda.path, 2 * tick);
        }
    }

    private void grow(Agenda agenda, int end) {
        table.change(agenda.path, agenda.end + 1, end, true);
        reserved += end - agenda.end;
        agenda.end = end;
    }

    /** Returns the tick at which the vehicle of the last failed {@link #route} was trapped. */
    public int trapTick() {
        return search.trapTick();
    }

    /** Returns the vehicle that closed that trap, or -1 if the search failed for another reason. */
    public int trapper(SplittableRandom random) {
        int cell = search.trapCell();
        int tick = cell < 0 ? Integer.MAX_VALUE : search.trapTick();
        int found = -1;
        int best = Integer.MAX_VALUE;
        for (int v = 0; v < agendas.length; v++) {
            Agenda agenda = agendas[v];
            if (agenda.end >= tick && problem.ready[v] < tick) {
                int away = distances.cityBlocks(agenda.path[tick], cell);
                int rank = (away == 0 ? 0 : agenda.path[tick] != agenda.path[tick - 1] ? 64 : 128) + random.nextInt(64);
                if (away <= 2 && rank < best) {
                    best = rank;
                    found = v;
                }
            }
        }
        return found;
    }

    /** Returns the tick of the last delivery, or {@link Grid#FAR} while a task is not yet served. */
    public int makespan() {
        int last = problem.settled;
        for (int v = 0; v < agendas.length && last < Grid.FAR; v++) {
            int count = count(v);
            last = served(v) < count ? Grid.FAR : count == 0 ? last : Math.max(last, doneWith(v, count));
        }
        return last;
    }

    /** Returns the paths through a tick by which all that is served has ended. */
    public Schedule schedule(int makespan) {
        int[][] paths = new int[agendas.length][];
        int[][] tasks = new int[agendas.length][];
        int[][] times = new int[agendas.length][];
        for (int v = 0; v < agendas.length; v++) {
            Agenda agenda = agendas[v];
            int last = Math.min(makespan, agenda.end);
            while (last > 0 && agenda.path[last] == agenda.path[last - 1]) {
                last--;
            }
            paths[v] = Arrays.copyOf(agenda.path, last + 1);
            tasks[v] = Arrays.copyOf(agenda.tasks, agenda.served);
            times[v] = Arrays.copyOf(agenda.times, agenda.served);
        }
        return Tasks.schedule(problem, paths, tasks, times);
    }
}
