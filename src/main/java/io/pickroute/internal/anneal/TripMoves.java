package io.pickroute.internal.anneal;

import static io.pickroute.internal.anneal.Tours.DROP;

import io.pickroute.internal.grid.Problem;
import java.util.SplittableRandom;

/** Random changes to whole stretches of the tours: reversing, reordering and exchanging them. */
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
        one = new int[2 * problem.items + 4];
        other = new int[one.length];
    }

    /** Changes one vehicle's tour at a position, and another's or its own anywhere. No vehicle is ever overloaded. */
    void change(int a, int first, int b) {
        if (tours.length[a] == 0) {
            return;
        }
        int second = random.nextInt(tours.length[b] + 1);
        if (a == b) {
            int beside = random.nextBoolean() ? tripStart(a, first) - 1 : tripEnd(a, first);
            second = random.nextBoolean() ? second : Math.max(0, beside);
            rearrange(a, first, Math.min(second, tours.length[a] - 1));
            return;
        }
        int from = tripStart(a, first);
        int to = tripStart(b, second);
        switch (random.nextInt(8)) {
            case 0 -> exchange(a, from, tripEnd(a, first), b, to, to);
            case 1 -> exchange(a, from, tours.length[a], b, to, tours.length[b]);
            case 2 -> exchange(a, 0, tours.length[a], b, 0, tours.length[b]);
            case 3 -> exchange(a, first, tours.length[a], b, second, tours.length[b]);
            case 4 -> exchange(a, first, first + 1, b, second, Math.min(second + 1, tours.length[b]));
            default -> exchange(a, from, tripEnd(a, first), b, to, tripEnd(b, second));
        }
    }

    /**
     * Exchanges an item's trip with another vehicle's in a way that leaves the later trips of both on time.
     *
     * @param tails whether to exchange all trips from two that begin together, rather than two that are equally long
     */
    void swapWithLike(int item, boolean tails) {
        int a = tours.owner[item];
        int ticks = tails ? tripBegins(item) : tripTicks(item);
        int like = item;
        int closest = Integer.MAX_VALUE;
        for (int k = 1 + random.nextInt(SAMPLES); k > 0; k--) {
            int candidate = random.nextInt(problem.items);
            int difference = Math.abs((tails ? tripBegins(candidate) : tripTicks(candidate)) - ticks);
            if (difference < closest && tours.owner[candidate] != a) {
                closest = difference;
                like = candidate;
            }
        }
        if (like != item) {
            int b = tours.owner[like];
            int from = tripStart(a, tours.position(item));
            int to = tripStart(b, tours.position(like));
            exchange(
                    a,
                    from,
                    tails ? tours.length[a] : tripEnd(a, from),
                    b,
                    to,
                    tails ? tours.length[b] : tripEnd(b, to));
        }
    }

    private int tripTicks(int item) {
        int vehicle = tours.owner[item];
        return deliveredBefore(vehicle, tripEnd(vehicle, tours.position(item))) - tripBegins(item);
    }

    private int tripBegins(int item) {
        return deliveredBefore(tours.owner[item], tripStart(tours.owner[item], tours.position(item)));
    }

    /** Returns about when the trip that starts at a position leaves its depot. */
    private int deliveredBefore(int vehicle, int position) {
        if (position < 2) {
            return 0;
        }
        int item = tours.tasks[vehicle][position - 2];
        return tours.done[item] + problem.grid.toDepot[tours.site[item]] + problem.dropTime;
    }

    private int tripStart(int vehicle, int position) {
        int start = position;
        while (start > 0 && tours.tasks[vehicle][start - 1] != DROP) {
            start--;
        }
        return start;
    }

    /** Returns the position after the drop that ends a trip. */
    private int tripEnd(int vehicle, int position) {
        int end = position;
        while (end < tours.length[vehicle] && tours.tasks[vehicle][end] != DROP) {
            end++;
        }
        return Math.min(end + 1, tours.length[vehicle]);
    }

    private void rearrange(int vehicle, int a, int b) {
        int[] tasks = tours.tasks[vehicle];
        int length = tours.length[vehicle];
        int low = tripStart(vehicle, Math.min(a, b));
        int lowEnd = tripEnd(vehicle, low);
        int high = tripStart(vehicle, Math.max(a, b));
        int highEnd = tripEnd(vehicle, high);
        System.arraycopy(tasks, 0, one, 0, length);
        if (low == high) {
            boolean whole = random.nextBoolean();
            int first = whole ? low : Math.min(a, b);
            int last = Math.min(lowEnd - 2, whole ? lowEnd : Math.max(a, b));
            for (int k = first; k <= last; k++) {
                one[k] = tasks[first + last - k];
            }
        } else {
            int at = append(one, low, tasks, high, highEnd);
            if (random.nextBoolean()) {
                append(one, append(one, at, tasks, lowEnd, high), tasks, low, lowEnd);
            } else {
                append(one, at, tasks, low, high);
            }
        }
        if (fits(vehicle, one, length)) {
            tours.assign(vehicle, one, length);
        }
    }

    private void exchange(int a, int fromA, int endA, int b, int fromB, int endB) {
        if (tours.distances.regions.of[problem.start[a]] != tours.distances.regions.of[problem.start[b]]) {
            return;
        }
        int[] tasksA = tours.tasks[a];
        int[] tasksB = tours.tasks[b];
        int lengthA = append(one, append(one, 0, tasksA, 0, fromA), tasksB, fromB, endB);
        lengthA = append(one, lengthA, tasksA, endA, tours.length[a]);
        int lengthB = append(other, append(other, 0, tasksB, 0, fromB), tasksA, fromA, endA);
        lengthB = append(other, lengthB, tasksB, endB, tours.length[b]);
        if (fits(a, one, lengthA) && fits(b, other, lengthB)) {
            tours.assign(a, one, lengthA);
            tours.assign(b, other, lengthB);
        }
    }

    private static int append(int[] target, int length, int[] source, int from, int end) {
        System.arraycopy(source, from, target, length, end - from);
        return length + end - from;
    }

    private boolean fits(int vehicle, int[] tasks, int length) {
        int aboard = problem.load[vehicle];
        for (int k = 0; k < length; k++) {
            aboard = tasks[k] == DROP ? 0 : aboard + 1;
            if (aboard > problem.capacity[vehicle]) {
                return false;
            }
        }
        return true;
    }
}
