package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.Grid;

/** How fast a run of the dispatcher gave out its trips, so that a rival can be given up as soon as it lags. */
final class Pace {
    /** The pace of no run. */
    static final Pace NONE = new Pace(new int[0], Grid.FAR);

    /** A run is given up once it lags by this share of the makespan and this share of the time so far, or more. */
    private static final double LAG = 0.03;

    private static final int LEAST_LAG = 40;

    /** By the number of items left open, the tick at which so many were; or no ticks. */
    private final int[] ticks;

    private final int makespan;

    Pace(int[] ticks, int makespan) {
        this.ticks = ticks;
        this.makespan = makespan;
    }

    /** Returns this pace with a makespan that is so many times as long. */
    Pace relaxed(double factor) {
        return new Pace(ticks, (int) (factor * makespan));
    }

    /** Returns whether a run that has these orders left at a tick is not worth finishing. */
    boolean isFarAhead(int now, OpenOrders orders) {
        int left = orders.items();
        return now > makespan + LEAST_LAG / 4
                || (left > 0
                        && left < ticks.length
                        && ticks[left - 1] > 0
                        && now > ticks[left - 1] + LEAST_LAG + LAG * (makespan + now));
    }
}
