package io.pickroute;

import io.pickroute.internal.anneal.Annealing;
import io.pickroute.internal.bound.Bounds;
import io.pickroute.internal.exact.Ingredient;
import io.pickroute.internal.exact.Prover;
import io.pickroute.internal.exact.ProverThread;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import io.pickroute.internal.search.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shares a run's time and threads among the bounds, the annealer and the prover. */
final class Portfolio {
    /** Beyond these sizes {@code auto} leaves all its time to the annealer: no proof is in reach. */
    private static final int MOST_ITEMS_TO_PROVE = 64;

    private static final double MOST_BYTES_TO_PROVE = 1e9;
    /** Spells start this short, so that small problems see every engine at once, and double. */
    private static final long FIRST_SPELL_NANOS = 100_000_000;

    private static final long LONGEST_SPELL_NANOS = Long.MAX_VALUE / 16;
    /** However few the iterations, the prover may look at its stop this often: enough for small floors. */
    private static final long LEAST_PROVER_STEPS = 200_000;

    private static final long LONGEST_PAUSE_NANOS = 2_000_000_000;
    private static final long POLL_NANOS = 5_000_000;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Effort effort;
    private final @Nullable Schedule draft;

    Portfolio(Problem problem, Incumbent incumbent, Effort effort, @Nullable Schedule draft) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.effort = effort;
        this.draft = draft;
    }

    void run(Engine engine) {
        Optional<String> refusal = Prover.sizeRefusal(problem, incumbent.bound());
        if (engine == Engine.ANNEAL) {
            annealAndBound();
        } else if (engine == Engine.EXACT) {
            refusal.ifPresentOrElse(incumbent::note, () -> prove(false));
        } else if (!isInReach()) {
            annealAndBound("the exact model is too large to end in a proof");
        } else {
            refusal.ifPresentOrElse(this::annealAndBound, () -> prove(true));
        }
    }

    private boolean isInReach() {
        return problem.items <= MOST_ITEMS_TO_PROVE
                && Prover.modelBytes(problem, incumbent.bound()) <= MOST_BYTES_TO_PROVE;
    }

    /** Does without the prover, and says why unless the bounds give a proof all the same. */
    private void annealAndBound(String why) {
        annealAndBound();
        if (!incumbent.isClosed()) {
            incumbent.note("annealing and bounds only: " + why);
        }
    }

    private void anneal(Stop stop, int threads, long seedShift) {
        Annealing.run(
                problem, incumbent, new Effort(stop, effort.seed() + seedShift, threads, effort.iterations()), draft);
    }

    /** Runs the slower bounds beside the annealer, or between its first plan and the rest of its work. */
    private void annealAndBound() {
        Stop stop = effort.stop();
        if (effort.isCounted()) {
            anneal(stop, effort.threads(), 0);
            Bounds.deepen(problem, incumbent, stop);
        } else if (effort.threads() == 1) {
            anneal(stop.or(() -> incumbent.best() != null), 1, 0);
            boundThenAnneal(stop);
        } else {
            Workers.run(stop, List.of(own -> anneal(own, effort.threads() - 1, 0), own -> {
                awaitFirstPlan(own);
                boundThenAnneal(own);
            }));
        }
    }

    /** Leaves the core to the compiler for a while, which brings the first plan sooner than a second search does. */
    private void awaitFirstPlan(Stop stop) {
        Stop pause = stop.within(Math.min(LONGEST_PAUSE_NANOS, stop.remainingNanos() / 2));
        while (incumbent.best() == null && !pause.now()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void boundThenAnneal(Stop stop) {
        deepen(stop);
        anneal(stop, 1, 1);
    }

    private void deepen(Stop stop) {
        Bounds.deepen(problem, incumbent, stop.within(stop.remainingNanos() / 3));
    }

    private void prove(boolean anneals) {
        Stop stop = effort.stop();
        Prover prover = new Prover(problem, incumbent, Ingredient.configured());
        if (effort.isCounted()) {
            if (anneals) {
                annealAndBound();
            }
            AtomicLong left = new AtomicLong(Math.max(LEAST_PROVER_STEPS, effort.iterations()));
            Stop counted = stop.or(() -> left.decrementAndGet() < 0);
            prover.seekDeadlock(counted);
            new ProverThread(prover, effort.seed()).climb(counted, counted);
            return;
        }
        if (problem.vehicles == 1) {
            deepen(stop);
        }
        List<Consumer<Stop>> jobs = new ArrayList<>();
        for (int thread = Math.min(1, effort.threads() - 1); thread < effort.threads(); thread++) {
            int index = thread;
            jobs.add(own -> takeTurns(prover, index, anneals, own));
        }
        if (effort.threads() > 1) {
            jobs.add(0, own -> climb(prover, anneals, own));
        }
        Workers.run(stop, jobs);
    }

    /** Raises the bound for as long as the models fit the heap. */
    private void climb(Prover prover, boolean anneals, Stop stop) {
        if (!new ProverThread(prover, effort.seed()).climb(stop, stop)) {
            if (anneals) {
                anneal(stop, 1, -1);
            } else {
                stop.trigger();
            }
        }
    }

    /**
     * Gives each engine its turn: the annealer for a plan, the prover from below, and the whole model at the horizon
     * that the plan sets. Thread 0 is the only one of its run; the others work beside one that always climbs.
     */
    private void takeTurns(Prover prover, int thread, boolean anneals, Stop stop) {
        ProverThread worker = new ProverThread(prover, effort.seed() + thread);
        long spell = FIRST_SPELL_NANOS;
        for (int round = 0; !stop.now(); round++) {
            if (anneals) {
                anneal(stop.within(spell), 1, (long) round * effort.threads() + thread);
            }
            prover.seekDeadlock(stop.within(spell / 2));
            if (round == 1 && thread <= 1 && problem.vehicles > 1) {
                Bounds.deepen(problem, incumbent, stop.within(spell * 8));
            }
            Stop pause = stop.within(spell * 4);
            // Listing rosters can take seconds, and a first plan must not wait for that.
            boolean mayList = !anneals || incumbent.best() != null;
            if (thread > 0 && mayList) {
                worker.assist(pause, stop.within(spell * 8));
            } else if (thread == 0 && !worker.climb(pause, stop.within(mayList ? spell * 8 : spell)) && !anneals) {
                return;
            }
            if (thread <= 1) {
                if (mayList) {
                    worker.huntAbove(stop.within(spell / 2), stop.within(spell * 8));
                }
                worker.descend(stop.within(spell / 2), stop.within(spell * 8));
            }
            spell = Math.min(2 * spell, LONGEST_SPELL_NANOS);
        }
    }
}
