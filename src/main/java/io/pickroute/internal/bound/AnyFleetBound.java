package io.pickroute.internal.bound;

import io.pickroute.internal.grid.DepotQueue;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A bound on the makespan that holds for every number of vehicles and all starts, as long as no vehicle carries more than
 * the problem's largest. It is the {@link ThroughputBound} with a vehicle waiting beside every item.
 *
 * <p>An item is delivered no sooner than its release, its pick, its way and a drop allow. The k items for one destination,
 * or for the depots, that can be delivered latest need so many loads, none of which arrives before the earliest of them
 * can. Some cell takes its share of these loads one after another. Two of them are apart by the {@link DepotQueue#gap} if
 * two vehicles bring them, and by a round trip with a pick and a drop if one does.
 */
public final class AnyFleetBound {
    private final Problem problem;
    private final long[] earliest;
    private final long[] roundTrip;
    private int ticks;
    private String reason = "no makespan is negative";

    /** Works out the bound of a problem that is planned from tick 0. */
    public AnyFleetBound(Problem problem) {
        this.problem = problem;
        earliest = new long[problem.items];
        roundTrip = new long[problem.items];
        Map<Integer, List<Integer>> byDestination = new TreeMap<>();
        for (int item = 0; item < problem.items; item++) {
            measure(item);
            byDestination
                    .computeIfAbsent(problem.destination[item], cell -> new ArrayList<>())
                    .add(item);
        }
        byDestination.values().forEach(this::queue);
    }

    /** Returns the bound. */
    public int ticks() {
        return ticks;
    }

    /** Returns its argument, as a lower-case clause. */
    public String reason() {
        return reason;
    }

    private void measure(int item) {
        Grid grid = problem.grid;
        int to = problem.destination[item];
        long way = Grid.FAR;
        long round = Grid.FAR;
        for (int cell : problem.access[item]) {
            long back = to == Problem.ANY_DEPOT ? grid.toDepot[cell] : Grid.cityBlocks(grid.cell(cell), grid.cell(to));
            way = Math.min(way, back);
            round = Math.min(round, back + (to == Problem.ANY_DEPOT ? grid.fromDepot[cell] : back));
        }
        earliest[item] = problem.release[item] + way + problem.pickTime[item] + problem.dropTime;
        roundTrip[item] = round + problem.pickTime[item] + problem.dropTime;
    }

    private void queue(List<Integer> items) {
        int[] cells = problem.dropCells(items.get(0));
        long headway = items.stream().mapToLong(item -> roundTrip[item]).min().orElseThrow();
        for (int cell : cells) {
            headway = Math.min(headway, DepotQueue.gap(problem, cell));
        }
        long capacity = Arrays.stream(problem.capacity).max().orElseThrow();
        long maxOrders = Arrays.stream(problem.loads.maxOrders).max().orElseThrow();
        long maxWeight = Arrays.stream(problem.loads.maxWeight).max().orElseThrow();
        long maxVolume = Arrays.stream(problem.loads.maxVolume).max().orElseThrow();
        items.sort(Comparator.comparingLong(item -> -earliest[item]));
        // Orders count by their names, since another fleet may keep whole what this one splits.
        Set<Object> orders = new HashSet<>();
        int count = 0;
        long weight = 0;
        long volume = 0;
        for (int item : items) {
            orders.add(problem.item(item).order().<Object>map(name -> name).orElse(item));
            weight += problem.loads.weight[item];
            volume += problem.loads.volume[item];
            long loads = Math.max(
                    Math.max(parts(++count, capacity), parts(orders.size(), maxOrders)),
                    Math.max(parts(weight, maxWeight), parts(volume, maxVolume)));
            long followers = Math.min(count - 1L, loads - 1) / cells.length;
            long bound = Math.min(WorkloadBound.LARGEST, earliest[item] + followers * headway);
            if (bound > ticks) {
                ticks = (int) bound;
                reason = followers == 0
                        ? "item " + problem.item(item).id() + " cannot be delivered sooner"
                        : receiver(item) + " must take " + (followers + 1) + " loads from tick " + earliest[item]
                                + " on, at least " + headway + (headway == 1 ? " tick" : " ticks") + " apart";
            }
        }
    }

    private static long parts(long amount, long limit) {
        return (amount + Math.max(1, limit) - 1) / Math.max(1, limit);
    }

    private String receiver(int item) {
        if (problem.destination[item] != Problem.ANY_DEPOT) {
            return "cell " + problem.grid.cell(problem.destination[item]);
        }
        return problem.grid.depots.length == 1 ? "the depot" : "one of the depots";
    }
}
