package io.pickroute.internal.anneal;

import io.pickroute.internal.dispatch.DispatchSearch;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Incumbent;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * On a congested floor, the contest between the dispatcher's search and the annealer. Each improves a plan of its own, since
 * neither can do much with the other's. They share the threads until one is clearly ahead. Thread-safe.
 */
final class Contest {
    /** The share of the time after which the two are first compared. */
    private static final double TRIAL = 0.25;
    /** The annealer gains more from a long run, so once it has bettered the first plan, it goes on unless it is this far behind. */
    private static final double HOPELESS = 1.12;
    /**
     * The shares of the dispatcher's time that is left for signs and settings, then for the rolling window, and then for better
     * endings. The rest goes to shortening its last plan.
     */
    private static final double SETTINGS_SHARE = 0.33;

    private static final double ROLLING_SHARE = 0.55;
    private static final double ENDINGS_SHARE = 0.4;

    /** A plan within this factor of the bound loses its time as the shift begins, which only other first loads can mend. */
    private static final double NEAR_THE_BOUND = 1.03;
    /** The share that these then get in place of the rolling window. */
    private static final double OPENING_SHARE = 0.8;

    /** The repair of a timetable can get stuck, so all threads try one if the dispatcher is this far behind its forecast. */
    private static final double CLEAR_FORECAST = 1.02;

    private final Problem problem;
    private final Incumbent incumbent;
    /** The best plan that does not stem from the dispatcher's search. */
    private final Incumbent annealed;

    private final int firstMakespan;
    private final boolean hasLongPicks;
    private final AtomicInteger entrants = new AtomicInteger();
    /** The shortest makespan that a timetable has forecast. */
    private final AtomicInteger forecast = new AtomicInteger(Incumbent.NONE);

    private volatile DispatchSearch.@Nullable Found dispatched;

    /**
     * Starts from the incumbent's plan.
     *
     * @param hasLongPicks whether the annealer is to work by a timetable
     */
    Contest(Problem problem, Incumbent incumbent, Schedule first, boolean hasLongPicks) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.hasLongPicks = hasLongPicks;
        annealed = new Incumbent(
                problem, Incumbent.NONE, own -> Optional.ofNullable(own.best()).ifPresent(incumbent::offer));
        annealed.offer(first);
        firstMakespan = first.makespan;
    }

    /** Takes part with one of so many threads, until its budget is spent. */
    void enter(SearchState state, int threads) {
        Budget budget = state.budget;
        annealed.raise(Math.min(annealed.makespan(), incumbent.bound()), incumbent.reason());
        DispatchSearch search = new DispatchSearch(problem, state.distances, state.random, budget.stop);
        Annealer annealer = new Annealer(state, annealed);
        // A later thread may come much later, and a timetable needs its time more than the dispatcher does.
        boolean races = threads == 1 || entrants.getAndIncrement() % 2 == (hasLongPicks ? 1 : 0);
        if (races) {
            budget.share(TRIAL, () -> tune(search, budget, search::isRacing));
        }
        if (hasLongPicks && (threads == 1 || !races)) {
            new TimetableSearch(state, annealed).round(this::isPromising);
        } else if (threads == 1) {
            budget.share(TRIAL, () -> annealer.run(() -> false));
        } else if (!races) {
            long trialEnd = budget.used() + (long) (TRIAL * budget.left());
            budget.until(() -> isHopeless() && budget.used() > trialEnd, () -> annealer.run(() -> false));
        }
        budget.until(() -> !isDispatcherAhead(), () -> dispatch(search, state, races));
        if (hasLongPicks) {
            new TimetableSearch(state, annealed).run();
        } else {
            annealer.run(() -> false);
        }
    }

    /** Spends all that is left on the dispatcher's plan. The thread that has raced knows how the floor does without signs. */
    private void dispatch(DispatchSearch search, SearchState state, boolean hasRaced) {
        Budget budget = state.budget;
        budget.share(SETTINGS_SHARE, () -> tune(search, budget, () -> true));
        if (search.canRoll() && standing() < NEAR_THE_BOUND * incumbent.bound()) {
            budget.share(OPENING_SHARE, () -> repeat(search, budget, progress -> search.tryAnotherOpening()));
        } else if (search.canRoll()) {
            budget.share(ROLLING_SHARE, () -> repeat(search, budget, progress -> search.roll(progress, hasRaced)));
        }
        budget.share(ENDINGS_SHARE, () -> repeat(search, budget, search::tryAnotherEnding));
        new Shortening(state, incumbent).run();
    }

    private int standing() {
        DispatchSearch.Found found = dispatched;
        return found == null ? Incumbent.NONE : found.schedule().makespan;
    }

    private boolean isPromising(int makespan) {
        forecast.accumulateAndGet(makespan, Math::min);
        return makespan < standing();
    }

    /** The first plan came from the dispatcher, so it is no lead of the annealer's; but a much shorter forecast is one. */
    private boolean isDispatcherAhead() {
        return standing() < CLEAR_FORECAST * forecast.get()
                && (standing() < annealed.makespan() || (dispatched != null && annealed.makespan() == firstMakespan));
    }

    private boolean isHopeless() {
        return isDispatcherAhead()
                && (annealed.makespan() == firstMakespan || annealed.makespan() > HOPELESS * standing());
    }

    private void tune(DispatchSearch search, Budget budget, BooleanSupplier goesOn) {
        while (!budget.isOver() && goesOn.getAsBoolean()) {
            step(search, budget, search::tryAnother);
        }
    }

    /** Makes attempts until the budget is spent, and tells each what share of it has been. */
    private void repeat(DispatchSearch search, Budget budget, DoubleConsumer attempt) {
        double whole = Math.max(1, budget.left());
        while (!budget.isOver()) {
            step(search, budget, () -> attempt.accept(1 - budget.left() / whole));
        }
    }

    private void step(DispatchSearch search, Budget budget, Runnable attempt) {
        DispatchSearch.Found known = dispatched;
        if (known != null) {
            search.adopt(known);
        }
        long before = search.work();
        attempt.run();
        budget.spend(SearchState.iterationsOf(search.work() - before));
        publish(search.found());
    }

    private synchronized void publish(DispatchSearch.@Nullable Found found) {
        if (found != null) {
            incumbent.offer(found.schedule());
            if (found.schedule().makespan <= standing()) {
                dispatched = found;
            }
        }
    }
}
