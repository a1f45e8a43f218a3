package io.pickroute.internal.exact;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of the {@link Prover}. Each method works for a spell, and a later call takes the work up again. A
 * spell ends at its {@code pause} once the step in hand allows it, and at its {@code stop} at once.
 */
public final class ProverThread {
    private static final long IDLE_NANOS = 1_000_000;
    /** The number of easy refutations in a row after which the steps between horizons start to double. */
    private static final int SINGLE_STEPS = 4;
    /** A refutation within this many looks at the stop counts as easy. */
    private static final int EASY_WORK = 3_000;
    /** Each false lead of the dispatch pays for building this many cells of the whole model, then for searching it. */
    private static final int CELLS_PER_FALSE_LEAD = 50;

    private static final int CELL_CONFLICTS_PER_FALSE_LEAD = 30_000;
    /** Without a plan, the horizon tried from above grows by a quarter of the bound a spell, this many times. */
    private static final int MOST_QUARTERS = 8;

    private final Prover prover;
    private final Problem problem;
    private final Incumbent incumbent;
    private final long seed;
    private @Nullable Encounters encounters;
    private @Nullable WholeSearch rising;
    private @Nullable WholeSearch falling;
    private int easyRefutations;
    private long work;
    private long falseLeads;
    private int quarters;

    /** Makes the part of one thread; the seed varies its search. */
    public ProverThread(Prover prover, long seed) {
        this.prover = prover;
        this.seed = seed;
        problem = prover.problem;
        incumbent = prover.incumbent;
    }

    /** Decides horizons from the bound upwards. Returns false if the next model is too large for the heap. */
    public boolean climb(Stop pause, Stop stop) {
        while (!pause.now() && !stop.now() && !incumbent.isClosed()) {
            long step = 1L << Math.min(Integer.SIZE, Math.max(0, easyRefutations - SINGLE_STEPS));
            int horizon = (int) Math.min(incumbent.target(), incumbent.bound() + step - 1);
            Optional<String> refusal = Prover.sizeRefusal(problem, horizon);
            if (refusal.isPresent() && step == 1) {
                incumbent.note(refusal.get());
                return false;
            }
            work = 0;
            boolean byDispatch = refusal.isEmpty() && decide(horizon, pause, stop);
            // The dispatch gets much slower with each tick of room, so it never skips one.
            boolean easy = incumbent.bound() > horizon && work < EASY_WORK;
            easyRefutations = easy ? easyRefutations + (byDispatch ? 0 : 1) : 0;
            if (easyRefutations > SINGLE_STEPS) {
                prover.seekDeadlock(stop);
            }
        }
        return true;
    }

    /** Works on one horizon, and returns whether the dispatch did all of that work. */
    private boolean decide(int horizon, Stop pause, Stop outer) {
        Stop stop = whileOpen(horizon, outer).or(() -> ++work < 0);
        try {
            Decomposition parts = prover.decompose(horizon, stop);
            if (parts == null) {
                conclude(risingAt(horizon, stop), Long.MAX_VALUE, stop.or(pause::now));
            } else if (join(parts, pause, stop) == Outcome.OPEN && !pause.now()) {
                LockSupport.parkNanos(IDLE_NANOS); // other threads hold the last branches
            }
        } catch (Abandoned e) {
            return rising == null || rising.horizon != horizon;
        }
        return rising == null || rising.horizon != horizon;
    }

    /** Takes branches of the decomposition that another thread is deciding, if there is one. */
    public void assist(Stop pause, Stop stop) {
        Decomposition parts = prover.current();
        try {
            if (parts != null && parts.isDecisive()) {
                join(parts, pause, whileOpen(parts.horizon, stop));
            }
        } catch (Abandoned e) {
            return;
        }
    }

    /**
     * Searches the whole model from above: at T_max, one tick below the best plan, and guided by that plan. While there
     * is none it tries a longer horizon in each spell.
     */
    public void descend(Stop pause, Stop stop) {
        quarters = Math.min(MOST_QUARTERS, quarters + 1);
        try {
            while (!pause.now() && !stop.now() && !incumbent.isClosed()) {
                long roomy = incumbent.best() == null ? (incumbent.bound() + 1L) * (4 + quarters) / 4 : Long.MAX_VALUE;
                int horizon = (int) Math.min(roomy, incumbent.target());
                Stop open = whileOpen(horizon, stop);
                if (open.now() || Prover.sizeRefusal(problem, horizon).isPresent()) {
                    return;
                }
                if (falling == null || falling.horizon != horizon) {
                    falling = null;
                    falling = new WholeSearch(prover.geometry, horizon, incumbent.best(), seed, open);
                }
                conclude(falling, Long.MAX_VALUE, open.or(pause::now));
            }
        } catch (Abandoned e) {
            falling = null;
        }
    }

    /** Returns a stop that also comes once the horizon is decided, here or elsewhere. */
    private Stop whileOpen(int horizon, Stop stop) {
        return stop.or(() -> incumbent.bound() > horizon || incumbent.target() < horizon);
    }

    private WholeSearch risingAt(int horizon, Stop stop) {
        Abandoned.throwIf(stop);
        if (rising == null || rising.horizon != horizon) {
            rising = null;
            rising = new WholeSearch(prover.geometry, horizon, incumbent.best(), seed, stop);
        }
        return rising;
    }

    private Outcome join(Decomposition parts, Stop pause, Stop stop) {
        Abandoned.throwIf(stop);
        encounters = encounters == null ? new Encounters(parts.errands) : encounters;
        long cells = FleetModel.cells(problem, parts.horizon);
        Dispatch.Listener listener = new Dispatch.Listener() {
            @Override
            public void found(Schedule plan) {
                incumbent.offer(plan);
            }

            /** On a cramped floor most choices fail for the same few reasons, which only the whole model learns. */
            @Override
            public void misled() {
                if (++falseLeads * CELLS_PER_FALSE_LEAD >= cells && cells <= CELL_CONFLICTS_PER_FALSE_LEAD) {
                    conclude(risingAt(parts.horizon, stop), CELL_CONFLICTS_PER_FALSE_LEAD / cells, stop);
                }
            }
        };
        Outcome outcome = parts.run(encounters, listener, pause, stop);
        if (outcome == Outcome.REFUTED) {
            incumbent.raise(
                    parts.horizon + 1,
                    parts.isOverloaded
                            ? "the items cannot be shared out so that all are delivered by tick " + parts.horizon
                            : "no assignment and order of the picks can be timed to end by tick " + parts.horizon);
        }
        return outcome;
    }

    private void conclude(WholeSearch search, long conflicts, Stop pause) {
        if (search.run(incumbent::offer, conflicts, pause) == Outcome.REFUTED) {
            incumbent.raise(search.horizon + 1, "the exact model has no solution that ends by tick " + search.horizon);
        }
    }
}
