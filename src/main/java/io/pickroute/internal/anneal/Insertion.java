package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.PickSequence;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.warehouse.OptionalRule;
import java.util.SplittableRandom;

/**
 * Puts an order where it costs least. It looks at windows of a tour: runs of gaps in which the order has room and no drop
 * would unload it. The order is picked within one, and delivered by the drop that ends it or by a new one.
 */
final class Insertion {
    /** Stands for a drop where none is added. */
    static final int NO_DROP = 0;

    /** A fleet up to this size is searched whole; of a larger one, the vehicles that come near the order. */
    private static final int WHOLE_FLEET = 10;

    private static final int NEIGHBOURS = 16;
    /** What it is worth, in ticks of work, to pick where the vehicle stops anyway. */
    private static final double SAME_STOP = 0.01;

    private final Tours tours;
    private final Problem problem;
    private final Distances distances;
    private final InsertionCost price;
    private final NeighbourLists nearby;
    private final PickSequence sequence;
    private final SplittableRandom random;
    private final boolean hasDestinations;
    private final int[] seen;
    private int round;

    private int order;
    private int[] items = {};
    /** The ticks from the start of its pick to its delivery, if the order is one item with one way to go; else -1. */
    private int direct;

    private double blink;
    private Tour tour;

    /** The best place so far: the picks go between two gaps, and any new drop into the second. */
    private double bestCost;

    private int bestVehicle;
    private int bestFirst;
    private int bestLast;
    private int bestDrop;
    private int bestCell;

    Insertion(Tours tours, BalancePenalty balance, NeighbourLists nearby, SplittableRandom random) {
        this.tours = tours;
        this.nearby = nearby;
        this.random = random;
        problem = tours.problem;
        distances = tours.distances;
        price = new InsertionCost(tours, balance);
        sequence = new PickSequence(problem, distances);
        hasDestinations = problem.uses(OptionalRule.DESTINATION);
        seen = new int[problem.vehicles];
        tour = tours.of(0);
    }

    /**
     * Inserts an order that has no vehicle, and returns whether it has a place.
     *
     * @param overlook the chance of passing over a place that would be the best so far
     */
    boolean insert(int newOrder, double overlook) {
        order = newOrder;
        items = problem.loads.orders[order];
        blink = overlook;
        int[] cells = distances.regions.access[items[0]];
        boolean isFixed = items.length == 1 && cells.length == 1 && problem.destination[items[0]] != Problem.ANY_DEPOT;
        direct = isFixed
                ? distances.between(cells[0], problem.destination[items[0]])
                        + problem.pickTime[items[0]]
                        + problem.dropTime
                : -1;
        bestCost = InsertionCost.NEVER;
        round++;
        if (problem.vehicles > WHOLE_FLEET) {
            tryLikelyVehicles();
        }
        if (bestCost == InsertionCost.NEVER) {
            int first = random.nextInt(problem.vehicles);
            for (int k = 0; k < problem.vehicles; k++) {
                tryVehicle((first + k) % problem.vehicles);
            }
        }
        if (bestCost < InsertionCost.NEVER) {
            apply();
        }
        return bestCost < InsertionCost.NEVER;
    }

    private void apply() {
        tour = tours.of(bestVehicle);
        if (items.length > 1) {
            arrange(bestFirst, bestLast, bestDrop);
        }
        if (bestDrop != NO_DROP) {
            tours.insert(bestVehicle, bestLast, bestDrop);
        }
        if (items.length == 1) {
            tours.insert(bestVehicle, bestFirst, items[0]);
            tours.site[items[0]] = bestCell;
        }
        for (int k = 0; items.length > 1 && k < sequence.size(); k++) {
            int task = sequence.task(k);
            if (task >= 0 && problem.loads.orderOf[task] == order) {
                tours.insert(bestVehicle, bestFirst + k, task);
                tours.site[task] = sequence.cell(k);
            }
        }
        tours.update(bestVehicle);
    }

    private void tryLikelyVehicles() {
        tryOwners(nearby.of(items[0]), hasDestinations ? NEIGHBOURS / 2 : NEIGHBOURS);
        if (hasDestinations) {
            tryOwners(nearby.deliveredNear(items[0]), NEIGHBOURS / 2);
        }
        for (int k = 0; k < tours.touchedCount; k++) {
            tryVehicle(tours.touched[k]);
        }
        int idlest = random.nextInt(problem.vehicles);
        tryVehicle(idlest);
        for (int k = 0; k < WHOLE_FLEET; k++) {
            int other = random.nextInt(problem.vehicles);
            idlest = tours.finish[other] < tours.finish[idlest] ? other : idlest;
        }
        tryVehicle(idlest);
    }

    private void tryOwners(int[] near, int most) {
        for (int k = 0; k < Math.min(near.length, most); k++) {
            if (tours.owner[near[k]] != Tours.NOBODY) {
                tryVehicle(tours.owner[near[k]]);
            }
        }
    }

    private void tryVehicle(int vehicle) {
        tour = tours.of(vehicle);
        if (seen[vehicle] == round || tour.isBroken) {
            return;
        }
        seen[vehicle] = round;
        price.turnTo(vehicle);
        int most = problem.capacity[vehicle] - items.length;
        for (int first = 0; first <= tour.length; first++) {
            if (tour.load[first] <= most && !isFarOff(first, most) && tour.hasRoom(first, order)) {
                int last = first;
                while (last < tour.length && !unloads(last) && tour.hasRoom(last + 1, order)) {
                    last++;
                }
                boolean endsInDrop = last < tour.length && unloads(last);
                if (items.length == 1) {
                    tryItem(first, last, endsInDrop);
                } else {
                    tryOrder(first, last, endsInDrop);
                }
                first = last;
            }
        }
    }

    /** Returns whether a gap is a window by itself, and the ways to the order and on from its destination rule it out. */
    private boolean isFarOff(int gap, int most) {
        if (direct < 0 || gap == tour.length || tour.load[gap + 1] <= most || tour.tasks[gap] < 0) {
            return false;
        }
        int detour = distances.towards(tour.cellBefore(gap), distances.regions.access[items[0]][0])
                + distances.between(problem.destination[items[0]], tour.cell[gap]);
        return tours.workWeight * (direct + detour - tour.way(gap)) > bestCost;
    }

    private boolean unloads(int position) {
        return tour.tasks[position] < 0 && (!hasDestinations || problem.belongsOn(items[0], tour.cell[position]));
    }

    /** Returns whether a new drop may go into a gap. At a depot it would cut a trip in two, which another move does. */
    private boolean mayAddDrop(int gap) {
        return hasDestinations ? !tour.hasPartOrder(gap) : tour.load[gap] == 0;
    }

    private void tryItem(int first, int last, boolean endsInDrop) {
        int item = items[0];
        int end = endsInDrop || hasDestinations ? last : first;
        for (int cell : distances.regions.access[item]) {
            int drop = hasDestinations ? Tasks.dropFor(problem, distances, item, cell) : Schedule.DROP;
            double cheapest = InsertionCost.NEVER;
            int cheapestGap = first;
            for (int gap = first; gap <= end; gap++) {
                if (mayAddDrop(gap)) {
                    consider(price.ofPick(item, cell, gap, drop, gap, bestCost), gap, gap, drop, cell);
                    if (cheapest < bestCost) {
                        consider(cheapest + price.ofDrop(item, drop, gap), cheapestGap, gap, drop, cell);
                    }
                }
                if (endsInDrop || gap < end) {
                    double cost = price.ofPick(item, cell, gap, NO_DROP, endsInDrop ? last : gap, bestCost + SAME_STOP);
                    cost -= cell == tour.cellBefore(gap) || cell == tour.cell[gap] ? SAME_STOP : 0;
                    if (endsInDrop) {
                        consider(cost, gap, last, NO_DROP, cell);
                    }
                    if (hasDestinations && cost < cheapest) {
                        cheapest = cost;
                        cheapestGap = gap;
                    }
                }
            }
        }
    }

    private void tryOrder(int first, int last, boolean endsInDrop) {
        if (endsInDrop) {
            priceOrder(first, last, NO_DROP);
        }
        for (int gap = first; gap <= last; gap++) {
            // A new drop goes between trips or beside another drop, not among picks.
            boolean amongPicks = tour.load[gap] > 0 && tour.tasks[gap] >= 0;
            if (mayAddDrop(gap) && !amongPicks && !(endsInDrop && gap == last)) {
                priceOrder(
                        first, gap, Tasks.dropFor(problem, distances, items[0], distances.regions.access[items[0]][0]));
            }
        }
    }

    private void priceOrder(int first, int last, int drop) {
        arrange(first, last, drop);
        int tick = tour.tickBefore(first);
        int work = 0;
        int at = tour.cellBefore(first);
        for (int k = 0; k < sequence.size() && work < Grid.FAR; k++) {
            int task = sequence.task(k);
            int way = distances.between(at, sequence.cell(k));
            tick = Math.max(tick + way, task >= 0 ? problem.release[task] : 0) + Tasks.duration(problem, task);
            work += way + Tasks.duration(problem, task);
            at = sequence.cell(k);
        }
        int out = price.wayOn(at, drop, last);
        double cost = price.ofDetour(last, work + out - (tour.rest[first] - tour.onward[last]), tick + out);
        int delivered = tick + (drop == NO_DROP ? out + problem.dropTime : price.wayOn(at, drop, tour.length));
        for (int item : items) {
            cost += price.ofDelivery(item, delivered);
        }
        consider(cost, first, last, drop, 0);
    }

    /** Fills the sequence with the tasks between two gaps and the picks of the order. */
    private void arrange(int first, int last, int drop) {
        int end = drop == NO_DROP
                ? tour.cell[last]
                : drop == Schedule.DROP ? PickSequence.NEAREST_DEPOT : Tasks.cellOf(drop);
        sequence.reset(tour.cellBefore(first), end);
        for (int k = first; k < last; k++) {
            sequence.append(tour.tasks[k], tour.cell[k]);
        }
        for (int item : items) {
            sequence.insert(item);
        }
    }

    private void consider(double cost, int first, int last, int drop, int cell) {
        if (cost <= bestCost
                && cost < InsertionCost.NEVER
                && (bestCost == InsertionCost.NEVER || random.nextDouble() >= (cost < bestCost ? blink : 0.5))) {
            bestCost = cost;
            bestVehicle = tour.vehicle;
            bestFirst = first;
            bestLast = last;
            bestDrop = drop;
            bestCell = cell;
        }
    }
}
