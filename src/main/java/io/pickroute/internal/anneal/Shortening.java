package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Incumbent;
import java.util.Arrays;
import java.util.Objects;

/**
 * Takes one tick after another off a congested plan, by repairing the conflicts that each causes. The order of the traffic
 * is most of what such a plan is worth, and small steps keep it.
 */
final class Shortening {
    /** The temperature of the repair, in conflicts. In dense traffic, a cooler one cannot pass a delay on to the next vehicle. */
    static final double TEMPERATURE = 0.3;

    /** The iterations without progress after which a tick is tried afresh; some attempts get multiples. */
    private static final int PATIENCE = 6_000;
    /** After so many failures in a row, a shorter plan of another thread is taken over. */
    private static final int OWN_ATTEMPTS = 3;
    /** After so many, a plan counts as done. */
    private static final int MOST_ATTEMPTS = 24;

    private final SearchState state;
    private final Incumbent incumbent;

    Shortening(SearchState state, Incumbent incumbent) {
        this.state = state;
        this.incumbent = incumbent;
    }

    /** Shortens the incumbent's plan until the budget is spent. */
    void run() {
        while (!state.budget.isOver() && !incumbent.isClosed()) {
            shorten(Objects.requireNonNull(incumbent.best()));
        }
    }

    /** Offers a valid plan, and ever shorter ones until that keeps failing. */
    void shorten(Schedule first) {
        Schedule best = first;
        incumbent.offer(best);
        state.load(best);
        state.annealing.weighForObjective(incumbent.bound());
        // To the repair, a delay in any wave but the last is free.
        boolean hasWaves = state.annealing.hasTimeToSpare(incumbent.bound());
        int lastRelease = hasWaves ? Arrays.stream(state.problem.release).max().orElse(0) : 0;
        state.traffic.freezeBefore(Math.max(0, lastRelease - (best.makespan - lastRelease)));
        for (int attempt = 1; attempt <= MOST_ATTEMPTS && !state.budget.isOver(); attempt++) {
            state.traffic.setHorizon(best.makespan - 1);
            if (state.repair.settle((long) PATIENCE * Integer.lowestOneBit(attempt), TEMPERATURE)) {
                best = state.traffic.schedule();
                incumbent.offer(best);
                attempt = 0;
            } else {
                boolean adopts = attempt >= OWN_ATTEMPTS && incumbent.makespan() < best.makespan;
                best = adopts ? Objects.requireNonNull(incumbent.best()) : best;
                state.load(best);
            }
        }
        state.traffic.freezeBefore(0);
    }
}
