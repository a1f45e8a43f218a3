package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.BreadthFirstSearch;
import io.pickroute.internal.grid.Corridors;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.IndexSort;
import io.pickroute.internal.grid.ItemsByCell;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Regions;
import io.pickroute.internal.route.GrowingPlan;
import io.pickroute.warehouse.Limits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The orders that no vehicle has yet, each known by its first item: by release, by place, and by corridor. */
final class OpenOrders {
    private static final int CLOSED = -1;
    private static final int UNRELEASED = -2;

    private final Problem problem;
    private final int[][] access;
    private final ItemsByCell byCell;
    private final BreadthFirstSearch search;
    private final Corridors corridors;
    /** By item that leads an order, the last release of that order. */
    private final int[] release;
    /** The leading items by release. */
    private final int[] arrivals;
    /** The open orders that are released, in the first {@link #released} places. */
    private final int[] bag;
    /** By item, its place in the bag, or one of the two constants. */
    private final int[] place;

    /** By cell, how many orders of the bag are picked there. */
    private final int[] onCell;
    /** By corridor, the ticks of picking and passing that its open orders take. */
    private final long[] backlog;

    /** By corridor, how far from the depots the last trip first stopped in it. */
    private final int[] lastStop;

    /** By the number of items left open, the tick at which the trip set out that left so many. */
    final int[] pace;

    private int open;
    private int released;
    private int nextArrival;
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>(Comparator.comparingInt(this::urgency));

    OpenOrders(Problem problem, Regions regions) {
        this.problem = problem;
        access = regions.access;
        corridors = new Corridors(problem.grid);
        search = new BreadthFirstSearch(problem.grid);
        release = new int[problem.items];
        int[][] cells = new int[problem.items][0];
        for (int item = 0; item < problem.items; item++) {
            int leader = itemsOf(item)[0];
            release[leader] = Math.max(release[leader], problem.release[item]);
            cells[leader] = access[leader];
        }
        byCell = new ItemsByCell(problem.grid, cells);
        arrivals = IndexSort.falling(problem.items, item -> -release[item]);
        bag = new int[problem.items];
        place = new int[problem.items];
        onCell = new int[problem.grid.size];
        lastStop = new int[corridors.chains.size() + 1];
        pace = new int[problem.items + 1];
        backlog = new long[corridors.chains.size() + 1];
    }

    /** Opens exactly the orders that are on no agenda of a plan, and counts none as released. */
    void reset(GrowingPlan plan) {
        boolean[] taken = new boolean[problem.items];
        int[] stoppedAt = new int[lastStop.length];
        Arrays.fill(lastStop, 0);
        for (int v = 0; v < problem.vehicles; v++) {
            int corridor = -1;
            for (int k = 0; k < plan.count(v); k++) {
                int task = plan.task(v, k);
                int before = corridor;
                corridor = task < 0 ? -1 : corridorOf(task);
                if (task >= 0) {
                    taken[task] = true;
                }
                if (task >= 0
                        && corridor != before
                        && k < plan.served(v)
                        && plan.doneWith(v, k) >= stoppedAt[corridor]) {
                    stoppedAt[corridor] = plan.doneWith(v, k);
                    lastStop[corridor] = problem.grid.fromDepot[access[task][0]];
                }
            }
        }
        Arrays.fill(place, CLOSED);
        Arrays.fill(onCell, 0);
        Arrays.fill(backlog, 0);
        open = 0;
        released = 0;
        nextArrival = 0;
        waiting.clear();
        for (int item = 0; item < problem.items; item++) {
            if (!taken[item] && itemsOf(item)[0] == item) {
                place[item] = UNRELEASED;
                open += itemsOf(item).length;
                backlog[corridorOf(item)] += problem.pickTime[item] + 1;
            }
        }
    }

    int[] itemsOf(int item) {
        return problem.loads.orders[problem.loads.orderOf[item]];
    }

    /** Returns the number of items in open orders. */
    int items() {
        return open;
    }

    /** Returns the number of open orders that are released. */
    int released() {
        return released;
    }

    /** Returns the tick from which an order is waited for: when it is due if lateness counts, and else its release. */
    int urgency(int leader) {
        return problem.minimisesLateness ? problem.due[leader] : release[leader];
    }

    /** Counts the orders as released that are so by a tick. */
    void releaseThrough(int tick) {
        while (nextRelease() <= tick) {
            int item = arrivals[nextArrival];
            place[item] = released;
            bag[released++] = item;
            waiting.add(item);
            for (int cell : access[item]) {
                onCell[cell]++;
            }
        }
    }

    /** Returns the next tick at which an open order is released, or {@link Grid#FAR}. */
    int nextRelease() {
        while (nextArrival < arrivals.length && place[arrivals[nextArrival]] != UNRELEASED) {
            nextArrival++;
        }
        return nextArrival < arrivals.length ? release[arrivals[nextArrival]] : Grid.FAR;
    }

    /** Returns a released order by its number, from 0. */
    int get(int index) {
        return bag[index];
    }

    /** Returns the released order with the earliest {@link #urgency}; there must be one. */
    int mostUrgent() {
        while (place[waiting.element()] < 0) {
            waiting.remove();
        }
        return waiting.element();
    }

    /** Closes an item's order, if it is open. */
    private void close(int item) {
        int at = place[item];
        if (at >= 0) {
            bag[at] = bag[--released];
            place[bag[at]] = at;
            place[item] = CLOSED;
            open -= itemsOf(item).length;
            backlog[corridorOf(item)] -= problem.pickTime[item] + 1;
            for (int cell : access[item]) {
                onCell[cell]--;
            }
        }
    }

    /** Returns the ticks of work that are left in an item's corridor. */
    long backlog(int item) {
        return backlog[corridorOf(item)];
    }

    /**
     * Returns the released order that lies farthest along an item's corridor, seen from the depots.
     *
     * @param behind whether to stay behind the last trip's picks there, if that leaves any: then nobody has to pass it
     */
    int farthestAlong(int item, boolean behind) {
        int corridor = corridorOf(item) - 1;
        int[] depth = problem.grid.fromDepot;
        int best = -1;
        int highest = Integer.MIN_VALUE;
        for (int cell : corridor < 0 ? new int[0] : corridors.chains.get(corridor)) {
            int merit = depth[cell] - (behind && depth[cell] >= lastStop[corridor + 1] ? Limits.CELLS : 0);
            if (onCell[cell] > 0 && merit > highest) {
                best = cell;
                highest = merit;
            }
        }
        for (int other : best < 0 ? new int[0] : byCell.at(best)) {
            if (place[other] >= 0) {
                return other;
            }
        }
        return item;
    }

    /** Closes the orders of a trip's picks, and notes where it first stops in each corridor. */
    void take(Trip trip, int tick) {
        int before = open;
        for (int k = trip.cells().length - 1; k >= 0; k--) {
            close(trip.tasks()[k]);
            lastStop[corridors.of[trip.cells()[k]] + 1] = problem.grid.fromDepot[trip.cells()[k]];
        }
        Arrays.fill(pace, open, before, tick);
    }

    boolean shareCorridor(int one, int other) {
        return corridorOf(one) == corridorOf(other);
    }

    private int corridorOf(int item) {
        return corridors.of[access[item][0]] + 1;
    }

    /** Fills two lists with the released orders nearest to a cell and their distances, and returns how many there are. */
    int near(int cell, int most, int[] items, int[] distances) {
        int count = 0;
        int wanted = Math.min(most, released);
        search.start(cell);
        for (int at = search.next(); at >= 0 && count < wanted; at = search.next()) {
            int[] here = byCell.at(at);
            for (int k = 0, left = onCell[at]; left > 0 && count < wanted; k++) {
                if (place[here[k]] >= 0) {
                    left--;
                    if (isNearest(here[k], at)) {
                        items[count] = here[k];
                        distances[count++] = search.distance(at);
                    }
                }
            }
        }
        return count;
    }

    /** Returns whether this is the one of an item's cells on which the search lists it. */
    private boolean isNearest(int item, int cell) {
        for (int other : access[item]) {
            int distance = search.distance(other);
            if (distance >= 0
                    && (distance < search.distance(cell) || (distance == search.distance(cell) && other < cell))) {
                return false;
            }
        }
        return true;
    }
}
