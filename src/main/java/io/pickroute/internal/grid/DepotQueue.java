package io.pickroute.internal.grid;

/**
 * How closely deliveries by different vehicles can follow one another. A drop holds its depot for the drop time, and the
 * next vehicle is there a tick later at best. In a dead end it takes two ticks more: the first vehicle steps out, and
 * only when that moves on can the next take its place and then step in. So it does under a density limit of 1, which
 * keeps vehicles three steps apart.
 */
public final class DepotQueue {
    private DepotQueue() {}

    /**
     * Returns the head starts of a fleet's last deliveries, in rising order: of the vehicles that deliver at all, the
     * one that finishes k-th from last (from 0) finishes at least {@code [k]} ticks before the makespan.
     */
    public static int[] headStarts(Problem problem) {
        int[] depots = problem.grid.depots;
        int[] next = new int[depots.length];
        int[] headStarts = new int[problem.vehicles];
        for (int k = 0; k < headStarts.length; k++) {
            int soonest = 0;
            for (int d = 1; d < depots.length && next[soonest] > 0; d++) {
                soonest = next[d] < next[soonest] ? d : soonest;
            }
            headStarts[k] = next[soonest];
            next[soonest] += gap(problem, depots[soonest]);
        }
        return headStarts;
    }

    /** Returns the least number of ticks between deliveries by two different vehicles at a depot. */
    public static int gap(Problem problem, int depot) {
        boolean slow = problem.grid.neighbours[depot].length == 1 || problem.density == 1;
        return problem.dropTime + (slow ? 3 : 1);
    }
}
