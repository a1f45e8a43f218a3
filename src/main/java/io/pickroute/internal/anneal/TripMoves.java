package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.warehouse.OptionalRule;
import java.util.SplittableRandom;

/**
 * Random changes to whole segments of the tours: reversing, reordering and exchanging them. A trip runs from an empty
 * vehicle to an empty vehicle. A change may break a rule, which {@link Tours#rise} then shows.
 */
final class TripMoves {
    /** The most items looked at in search of a matching trip. */
    private static final int SAMPLES = 24;

    private final Tours tours;
    private final Problem problem;
    private final SplittableRandom random;
    private final int[] one;
    private final int[] other;

    TripMoves(Tours tours, SplittableRandom random) {
        this.tours = tours;
        this.random = random;
        problem = tours.problem;
        one = new int[2 * problem.deliveries + 4];
        other = new int[one.length];
    }

    /** Changes one vehicle's tour at a position, and another's or its own anywhere. */
    void change(int vehicle, int first, int partner) {
        Tour a = tours.of(vehicle);
        Tour b = tours.of(partner);
        if (a.length == 0) {
            return;
        }
        int second = random.nextInt(b.length + 1);
        if (vehicle == partner) {
            int beside = random.nextBoolean() ? tripStart(a, first) - 1 : tripEnd(a, first);
            second = random.nextBoolean() ? second : Math.max(0, beside);
            rearrange(a, first, Math.min(second, a.length - 1));
            return;
        }
        int from = tripStart(a, first);
        int to = tripStart(b, second);
        // Cutting a trip would part its picks from their own drops.
        boolean mayCut = !problem.uses(OptionalRule.DESTINATION);
        switch (mayCut ? random.nextInt(8) : random.nextInt(6)) {
            case 0 -> exchange(a, from, tripEnd(a, first), b, to, to);
            case 1 -> exchange(a, from, a.length, b, to, b.length);
            case 2 -> exchange(a, 0, a.length, b, 0, b.length);
            case 6 -> exchange(a, first, a.length, b, second, b.length);
            case 7 -> exchange(a, first, first + 1, b, second, Math.min(second + 1, b.length));
            default -> exchange(a, from, tripEnd(a, first), b, to, tripEnd(b, second));
        }
    }

    /** Lets two vehicles that are in each other's way trade the trips that they are on, or all from those on. */
    void trade(int vehicle, int position, int partner, int partnerPosition) {
        Tour a = tours.of(vehicle);
        Tour b = tours.of(partner);
        int from = tripStart(a, position);
        int to = tripStart(b, partnerPosition);
        boolean tails = random.nextBoolean();
        exchange(a, from, tails ? a.length : tripEnd(a, from), b, to, tails ? b.length : tripEnd(b, to));
    }

    /**
     * Makes an item's trip follow that of another. Between two vehicles it exchanges runs of trips that take about equally
     * long, and picks their ends so that the ways between trips are short.
     */
    void link(int leader, int item) {
        Tour a = tours.of(tours.owner[leader]);
        Tour b = tours.of(tours.owner[item]);
        int from = tripEnd(a, tours.position(leader));
        int to = tripStart(b, tours.position(item));
        if (a.vehicle == b.vehicle) {
            moveRun(a, to, from);
            return;
        }
        int endA = from;
        int bestA = a.length;
        int bestB = b.length;
        double least = Double.POSITIVE_INFINITY;
        for (int endB = tripEnd(b, to); ; endB = tripEnd(b, endB)) {
            int ticks = b.rest[to] - b.rest[endB];
            while (endA < a.length && a.rest[from] - a.rest[tripEnd(a, endA)] <= ticks) {
                endA = tripEnd(a, endA);
            }
            for (int end : new int[] {endA, tripEnd(a, endA)}) {
                int cellA = end > from ? a.cellBefore(end) : b.cellBefore(to);
                double cost = way(b.cellBefore(endB), a, end)
                        + way(cellA, b, endB)
                        - way(a.cellBefore(end), a, end)
                        - way(b.cellBefore(endB), b, endB)
                        + Math.abs(a.rest[from] - a.rest[end] - ticks) / 2.0;
                if (cost < least) {
                    least = cost;
                    bestA = end;
                    bestB = endB;
                }
            }
            if (endB == b.length) {
                break;
            }
        }
        exchange(a, from, bestA, b, to, bestB);
    }

    /** Moves the run of trips that begins at one gap into another gap, ending it where that costs least. */
    private void moveRun(Tour tour, int first, int gap) {
        int limit = first < gap ? gap - 1 : tour.length;
        int best = first;
        int least = Integer.MAX_VALUE;
        for (int end = first; end < tour.length && tripEnd(tour, end) <= limit; ) {
            end = tripEnd(tour, end);
            int cost = way(tour.cellBefore(end), tour, gap)
                    + way(tour.cellBefore(first), tour, end)
                    - way(tour.cellBefore(end), tour, end);
            best = cost < least ? end : best;
            least = Math.min(least, cost);
        }
        int low = Math.min(first, gap);
        int middle = first < gap ? best : first;
        int high = first < gap ? gap : best;
        System.arraycopy(tour.tasks, 0, one, 0, tour.length);
        append(one, append(one, low, tour.tasks, middle, high), tour.tasks, low, middle);
        tours.assign(tour.vehicle, one, tour.length);
    }

    private int way(int cell, Tour tour, int position) {
        return position == tour.length ? 0 : tours.distances.between(cell, tour.cell[position]);
    }

    /**
     * Exchanges an item's trip with another vehicle's in a way that leaves the later trips of both on time.
     *
     * @param tails whether to exchange all trips from two that begin together, rather than two that are equally long
     */
    void swapWithLike(int item, boolean tails) {
        int ticks = measure(item, tails);
        int like = item;
        int closest = Integer.MAX_VALUE;
        for (int k = 1 + random.nextInt(SAMPLES); k > 0; k--) {
            int candidate = random.nextInt(problem.items);
            int difference = Math.abs(measure(candidate, tails) - ticks);
            if (difference < closest && tours.owner[candidate] != tours.owner[item]) {
                closest = difference;
                like = candidate;
            }
        }
        if (like != item) {
            Tour a = tours.of(tours.owner[item]);
            Tour b = tours.of(tours.owner[like]);
            int from = tripStart(a, tours.position(item));
            int to = tripStart(b, tours.position(like));
            exchange(a, from, tails ? a.length : tripEnd(a, from), b, to, tails ? b.length : tripEnd(b, to));
        }
    }

    /** Returns when an item's trip begins, or how long it takes. */
    private int measure(int item, boolean beginning) {
        Tour tour = tours.of(tours.owner[item]);
        int position = tours.position(item);
        int begins = tour.tickBefore(tripStart(tour, position));
        return beginning ? begins : tour.tickBefore(tripEnd(tour, position)) - begins;
    }

    private static int tripStart(Tour tour, int position) {
        int start = position;
        while (start > 0 && tour.load[start] > 0) {
            start--;
        }
        return start;
    }

    /** Returns the position after the drop that ends a trip. */
    private static int tripEnd(Tour tour, int position) {
        int end = Math.min(position + 1, tour.length);
        while (tour.load[end] > 0) {
            end++;
        }
        return end;
    }

    private void rearrange(Tour tour, int a, int b) {
        int[] tasks = tour.tasks;
        int low = tripStart(tour, Math.min(a, b));
        int lowEnd = tripEnd(tour, low);
        int high = tripStart(tour, Math.max(a, b));
        int highEnd = tripEnd(tour, high);
        System.arraycopy(tasks, 0, one, 0, tour.length);
        if (low == high) {
            reorder(tour, low, lowEnd, a, b);
        } else {
            int at = append(one, low, tasks, high, highEnd);
            if (random.nextBoolean()) {
                append(one, append(one, at, tasks, lowEnd, high), tasks, low, lowEnd);
            } else {
                append(one, at, tasks, low, high);
            }
        }
        tours.assign(tour.vehicle, one, tour.length);
    }

    /** Reverses part of one trip; or, where no ruin takes a single pick out of its order, also moves one task. */
    private void reorder(Tour tour, int start, int end, int a, int b) {
        if (problem.uses(OptionalRule.ORDER) && Math.max(a, b) < end - 1 && random.nextBoolean()) {
            System.arraycopy(tour.tasks, a < b ? a + 1 : b, one, a < b ? a : b + 1, Math.abs(a - b));
            one[b] = tour.tasks[a];
            return;
        }
        boolean whole = random.nextBoolean();
        int first = whole ? start : Math.min(a, b);
        int last = Math.min(tour.tasks[first] < 0 ? end - 1 : end - 2, whole ? end : Math.max(a, b));
        for (int k = first; k <= last; k++) {
            one[k] = tour.tasks[first + last - k];
        }
    }

    /** Exchanges a range of one tour's tasks with a range of another's. */
    void exchange(Tour a, int fromA, int endA, Tour b, int fromB, int endB) {
        int lengthA = append(one, append(one, 0, a.tasks, 0, fromA), b.tasks, fromB, endB);
        lengthA = append(one, lengthA, a.tasks, endA, a.length);
        int lengthB = append(other, append(other, 0, b.tasks, 0, fromB), a.tasks, fromA, endA);
        lengthB = append(other, lengthB, b.tasks, endB, b.length);
        tours.assign(a.vehicle, one, lengthA);
        tours.assign(b.vehicle, other, lengthB);
    }

    private static int append(int[] target, int length, int[] source, int from, int end) {
        System.arraycopy(source, from, target, length, end - from);
        return length + end - from;
    }
}
