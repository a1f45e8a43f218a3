package io.pickroute.internal.search;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** When to give up: at a deadline, or as soon as a condition holds. Once true, it stays true. Thread-safe. */
public final class Stop {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final LongSupplier deadline;
    private final BooleanSupplier condition;
    private volatile boolean stopped;

    private Stop(LongSupplier deadline, BooleanSupplier condition) {
        this.deadline = deadline;
        this.condition = condition;
    }

    /** Returns a stop that comes after the given time. */
    public static Stop after(Duration limit) {
        long end = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
        return new Stop(() -> end, () -> false);
    }

    /** Returns a stop that never comes. */
    public static Stop never() {
        return after(LONGEST);
    }

    /** Returns a stop that comes with this one, or when the condition holds. */
    public Stop or(BooleanSupplier other) {
        return new Stop(deadline, () -> isTriggered() || other.getAsBoolean());
    }

    /** Returns a stop that comes with this one, or after the given nanoseconds. */
    public Stop within(long nanos) {
        long end = System.nanoTime() + Math.min(nanos, remainingNanos());
        return new Stop(() -> end + Math.min(0, deadline.getAsLong() - end), this::isTriggered);
    }

    /** Returns a stop that comes with this one, or so many nanoseconds before its deadline. Their number may change. */
    public Stop leaving(LongSupplier nanos) {
        return new Stop(() -> deadline.getAsLong() - nanos.getAsLong(), this::isTriggered);
    }

    /** Returns whether to stop. It reads the clock, so hot loops ask every few hundred steps. */
    public boolean now() {
        if (!stopped && (remainingNanos() == 0 || condition.getAsBoolean())) {
            stopped = true;
        }
        return stopped;
    }

    /** Brings this stop about at once, and with it those made from it. */
    public void trigger() {
        stopped = true;
    }

    private boolean isTriggered() {
        return stopped || condition.getAsBoolean();
    }

    /** Returns the time left until the deadline. */
    public long remainingNanos() {
        return Math.max(0, deadline.getAsLong() - System.nanoTime());
    }
}
