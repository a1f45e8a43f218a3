package io.pickroute.internal.anneal;

import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Stop;
import java.util.function.BooleanSupplier;

/**
 * What one annealer has spent and may still spend. It is counted in iterations if the effort is, and otherwise by the
 * clock; an iteration is one change to the tours, or as much route search as takes about as long.
 */
final class Budget {
    /** About what an iteration takes on one core. */
    private static final int ITERATION_NANOS = 20_000;

    final Stop stop;

    private final boolean counted;
    private final long began = System.nanoTime();
    private long limit;
    /** The end of the part in hand, in the unit of {@link #left}. */
    private long end = Long.MAX_VALUE;

    private long spent;
    private BooleanSupplier isCalledOff = () -> false;

    Budget(Effort effort, Stop stop) {
        this.stop = stop;
        counted = effort.isCounted();
        limit = effort.iterations();
    }

    void spend(long iterations) {
        spent += iterations;
    }

    long spent() {
        return spent;
    }

    /** Allows this many iterations from now on, if fewer are left. */
    void allow(long iterations) {
        limit = Math.max(limit, spent + iterations);
    }

    boolean isOver() {
        return spent >= limit || stop.now() || isCalledOff.getAsBoolean() || (end < Long.MAX_VALUE && used() >= end);
    }

    /** Returns what is left, in iterations or nanoseconds. */
    long left() {
        return Math.max(0, Math.min(end - used(), counted ? limit - spent : stop.remainingNanos()));
    }

    /** Returns about how many iterations are left. */
    long iterationsLeft() {
        return counted ? left() : left() / ITERATION_NANOS;
    }

    /** Returns whether less than two fifths of the whole budget are left, whatever the part in hand. */
    boolean isNearItsEnd() {
        return 1.5 * (counted ? limit - spent : stop.remainingNanos()) < used();
    }

    /** Returns what has been used, in the unit of {@link #left}. */
    long used() {
        return counted ? spent : System.nanoTime() - began;
    }

    /** Runs a job that may plan for all that is left, but is over as soon as a condition holds. */
    void until(BooleanSupplier condition, Runnable job) {
        BooleanSupplier outer = isCalledOff;
        isCalledOff = condition;
        job.run();
        isCalledOff = outer;
    }

    /** Runs a job on a share of what is left. */
    void share(double part, Runnable job) {
        long outer = end;
        end = used() + (long) (part * left());
        job.run();
        end = outer;
    }
}
