package io.pickroute.internal.grid;

import java.util.Arrays;
import java.util.stream.IntStream;

/** When each vehicle has its next turn. The earliest goes first, and of equals the one that comes first in a fixed order. */
public final class Turns {
    private static final long NO_TURN = Long.MAX_VALUE;
    private static final int NOBODY = -1;

    /** A tournament: each leaf is a vehicle's tick above its place in the order, and each other node the less of two. */
    private final long[] tree;

    private final int[] tick;
    private final int[] place;
    private int[] order;
    /** The vehicle whose turn was taken. It leaves the tree only if it has no new one by the next call. */
    private int taken = NOBODY;

    private int now;

    /** Starts with no turns, and the vehicles in the order of their numbers. */
    public Turns(int vehicles) {
        tree = new long[2 * Math.max(1, vehicles)];
        tick = new int[vehicles];
        order = IntStream.range(0, vehicles).toArray();
        place = order.clone();
        Arrays.fill(tree, NO_TURN);
    }

    /** Forgets all turns, and sets the order. */
    public void reset(int[] vehicles) {
        Arrays.fill(tree, NO_TURN);
        taken = NOBODY;
        order = vehicles;
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
    }

    /** Returns the tick of a vehicle's next turn, or of its last if it has none. */
    public int of(int vehicle) {
        return tick[vehicle];
    }

    /** Gives a vehicle a turn, in place of any that it has. */
    public void set(int vehicle, int newTick) {
        tick[vehicle] = newTick;
        taken = taken == vehicle ? NOBODY : taken;
        enter(vehicle, (long) newTick << Integer.SIZE | place[vehicle]);
    }

    /** Gives a vehicle a turn no later than a tick. */
    public void bringForward(int vehicle, int latest) {
        set(vehicle, Math.min(tick[vehicle], latest));
    }

    /** Returns whether any vehicle has a turn. */
    public boolean hasNext() {
        if (taken != NOBODY) {
            enter(taken, NO_TURN);
            taken = NOBODY;
        }
        return tree[1] != NO_TURN;
    }

    /** Takes the next turn, and returns its vehicle. */
    public int next() {
        if (!hasNext()) {
            throw new IllegalStateException("no vehicle has a turn");
        }
        now = (int) (tree[1] >> Integer.SIZE);
        taken = order[(int) tree[1]];
        return taken;
    }

    /** Returns the tick of the turn last taken. */
    public int now() {
        return now;
    }

    private void enter(int vehicle, long key) {
        long least = key;
        for (int node = tick.length + vehicle; node > 1; node >>= 1) {
            tree[node] = least;
            least = Math.min(least, tree[node ^ 1]);
        }
        tree[1] = least;
    }
}
