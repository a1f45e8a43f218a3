package io.pickroute.internal.search;

import io.pickroute.internal.grid.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best plan and the best proved bound of one run, through which its engines feed each other. Thread-safe. */
public final class Incumbent {
    /** The makespan while there is no plan, the horizon when none is set, and the bound of an infeasible problem. */
    public static final int NONE = Integer.MAX_VALUE;

    private final int horizon;
    private final Consumer<Incumbent> onChange;
    private final List<String> notes = new ArrayList<>();
    private volatile @Nullable Schedule best;
    private volatile int bound;
    private volatile String reason = "no makespan is negative";

    /**
     * Starts with no plan and a bound of 0.
     *
     * @param horizon the largest makespan that the user accepts, or {@link #NONE}
     * @param onChange called after each improvement, on the improving thread, one call at a time
     */
    public Incumbent(int horizon, Consumer<Incumbent> onChange) {
        this.horizon = horizon;
        this.onChange = onChange;
    }

    /** Starts with no horizon and no listener. */
    public Incumbent() {
        this(NONE, incumbent -> {});
    }

    /** Keeps a valid schedule if it is shorter than the best, also beyond the horizon, and returns whether it was. */
    public synchronized boolean offer(Schedule schedule) {
        if (schedule.makespan >= makespan()) {
            return false;
        }
        requireConsistent(schedule.makespan, bound, reason);
        best = schedule;
        onChange.accept(this);
        return true;
    }

    /**
     * Records a proof that no plan is shorter than {@code value}.
     *
     * @param why the argument as a lower-case clause, such as "the vehicles' workload takes at least 12 ticks"
     */
    public synchronized void raise(int value, String why) {
        if (value > bound) {
            requireConsistent(makespan(), value, why);
            reason = why;
            bound = value;
            onChange.accept(this);
        }
    }

    /** Records a proof that there is no plan of any length. */
    public void proveInfeasible(String why) {
        raise(NONE, why);
    }

    private static void requireConsistent(int makespan, int bound, String why) {
        if (makespan < bound) {
            throw new IllegalStateException("a plan of makespan " + makespan + " contradicts the proof that " + why);
        }
    }

    /** Records something that the user should know about the run, once. */
    public synchronized void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public @Nullable Schedule best() {
        return best;
    }

    /** Returns the best makespan, or {@link #NONE}. */
    public int makespan() {
        Schedule schedule = best;
        return schedule == null ? NONE : schedule.makespan;
    }

    /** Returns the best bound, or {@link #NONE} if there is no plan at all. */
    public int bound() {
        return bound;
    }

    public String reason() {
        return reason;
    }

    /** Returns T_max: the largest makespan that is still of interest. */
    public int target() {
        return Math.min(horizon, makespan() - 1);
    }

    /** Returns whether the run is over: the plan is proved optimal, or there is none within the horizon. */
    public boolean isClosed() {
        return bound > target();
    }
}
