package io.pickroute.internal.exact;

import io.pickroute.internal.search.Stop;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The {@link Dispatch} of one horizon: what its threads and spells share. */
final class Decomposition {
    private static final int MOST_ROSTERS = 6_000_000;
    private static final int BYTES_PER_ROSTER = 500;
    private static final int PACKING_WORK = 3_000_000;

    final Errands errands;
    final int horizon;
    final @Nullable Packing packing;
    /** Whether the horizon falls with collisions ignored. */
    final boolean isOverloaded;

    final Branches branches = new Branches();

    private final @Nullable Rosters rosters;
    private final Candidates candidates;

    Decomposition(Errands errands, int horizon, Stop stop) {
        this.errands = errands;
        this.horizon = horizon;
        Geometry geometry = errands.geometry;
        boolean overdrawn = geometry.budget(horizon) < 0;
        packing = !overdrawn && geometry.uses(Ingredient.PACKING) ? Packing.of(errands, horizon, stop) : null;
        long items = (1L << errands.problem.items) - 1;
        isOverloaded = overdrawn
                || (packing != null && !packing.mayFit(items, Seat.all(errands.problem.vehicles), PACKING_WORK));
        int most = (int) Math.min(MOST_ROSTERS, Runtime.getRuntime().maxMemory() / BYTES_PER_ROSTER);
        rosters = isOverloaded ? null : RosterListing.list(errands, horizon, packing, most, stop);
        candidates = rosters == null ? new Candidates() : Candidates.of(rosters);
    }

    /** Returns whether {@link #run} can decide the horizon; if not, it has too many rosters. */
    boolean isDecisive() {
        return isOverloaded || rosters != null;
    }

    /**
     * Takes part in the search.
     *
     * @param pause when to take no further branch
     * @param stop when to give up the branch in hand
     */
    Outcome run(Encounters encounters, Dispatch.Listener listener, Stop pause, Stop stop) {
        if (rosters == null) {
            return isOverloaded ? Outcome.REFUTED : Outcome.OPEN;
        }
        return new Dispatch(this, rosters, candidates, encounters, listener, stop).run(branches, pause);
    }

    /** Makes one pass of a hunt, and returns whether it found a plan. */
    boolean hunt(Encounters encounters, Winnow winnow, Random random, Dispatch.Listener listener, Stop stop) {
        return rosters != null
                && new Dispatch(this, rosters, candidates, encounters, listener, stop).hunt(winnow, random);
    }
}
