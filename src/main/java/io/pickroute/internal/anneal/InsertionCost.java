package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;

/**
 * What it costs to put a service into a gap of one tour, in constant time. Where any depot will do, a drop beside the gap
 * may move to the depot that then suits best.
 */
final class InsertionCost {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private final Tours tours;
    private final Problem problem;
    private final Distances distances;
    private final BalancePenalty balance;
    private Tour tour;
    private double penalty;

    InsertionCost(Tours tours, BalancePenalty balance) {
        this.tours = tours;
        this.balance = balance;
        problem = tours.problem;
        distances = tours.distances;
        tour = tours.of(0);
    }

    void turnTo(int vehicle) {
        tour = tours.of(vehicle);
        penalty = balance.of(vehicle, tour.finish);
    }

    /**
     * Returns the cost of a pick, or {@link #NEVER} if that is plainly above a limit.
     *
     * @param ownDrop the drop that follows at once in the same gap, or {@link Insertion#NO_DROP}
     * @param unloadedAt otherwise, the position of the drop that delivers the item
     */
    double ofPick(int item, int cell, int gap, int ownDrop, int unloadedAt, double limit) {
        boolean depotBefore = gap > 0 && tour.tasks[gap - 1] == Schedule.DROP;
        boolean depotAhead = gap < tour.length && tour.tasks[gap] == Schedule.DROP;
        int left = depotBefore ? gap - 1 : gap;
        int right = depotAhead ? gap + 1 : gap;
        int from = tour.cellBefore(left);
        int fixed = problem.pickTime[item] - (tour.rest[left] - tour.onward[right]);
        int drop = depotAhead ? Schedule.DROP : ownDrop;
        if (tours.workWeight * (fixed + leastWayIn(from, cell, depotBefore) + leastWayOn(cell, drop, right)) > limit) {
            return NEVER;
        }
        int in = depotBefore ? distances.viaDepot(from, cell) + problem.dropTime : distances.towards(from, cell);
        int out = wayOn(cell, drop, right);
        double cost = tours.workWeight * (fixed + in + out);
        if (cost > limit || in + out >= Grid.FAR) {
            return NEVER;
        }
        int picked = Math.max(tour.tickBefore(left) + in, problem.release[item]) + problem.pickTime[item];
        cost += ofArrival(right, picked + out);
        if (tours.latenessWeight > 0) {
            int delivered = drop == Insertion.NO_DROP
                    ? Math.max(tour.done[unloadedAt], picked + out + tour.onward[gap] - tour.rest[unloadedAt + 1])
                    : picked + wayOn(cell, drop, tour.length);
            long late = Math.max(0, delivered - tours.due[item]);
            late += depotAhead
                    ? tour.latenessOfDelay(gap, delivered - tour.done[gap])
                            - tour.latenessOfDelay(right, delivered - tour.done[gap])
                    : 0;
            cost += tours.latenessWeight * late;
        }
        return cost;
    }

    /** These two rule most gaps out without a look into the tables of distances, which are too large for the processor's cache. */
    private int leastWayIn(int from, int cell, boolean viaDepot) {
        int direct = distances.cityBlocks(from, cell);
        return viaDepot
                ? problem.dropTime + Math.max(direct, problem.grid.toDepot[from] + problem.grid.fromDepot[cell])
                : direct;
    }

    private int leastWayOn(int cell, int drop, int position) {
        if (position == tour.length) {
            return drop == Schedule.DROP ? problem.dropTime + problem.grid.toDepot[cell] : 0;
        }
        return leastWayIn(cell, tour.cell[position], drop == Schedule.DROP);
    }

    /** Returns the cost of a drop on a given cell, with the lateness of the item that it is for. */
    double ofDrop(int item, int drop, int gap) {
        int from = tour.cellBefore(gap);
        int way = wayOn(from, drop, gap);
        double cost = ofDetour(gap, way - tour.way(gap), tour.tickBefore(gap) + way);
        return cost + ofDelivery(item, tour.tickBefore(gap) + wayOn(from, drop, tour.length));
    }

    /** Returns the cost of more work, after which the vehicle reaches the task at a position at a tick. */
    double ofDetour(int position, int work, int arrival) {
        return work >= Grid.FAR / 2 ? NEVER : tours.workWeight * work + ofArrival(position, arrival);
    }

    /** Returns the cost of an item's own lateness. */
    double ofDelivery(int item, int tick) {
        return tours.latenessWeight > 0 ? tours.latenessWeight * Math.max(0, tick - tours.due[item]) : 0;
    }

    /** Returns the ticks from a cell, through a drop if there is one, to the task at a position or to the tour's end. */
    int wayOn(int cell, int drop, int position) {
        boolean ends = position == tour.length;
        if (drop == Insertion.NO_DROP) {
            return ends ? 0 : distances.between(cell, tour.cell[position]);
        }
        if (drop == Schedule.DROP) {
            return problem.dropTime
                    + (ends ? problem.grid.toDepot[cell] : distances.viaDepot(cell, tour.cell[position]));
        }
        int where = Tasks.cellOf(drop);
        return distances.between(cell, where)
                + problem.dropTime
                + (ends ? 0 : distances.between(where, tour.cell[position]));
    }

    private double ofArrival(int position, int arrival) {
        double cost =
                balance.of(tour.vehicle, Math.max(arrival + tour.onward[position], tour.soonest[position])) - penalty;
        if (tours.latenessWeight > 0 && position < tour.length) {
            int usual = tour.tickBefore(position) + tour.way(position);
            cost += tours.latenessWeight * tour.latenessOfDelay(position, arrival - usual);
        }
        return cost;
    }
}
