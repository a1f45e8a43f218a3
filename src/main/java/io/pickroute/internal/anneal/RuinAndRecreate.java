package io.pickroute.internal.anneal;

import static io.pickroute.internal.anneal.Tours.NOBODY;

import io.pickroute.internal.grid.IndexSort;
import io.pickroute.internal.grid.Loads;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.warehouse.OptionalRule;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Random changes to the tours. The main one takes strings of items out of neighbouring trips and inserts them again,
 * after Christiaens and Vanden Berghe's slack induction by string removals.
 */
final class RuinAndRecreate {
    private static final int LONGEST_STRING = 10;
    private static final int MOST_REMOVED = 16;
    private static final int FEW_REMOVED = 3;
    private static final double BLINK = 0.02;
    private static final double LOOSE_BLINK = 0.25;

    private final Tours tours;
    private final Problem problem;
    private final SplittableRandom random;
    private final NeighbourLists nearby;
    private final Insertion insertion;
    private final TripMoves trips;
    private final PickMoves picks;
    /** The orders taken out, each below the key that orders its insertion. */
    private final long[] removed;

    private int count;

    RuinAndRecreate(Tours tours, BalancePenalty balance, SplittableRandom random) {
        this.tours = tours;
        this.random = random;
        problem = tours.problem;
        nearby = new NeighbourLists(problem, tours.distances.regions);
        insertion = new Insertion(tours, balance, nearby, random);
        trips = new TripMoves(tours, random);
        picks = new PickMoves(tours, nearby, trips, random);
        removed = new long[problem.items];
    }

    /** Returns an item of each order that has no vehicle, in order of release, or else in tripfuls from the farthest. */
    int[] unassigned() {
        int[][] access = tours.distances.regions.access;
        Loads loads = problem.loads;
        int[] order =
                IndexSort.falling(problem.items, item -> problem.grid.toDepot[access[item][0]] - problem.release[item]);
        int[] items = Arrays.stream(order)
                .filter(item -> tours.owner[item] == NOBODY && loads.orders[loads.orderOf[item]][0] == item)
                .toArray();
        boolean together = Arrays.stream(problem.release).allMatch(tick -> tick == problem.release[0]);
        return together
                ? nearby.inGroups(items, Arrays.stream(problem.capacity).max().orElse(1))
                : items;
    }

    /** Gives an item's order its cheapest place for good, and returns whether it has one. */
    boolean assign(int item) {
        boolean placed = insertion.insert(problem.loads.orderOf[item], 0);
        tours.keep();
        return placed;
    }

    /** Changes the tours anywhere. */
    void shake() {
        int item = random.nextInt(problem.items);
        if (random.nextInt(4) == 0) {
            if (problem.uses(OptionalRule.DESTINATION) && random.nextBoolean()) {
                int[] before = nearby.deliveredNear(item);
                trips.link(before[random.nextInt(1 + random.nextInt(before.length))], item);
            } else {
                changeTrip(item);
            }
        } else {
            rebuild(item, 1 + random.nextInt(MOST_REMOVED), BLINK);
        }
    }

    /** Changes a vehicle's tour a little at a position, and with it those of few others. */
    void perturb(int vehicle, int position) {
        Tour tour = tours.of(vehicle);
        int at = Math.min(position, tour.length - 1);
        while (at >= 0 && tour.tasks[at] < 0) {
            at--;
        }
        int item = at < 0 ? random.nextInt(problem.items) : tour.tasks[at];
        switch (random.nextInt(11)) {
            case 0, 1 -> trips.change(vehicle, position, vehicle);
            case 2, 3 -> trips.change(vehicle, position, partner(item));
            case 4, 5 -> trips.swapWithLike(item, false);
            case 6 -> trips.swapWithLike(item, true);
            default -> rebuild(item, 1 + random.nextInt(FEW_REMOVED), random.nextBoolean() ? BLINK : LOOSE_BLINK);
        }
    }

    /** Changes whole trips anywhere, or the order within one. */
    void shakeTrips() {
        changeTrip(random.nextInt(problem.items));
    }

    private void changeTrip(int item) {
        trips.change(tours.owner[item], tours.position(item), partner(item));
    }

    /** Hands some picks anywhere to another trip. */
    void movePicks() {
        picks.change(random.nextInt(problem.items));
    }

    /** Lets two vehicles trade their whole tours. */
    void tradeTours(int vehicle, int partner) {
        Tour one = tours.of(vehicle);
        Tour other = tours.of(partner);
        trips.exchange(one, 0, one.length, other, 0, other.length);
    }

    /** Lets two vehicles trade the trips at these positions. */
    void trade(int vehicle, int position, int partner, int partnerPosition) {
        trips.trade(vehicle, position, partner, partnerPosition);
    }

    private int partner(int item) {
        int[] near = nearby.of(item);
        return random.nextBoolean() ? random.nextInt(problem.vehicles) : tours.owner[near[random.nextInt(near.length)]];
    }

    private void rebuild(int seed, int wanted, double blink) {
        count = 0;
        int sorting = random.nextInt(8);
        int[] near = nearby.of(seed);
        boolean scattered = random.nextInt(8) == 0;
        int longest = 1 + random.nextInt(LONGEST_STRING);
        for (int k = 0; k < near.length && count < wanted; k++) {
            int item = scattered && k > 0 ? random.nextInt(problem.items) : near[k];
            if (tours.owner[item] != NOBODY && (!tours.isTouched(tours.owner[item]) || random.nextInt(3) == 0)) {
                removeString(item, Math.min(wanted - count, longest), sorting);
            }
        }
        for (int k = 0; k < tours.touchedCount; k++) {
            tours.update(tours.touched[k]);
        }
        Arrays.sort(removed, 0, count);
        for (int k = 0; k < count; k++) {
            if (!insertion.insert((int) removed[k], blink)) {
                tours.loseItem();
                return;
            }
        }
    }

    /** Takes out the order of an item, and those of the picks next to it, up to the given number of picks in all. */
    private void removeString(int item, int most, int sorting) {
        Tour tour = tours.of(tours.owner[item]);
        int first = tours.position(item);
        int last = first;
        // A string ends at a drop on a depot, where all trips meet, but runs on through one at a destination.
        for (int size = 1; size < most; ) {
            boolean before = first > 0 && tour.tasks[first - 1] != Schedule.DROP;
            if (last + 1 < tour.length && tour.tasks[last + 1] != Schedule.DROP && (!before || random.nextBoolean())) {
                size += tour.tasks[++last] >= 0 ? 1 : 0;
            } else if (before) {
                size += tour.tasks[--first] >= 0 ? 1 : 0;
            } else {
                break;
            }
        }
        for (int task : Arrays.copyOfRange(tour.tasks, first, last + 1)) {
            if (task >= 0 && tours.owner[task] != NOBODY) {
                removeOrder(problem.loads.orderOf[task], sorting);
            }
        }
    }

    /** Takes out an order, unless part of it was aboard at tick 0. */
    private void removeOrder(int order, int sorting) {
        int[] items = problem.loads.orders[order];
        if (items[items.length - 1] < problem.items) {
            int depth = problem.destination[items[0]] == Problem.ANY_DEPOT
                    ? problem.grid.toDepot[tours.site[items[0]]]
                    : tours.distances.cityBlocks(tours.site[items[0]], problem.destination[items[0]]);
            long key = sorting < 4 ? random.nextInt() : sorting < 7 ? -depth : depth;
            removed[count++] = key << Integer.SIZE | order;
            for (int item : items) {
                tours.remove(item);
            }
        }
    }
}
