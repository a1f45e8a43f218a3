package io.pickroute.internal.report;

import io.pickroute.internal.grid.DepotQueue;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.TimeAccount;
import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Route;
import io.pickroute.plan.TimeUse;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What holds a plan back. This is measured on the plan, and proves nothing about other plans.
 *
 * <p>Three things each fill a share of the makespan: the busiest depot, the item that takes longest by itself, and the
 * work of the mean vehicle. The largest binds, unless it leaves much room and the vehicles lose much time to each other.
 *
 * @param subject a few words, such as "the depot"
 * @param detail the figures behind them
 */
public record Bottleneck(String subject, String detail) {
    /** A share of the makespan that explains it. */
    private static final double FULL = 0.85;
    /** A share of the vehicles' time that is worth looking for in the aisles. */
    private static final double CONGESTED = 0.1;
    /** A depot that is this busy has a queue. */
    private static final double QUEUED = 0.6;

    private record Suspect(double share, Bottleneck bottleneck) {}

    /** Judges a valid plan. */
    public static Bottleneck of(Instance instance, Plan plan) {
        return of(instance, plan, TimeAccount.of(instance, plan));
    }

    /** Judges a valid plan, given its vehicles' use of time. */
    public static Bottleneck of(Instance instance, Plan plan, List<TimeUse> uses) {
        int makespan = uses.stream().mapToInt(Bottleneck::finish).max().orElse(0);
        if (makespan == 0) {
            return new Bottleneck("nothing", "the plan takes no time");
        }
        Problem problem = Problem.of(instance);
        Suspect depot = depot(problem, plan, makespan);
        Suspect first = List.of(work(uses, makespan), item(problem, makespan), depot).stream()
                .max(Comparator.comparingDouble(Suspect::share))
                .orElseThrow();
        double lost = uses.stream().mapToDouble(TimeUse::congestion).sum()
                / uses.stream().mapToDouble(Bottleneck::finish).sum();
        if (first.share >= FULL || lost < CONGESTED) {
            return first.bottleneck;
        }
        String place = Holdups.worst(problem, plan, depot.share >= QUEUED ? depot.bottleneck.subject : "");
        return new Bottleneck(place, "traffic costs " + percent(lost) + " of the vehicles' time, most of all there");
    }

    private static int finish(TimeUse use) {
        return use.travel() + use.service() + use.waiting();
    }

    private static Suspect work(List<TimeUse> uses, int makespan) {
        double busy = uses.stream()
                        .mapToDouble(use -> Math.min(use.travel() + use.service(), finish(use) - use.congestion()))
                        .sum()
                / ((double) uses.size() * makespan);
        String who = uses.size() == 1 ? "the vehicle's" : "the vehicles'";
        return new Suspect(
                busy,
                new Bottleneck(
                        "the fleet's work", "travel, picks and drops fill " + percent(busy) + " of " + who + " time"));
    }

    private static Suspect item(Problem problem, int makespan) {
        Grid grid = problem.grid;
        int[] fromStart = grid.distancesFrom(problem.start);
        int slowest = 0;
        long longest = -1;
        boolean isReleased = false;
        for (int item = 0; item < problem.items; item++) {
            long soonest = Long.MAX_VALUE;
            boolean waits = false;
            for (int cell : problem.access[item]) {
                long end = (long) Math.max(fromStart[cell], problem.release[item]) + way(problem, item, cell);
                waits = end < soonest ? problem.release[item] > fromStart[cell] : waits;
                soonest = Math.min(soonest, end);
            }
            soonest += problem.pickTime[item] + problem.dropTime;
            if (soonest > longest) {
                slowest = item;
                longest = soonest;
                isReleased = waits;
            }
        }
        String id = problem.item(slowest).id();
        return new Suspect(
                longest / (double) makespan,
                isReleased
                        ? new Bottleneck(
                                "the releases",
                                id + " is released at tick " + problem.release[slowest]
                                        + ", and cannot be delivered before tick " + longest)
                        : new Bottleneck(
                                "the longest trip", "fetching " + id + " takes " + longest + " ticks by itself"));
    }

    private static int way(Problem problem, int item, int cell) {
        if (problem.destination[item] == Problem.ANY_DEPOT) {
            return problem.grid.toDepot[cell];
        }
        return Grid.cityBlocks(problem.grid.cell(cell), problem.grid.cell(problem.destination[item]));
    }

    /** A drop holds its cell until the next vehicle could be there, or for just its own time if the same one returns. */
    private static Suspect depot(Problem problem, Plan plan, int makespan) {
        Map<Cell, List<int[]>> drops = new LinkedHashMap<>();
        for (int v = 0; v < plan.routes().size(); v++) {
            Route route = plan.routes().get(v);
            for (Event event : route.events()) {
                if (event instanceof Event.Drop) {
                    drops.computeIfAbsent(route.cellAt(event.time()), cell -> new ArrayList<>())
                            .add(new int[] {event.time(), v});
                }
            }
        }
        Suspect busiest = new Suspect(0, new Bottleneck("the depot", ""));
        for (Map.Entry<Cell, List<int[]>> entry : drops.entrySet()) {
            List<int[]> turns = entry.getValue();
            turns.sort(Comparator.comparingInt(turn -> turn[0]));
            int cell = problem.grid.index(entry.getKey());
            int gap = DepotQueue.gap(problem, cell);
            long held = problem.dropTime;
            for (int k = 1; k < turns.size(); k++) {
                held += turns.get(k)[1] == turns.get(k - 1)[1] ? problem.dropTime : gap;
            }
            double share = held / (double) makespan;
            if (share > busiest.share) {
                String name = !problem.grid.isDepot[cell]
                        ? "the destination " + entry.getKey()
                        : problem.grid.depots.length == 1 ? "the depot" : "the depot at " + entry.getKey();
                busiest = new Suspect(
                        share,
                        new Bottleneck(
                                name,
                                "it takes " + Phrases.count(turns.size(), "drop") + ", and is in use for "
                                        + percent(share) + " of the time"));
            }
        }
        return busiest;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    @Override
    public String toString() {
        return subject + " (" + detail + ")";
    }
}
