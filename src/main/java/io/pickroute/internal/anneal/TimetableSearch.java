package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.route.Traffic;
import io.pickroute.internal.search.Incumbent;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * One thread's search on a floor with long picks. There, vehicles lose their time behind pickers and at the depots, which a
 * {@link Timetable} foresees. A round anneals the tours by their timetable, repairs the conflicts that it has not foreseen,
 * and then shortens the plan.
 */
final class TimetableSearch {
    /** Picks are long if they take this share of the fleet's work. */
    private static final double LONG_PICKS = 0.4;
    /** The margins of a forecast leave it nothing to gain on a plan that is within this factor of the bound. */
    private static final double LEAST_GAP = 1.08;
    /** The iterations for each item: on an empty floor, and by the timetable at the least and at the most. */
    private static final int FIRST_COOLING = 20;

    private static final int SHORTEST_COOLING = 100;
    private static final int LONGEST_COOLING = 4_000;
    /** The share of the time left that a round may cool for. */
    private static final double COOLING_SHARE = 0.5;
    /** The share of the timetable's makespan that the repair first gets on top of it. */
    private static final double ROOM = 0.02;
    /** The iterations without progress after which the fleet is stopped at some conflicts, at so many, and for so long. */
    private static final int FIRST_PATIENCE = 1500;

    private static final int MOST_PAUSES = 6;
    private static final int PAUSE = 3;

    private final SearchState state;
    private final Problem problem;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Tours tours;
    private final Traffic traffic;
    private final Timetable timetable;
    private final TimetableAnnealing annealing;
    private final Shortening shortening;

    TimetableSearch(SearchState state, Incumbent incumbent) {
        this.state = state;
        this.incumbent = incumbent;
        problem = state.problem;
        budget = state.budget;
        tours = state.tours;
        traffic = state.traffic;
        timetable = new Timetable(tours);
        annealing = new TimetableAnnealing(state, timetable);
        shortening = new Shortening(state, incumbent);
    }

    /** Returns whether picks are long in the tours that a search holds, much is to be gained, and there is time for that. */
    static boolean suits(SearchState state, Incumbent incumbent) {
        Problem problem = state.problem;
        long picking = Arrays.stream(problem.pickTime).asLongStream().sum();
        return picking >= LONG_PICKS * state.tours.work()
                && incumbent.makespan() > LEAST_GAP * incumbent.bound()
                && COOLING_SHARE * state.budget.iterationsLeft()
                        >= SHORTEST_COOLING * problem.items * TimetableAnnealing.stepCost(problem);
    }

    /** Runs rounds until the budget is spent; near its end, it only shortens the best plan. */
    void run() {
        while (!budget.isOver() && !incumbent.isClosed()) {
            if (budget.isNearItsEnd()) {
                shortening.run();
            } else {
                round(forecast -> true);
            }
        }
    }

    /** Runs one round, which is given up if its timetable's makespan is not promising. */
    void round(IntPredicate isPromising) {
        budget.spend(1);
        int forecast = cool();
        if (isPromising.test(forecast) && repair(forecast)) {
            shortening.shorten(traffic.schedule());
        }
    }

    private int cool() {
        tours.restore(Tours.Snapshot.of(problem, Objects.requireNonNull(incumbent.best())));
        state.annealing.weighForObjective(incumbent.bound());
        budget.share(COOLING_SHARE, () -> {
            state.annealing.rebuildIfBetter(incumbent.bound(), state.noTours);
            state.annealing.cool((long) FIRST_COOLING * problem.items, budget.left() / 5, 1, incumbent.bound());
            annealing.cool((long) LONGEST_COOLING * problem.items);
        });
        return timetable.finish(0);
    }

    /** Makes the timetable's paths valid, and returns whether that succeeds. Where conflicts stay, the whole fleet waits. */
    private boolean repair(int forecast) {
        traffic.load(timetable.draft());
        traffic.setHorizon((int) (forecast * (1 + ROOM)));
        while (!state.repair.settle(FIRST_PATIENCE, Shortening.TEMPERATURE)) {
            if (budget.isOver() || traffic.horizon() > 2 * forecast) {
                return false;
            }
            for (long k = Math.min(MOST_PAUSES, 1 + traffic.breaches() / 2); k > 0; k--) {
                traffic.pauseAtConflict(PAUSE);
            }
        }
        return true;
    }
}
