package io.pickroute.internal.search;

/**
 * What an engine may spend.
 *
 * @param stop when to give up
 * @param seed the seed of every random choice
 * @param threads the most threads to use, the caller's included
 * @param iterations the most steps, or {@link #UNLIMITED}. With a limit and one thread, no choice may depend on the
 *     clock, so that one seed gives one plan.
 */
public record Effort(Stop stop, long seed, int threads, long iterations) {
    /** The number of iterations when only the stop ends the search. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Returns whether steps, not the clock, set the pace. */
    public boolean isCounted() {
        return iterations != UNLIMITED;
    }
}
