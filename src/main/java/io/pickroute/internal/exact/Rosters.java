package io.pickroute.internal.exact;

import java.util.Arrays;

/**
 * Everything that a single vehicle might do within a horizon. A roster is a {@link Seat} and a sequence of errands that
 * the vehicle, alone on the floor, finishes by the deadline of its rank. The arrays are by roster, cheapest first.
 */
final class Rosters {
    final int count;
    /** The items that it picks, one bit each. */
    final long[] items;

    final int[] seat;
    /** What it takes from the {@link Geometry#budget}. */
    final int[] cost;
    /** Its errands, in order; none for a vehicle that delivers nothing. Rosters that differ only in rank share them. */
    final byte[][] errands;

    /** Takes the first {@code count} entries of the arrays, and sorts them by cost. */
    Rosters(int count, long[] items, int[] seat, int[] cost, byte[][] errands) {
        this.count = count;
        this.items = new long[count];
        this.seat = new int[count];
        this.cost = new int[count];
        this.errands = new byte[count][];
        int[] place = new int[Arrays.stream(cost, 0, count).max().orElse(0) + 2];
        for (int r = 0; r < count; r++) {
            place[cost[r] + 1]++;
        }
        for (int c = 1; c < place.length; c++) {
            place[c] += place[c - 1];
        }
        for (int r = 0; r < count; r++) {
            int to = place[cost[r]]++;
            this.items[to] = items[r];
            this.seat[to] = seat[r];
            this.cost[to] = cost[r];
            this.errands[to] = errands[r];
        }
    }
}
