package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Hold;
import io.pickroute.internal.grid.Loads;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.warehouse.OptionalRule;
import java.util.Arrays;

/**
 * One vehicle's services in order, and how long they take on an empty floor. The arrays are by position. The gap with
 * number k lies before the task at position k, and the last gap after all tasks.
 */
final class Tour {
    /** The most tasks through which a delay is followed; beyond them it is taken to reach every late delivery. */
    private static final int FOLLOWED = 40;

    final int vehicle;
    int length;
    /** The {@link Tasks}. */
    int[] tasks = {};

    int[] cell = {};
    /** The tick at which each service ends. */
    int[] done = {};
    /** By gap, the ticks of travel and service that are left where it begins. */
    int[] rest = {};
    /** By gap, those that are left where it ends. */
    int[] onward = {};
    /** By gap, the earliest last delivery that the later releases allow. */
    int[] soonest = {};
    /** By gap, the number of items aboard. */
    int[] load = {};

    /** The tick of the last delivery, or 0. */
    int finish;
    /** Whether a limit is passed, an order is torn, or a way does not exist. */
    boolean isBroken;

    long lateness;

    private final Problem problem;
    private final Distances distances;
    private final Hold hold;
    /** Whether what fits aboard and what a drop unloads depend on more than the number of items. */
    private final boolean tracksItems;

    private final boolean isWeighed;
    private final int capacity;
    /** These four are by gap, and kept only if items are tracked. */
    private int[] orders = {};

    private long[] weight = {};
    private long[] volume = {};
    private boolean[] hasPartOrder = {};
    /** By gap, the number of items delivered after it that a delay makes later still. */
    private int[] lateAfter = {};
    /** By position, the least delay that makes one more of a drop's items late; for a pick, its wait for the release. */
    private int[] slack = {};
    /** The position from which nothing has any slack. */
    private int steadyFrom;

    Tour(Problem problem, Distances distances, Hold hold, int vehicle) {
        this.problem = problem;
        this.distances = distances;
        this.hold = hold;
        this.vehicle = vehicle;
        tracksItems = problem.uses(OptionalRule.ORDER)
                || problem.uses(OptionalRule.LOAD)
                || problem.uses(OptionalRule.DESTINATION);
        isWeighed = problem.uses(OptionalRule.LOAD);
        capacity = problem.capacity[vehicle];
        reserve(1);
    }

    /** Returns the ticks of travel and service. */
    int work() {
        return rest[0];
    }

    /** Returns the steps of a gap. */
    int way(int gap) {
        return rest[gap] - onward[gap];
    }

    /** Returns the cell on which a gap begins. */
    int cellBefore(int gap) {
        return gap == 0 ? problem.start[vehicle] : cell[gap - 1];
    }

    /** Returns the tick at which a gap begins. */
    int tickBefore(int gap) {
        return gap == 0 ? problem.ready[vehicle] : done[gap - 1];
    }

    /** Returns whether a whole order fits beside what is aboard in a gap. */
    boolean hasRoom(int gap, int order) {
        Loads loads = problem.loads;
        return isWeighed
                ? loads.fits(
                        vehicle,
                        load[gap] + loads.orders[order].length,
                        orders[gap] + 1,
                        weight[gap] + loads.orderWeight[order],
                        volume[gap] + loads.orderVolume[order])
                : load[gap] + (tracksItems ? loads.orders[order].length : 1) <= capacity;
    }

    /** Returns whether some order is only partly aboard in a gap. */
    boolean hasPartOrder(int gap) {
        return tracksItems && hasPartOrder[gap];
    }

    /** Makes room for so many tasks. */
    void reserve(int count) {
        if (tasks.length <= count) {
            int size = 2 * count + 1;
            tasks = Arrays.copyOf(tasks, size);
            cell = Arrays.copyOf(cell, size);
            done = new int[size];
            rest = new int[size];
            onward = new int[size];
            soonest = new int[size];
            load = Arrays.copyOf(load, size);
            lateAfter = new int[size];
            slack = new int[size];
            orders = Arrays.copyOf(orders, tracksItems ? size : 0);
            weight = Arrays.copyOf(weight, orders.length);
            volume = Arrays.copyOf(volume, orders.length);
            hasPartOrder = Arrays.copyOf(hasPartOrder, orders.length);
        }
    }

    /**
     * Removes the drops of nothing, adds those that are missing at the end, and works out the loads and times.
     *
     * @param site by item, the cell it is picked from
     * @param due by item, its due tick; or no ticks, if lateness is of no interest
     */
    void evaluate(int[] site, int[] due) {
        isBroken = false;
        if (tracksItems) {
            followItems(site);
        } else {
            countItems();
        }
        time(site);
        lateness = 0;
        if (due.length > 0 && !isBroken) {
            weighDeliveries(due);
        }
    }

    private void countItems() {
        reserve(length + 1);
        int aboard = problem.load[vehicle];
        int count = 0;
        for (int k = 0; k <= length; k++) {
            int task = k < length ? tasks[k] : Schedule.DROP;
            if (task >= 0 || aboard > 0) {
                load[count] = aboard;
                tasks[count++] = task;
                aboard = task >= 0 ? aboard + 1 : 0;
                isBroken |= aboard > problem.capacity[vehicle];
            }
        }
        load[count] = 0;
        length = count;
    }

    private void followItems(int[] site) {
        hold.start(vehicle);
        int count = 0;
        int at = problem.start[vehicle];
        for (int k = 0; k < length || hold.size() > 0; k++) {
            reserve(count + 1);
            int task = k < length ? tasks[k] : Tasks.dropFor(problem, distances, hold.item(0), at);
            noteLoad(count);
            if (task >= 0) {
                isBroken |= !hold.fits(task);
                hold.add(task);
                at = site[task];
                tasks[count++] = task;
            } else {
                int where = task == Schedule.DROP ? problem.grid.depots[0] : Tasks.cellOf(task);
                boolean isAllowed = hold.mayDrop(where);
                if (hold.drop(where) > 0) {
                    isBroken |= !isAllowed;
                    at = where;
                    tasks[count++] = task;
                }
            }
        }
        noteLoad(count);
        length = count;
    }

    private void noteLoad(int gap) {
        load[gap] = hold.size();
        orders[gap] = hold.orders();
        weight[gap] = hold.weight();
        volume[gap] = hold.volume();
        hasPartOrder[gap] = hold.hasPartOrder();
    }

    private void time(int[] site) {
        int at = problem.start[vehicle];
        int tick = problem.ready[vehicle];
        for (int k = 0; k < length; k++) {
            int task = tasks[k];
            int next = task >= 0 ? site[task] : task == Schedule.DROP ? depotAt(k, at, site) : Tasks.cellOf(task);
            int way = task >= 0 ? distances.between(at, next) : distances.towards(at, next);
            tick += way;
            tick = Math.min(
                    Grid.FAR,
                    task >= 0
                            ? Math.max(tick, problem.release[task]) + problem.pickTime[task]
                            : tick + problem.dropTime);
            rest[k] = way;
            done[k] = tick;
            cell[k] = next;
            at = next;
        }
        finish = length == 0 ? 0 : tick;
        isBroken |= finish == Grid.FAR;
        rest[length] = 0;
        onward[length] = 0;
        soonest[length] = 0;
        for (int k = length - 1; k >= 0; k--) {
            int task = tasks[k];
            onward[k] = rest[k + 1] + (task >= 0 ? problem.pickTime[task] : problem.dropTime);
            rest[k] = Math.min(Grid.FAR, rest[k] + onward[k]);
            soonest[k] = task >= 0 ? Math.max(soonest[k + 1], problem.release[task] + onward[k]) : soonest[k + 1];
        }
    }

    private int depotAt(int position, int from, int[] site) {
        int depot = position + 1 < length
                ? distances.depotBetween(from, site[tasks[position + 1]])
                : distances.nearestDepot[from];
        return depot < 0 ? problem.grid.depots[0] : depot;
    }

    private void weighDeliveries(int[] due) {
        hold.start(vehicle);
        steadyFrom = 0;
        for (int k = 0; k < length; k++) {
            lateAfter[k] = 0;
            if (tasks[k] >= 0) {
                hold.add(tasks[k]);
                slack[k] = done[k] - tickBefore(k) - (rest[k] - rest[k + 1]);
                steadyFrom = slack[k] > 0 ? k + 1 : steadyFrom;
                continue;
            }
            slack[k] = Grid.FAR;
            for (int left = hold.drop(cell[k]); left > 0; left--) {
                int late = done[k] - due[hold.item(hold.size() + left - 1)];
                if (late >= 0) {
                    lateness += late;
                    lateAfter[k]++;
                } else {
                    slack[k] = Math.min(slack[k], -late);
                    steadyFrom = k + 1;
                }
            }
        }
        lateAfter[length] = 0;
        for (int k = length - 1; k >= 0; k--) {
            lateAfter[k] += lateAfter[k + 1];
        }
    }

    /** Returns the number of items that are late, or only just in time. */
    int lateItems() {
        return lateAfter[0];
    }

    /** Returns about how much lateness it adds to reach the task at a position later. Waits for releases absorb delay. */
    long latenessOfDelay(int position, int delay) {
        long added = 0;
        int left = delay;
        int k = position;
        for (int end = Math.min(steadyFrom, position + FOLLOWED); k < end && left > 0; k++) {
            if (tasks[k] >= 0) {
                left -= slack[k];
            } else {
                added += (long) left * (lateAfter[k] - lateAfter[k + 1]) + Math.max(0, left - slack[k]);
            }
        }
        return added + (long) Math.max(0, left) * lateAfter[k];
    }
}
