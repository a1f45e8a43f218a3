package io.pickroute;

import io.pickroute.internal.grid.Problem;

/** The time that a run keeps back from its search, to polish, check and write a plan. All times are in nanoseconds. */
final class TimeReserve {
    /** Polishing gets this share of the time limit, but no more than so much for each item and vehicle. */
    private static final int POLISH_SHARE = 25;

    private static final long POLISH_EACH = 2_000_000;
    /** It gets this long even if time is up, unless the limit is shorter still or the plan is too large to load in that time. */
    private static final long LEAST_POLISH = 100_000_000;
    /** About what it takes to load a plan for polishing, for each vehicle at each tick. */
    private static final long LOADING_PER_POSITION = 250;
    /** About what it takes to check and write a plan: in all, for each item, and for each vehicle at each tick. */
    private static final long OUTPUT = 80_000_000;

    private static final long OUTPUT_PER_ITEM = 30_000;
    private static final long OUTPUT_PER_POSITION = 600;

    private final Problem problem;
    private final long limit;

    TimeReserve(Problem problem, long limit) {
        this.problem = problem;
        this.limit = limit;
    }

    /** Returns the time to keep back for a plan of a makespan. */
    long afterSearch(long makespan) {
        return Math.min(limit / 2, usualPolish() + loading(makespan) + output(makespan));
    }

    /**
     * Returns how long to polish a plan, or 0 if there is no time for that.
     *
     * @param left what is left of the time limit
     * @param isCounted whether nothing may depend on the clock, so that polishing ends by its own count
     */
    long polish(long makespan, long left, boolean isCounted) {
        long spare = left - loading(makespan) - output(makespan);
        long least = loading(makespan) < LEAST_POLISH ? Math.min(LEAST_POLISH, limit / 4) : 0;
        return Math.max(least, isCounted ? spare : Math.min(spare, usualPolish()));
    }

    private long usualPolish() {
        return Math.min(limit / POLISH_SHARE, POLISH_EACH * (problem.items + problem.vehicles));
    }

    private long loading(long makespan) {
        return LOADING_PER_POSITION * problem.vehicles * makespan;
    }

    private long output(long makespan) {
        return OUTPUT + OUTPUT_PER_ITEM * problem.items + OUTPUT_PER_POSITION * problem.vehicles * makespan;
    }
}
