package io.pickroute.internal.anneal;

import io.pickroute.internal.dispatch.DispatchPolicy;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.route.Traffic;
import io.pickroute.internal.search.Incumbent;
import java.util.function.BooleanSupplier;

/** One thread's search: ever longer rounds of cooling the tours and repairing their conflicts under a falling horizon. */
final class Annealer {
    /** The iterations of repair without progress, for each item and vehicle and at the most; some rounds get multiples. */
    private static final long PATIENCE_PER_PAIR = 200;

    private static final long MOST_PATIENCE = 16_000;
    /** The share of the last round that goes to cooling: at least, and where repairs have been quick. */
    private static final double COOLING_SHARE = 0.6;

    private static final double MOST_COOLING_SHARE = 0.8;

    /** Tours are first timed by the dispatcher if the best plan is this many times as long as they promise. */
    private static final double LOOSE = 1.15;

    /** The most ticks beyond their promise that tours are first given. */
    private static final int TIGHT = 48;

    /** Within that, they are given so many steps of a hundredth. */
    private static final int FIRST_STEPS = 8;

    private static final int MOST_FAILURES = 14;
    private static final int GROWTH = 4;
    /** The lengths of coolings in iterations: before the first plan or after a draft's, in the first round, and at the most. */
    private static final int QUICK_COOLING = 2_000;

    private static final int FIRST_COOLING_PER_ITEM = 20;
    private static final long COOLING_PER_PAIR = 4;
    /** A draft is taken to come from a cooling this long. */
    private static final int DRAFT_COOLING_PER_ITEM = 100;
    /** The share of the temperature range at which tours keep their shape. */
    private static final double MILD = 0.3;
    /** Once coolings are thorough, every so many rounds go on from the best plan instead. */
    private static final int RESUME_EVERY = 3;

    private final SearchState state;
    private final Problem problem;
    private final Incumbent incumbent;

    private final Budget budget;
    private final Tours tours;
    private final BalancePenalty balance;
    private final Traffic traffic;
    private final TourAnnealing annealing;
    private final ConflictRepair repair;
    /** The iterations of a cooling that no longer one improves on. */
    private final long thorough;

    private final long usualPatience;

    /** The iterations of the last cooling for each unit of the budget, or 0 before the first. */
    private double pace;

    private long longestCooling;
    private long iterations;
    private int round = 1;
    /** The most that a round has taken for its repair, in the unit of the budget. */
    private long longestRepair;

    private boolean isResumed;

    Annealer(SearchState state, Incumbent incumbent) {
        this.state = state;
        this.incumbent = incumbent;
        problem = state.problem;
        budget = state.budget;
        tours = state.tours;
        balance = state.balance;
        traffic = state.traffic;
        annealing = state.annealing;
        repair = state.repair;
        thorough = COOLING_PER_PAIR * problem.items * problem.items;
        usualPatience = Math.min(MOST_PATIENCE, PATIENCE_PER_PAIR * (problem.items + 1) * problem.vehicles);
        iterations = (long) FIRST_COOLING_PER_ITEM * problem.items;
    }

    /** Takes the best plan to come from a long search, so that a short one does not undo it. */
    void resumeGently() {
        longestCooling = (long) DRAFT_COOLING_PER_ITEM * problem.items;
        iterations = QUICK_COOLING;
        isResumed = true;
    }

    /** Searches from the incumbent's plan until the budget is spent or a condition holds. A later call goes on. */
    void run(BooleanSupplier isDone) {
        iterations = Math.min(thorough, iterations);
        for (; !budget.isOver() && !isDone.getAsBoolean(); round++) {
            Schedule best = incumbent.best();
            if (best == null) {
                return;
            }
            searchRound(best);
        }
    }

    private void searchRound(Schedule best) {
        long began = budget.used();
        long spent = budget.spent();
        tours.restore(Tours.Snapshot.of(problem, best));
        annealing.weighForObjective(incumbent.bound());
        if (longestCooling == 0 && problem.items > Annealing.FEW_ITEMS) {
            annealing.rebuildIfBetter(incumbent.bound(), state.noTours);
        }
        boolean afresh = problem.items > 0 && (iterations < thorough || round % RESUME_EVERY != 0) && recool();
        long cooled = budget.used();
        int promised = balance.makespan(tours.finish);
        long patience = usualPatience * Integer.lowestOneBit(round) + (budget.spent() - spent) / 4;
        if (afresh && incumbent.makespan() > LOOSE * promised) {
            Schedule timed = state.dispatchTours(null, DispatchPolicy.USUAL);
            if (timed != null) {
                incumbent.offer(timed);
            }
        }
        // A replan may have only a second, in which a tight horizon can give nothing at all.
        boolean isHasty = isResumed && round == 1;
        if (afresh && (isHasty ? repair.layOut(incumbent.makespan() - 1) : layOutTightly() && relax(patience))) {
            descend(patience);
        }
        if (!afresh || (iterations < thorough && incumbent.makespan() == best.makespan)) {
            descendFrom(best, patience);
        }
        longestRepair = Math.max(longestRepair, budget.used() - cooled);
        boolean lastRound = (budget.used() - began) * GROWTH * 3 > budget.left();
        iterations = lastRound ? thorough : Math.min(thorough, iterations * GROWTH);
    }

    private void descendFrom(Schedule schedule, long patience) {
        state.load(schedule);
        traffic.setHorizon(schedule.makespan - 1);
        descend(patience);
    }

    /**
     * Cools the tours again, and returns whether they are worth timing. A cooling starts hot only if it has the time to do
     * better than those before it; a thorough one gives other tours as good, which may suit the traffic better.
     */
    private boolean recool() {
        long left = budget.left();
        double spare = longestRepair == 0 ? 0 : left - 1.5 * longestRepair;
        long allowance = (long) Math.max(COOLING_SHARE * left, Math.min(MOST_COOLING_SHARE * left, spare));
        long expected = pace == 0 ? iterations : Math.min(iterations, (long) (allowance * pace));
        boolean hot = expected >= Math.min(thorough, 3 * longestCooling / 2);
        double before = annealing.score();
        double after = cool(allowance, hot ? 1 : MILD);
        return (after < before || expected == thorough) && balance.makespan(tours.finish) <= incumbent.makespan() + 1;
    }

    private double cool(long allowance, double heat) {
        long began = budget.used();
        long spent = budget.spent();
        double score = annealing.cool(iterations, allowance, heat, incumbent.bound());
        pace = (budget.spent() - spent + 1.0) / (budget.used() - began + 1);
        longestCooling = Math.max(longestCooling, budget.spent() - spent);
        return score;
    }

    /**
     * Routes the tours under a horizon close to what they promise. That ends nearer the optimum than coming down from a
     * loose plan, in which vehicles have used up their slack.
     */
    private boolean layOutTightly() {
        int room = Math.min(TIGHT, FIRST_STEPS * step());
        return repair.layOut(Math.min(incumbent.makespan() - 1, balance.makespan(tours.finish) + room));
    }

    private int step() {
        return Math.max(1, Math.min(balance.makespan(tours.finish) / 100, TIGHT / 4));
    }

    /** Raises the horizon a little whenever the conflicts stay, and returns whether it is worth going on. */
    private boolean relax(long patience) {
        int step = step();
        for (int failures = 0; traffic.horizon() < incumbent.makespan() - 1 && !repair.settle(patience); failures++) {
            // A few conflicts that outlast so many failures are a knot, which no horizon undoes.
            if (budget.isOver() || (failures >= MOST_FAILURES && traffic.breaches() < problem.vehicles)) {
                return false;
            }
            long more = step * (1L + failures / 4 + traffic.breaches() / problem.vehicles / 2);
            traffic.setHorizon((int) Math.min(incumbent.makespan() - 1, traffic.horizon() + more));
        }
        return true;
    }

    /** Offers a plan whenever the traffic settles, and then asks for a shorter one; after a failure, for less. */
    private void descend(long patience) {
        int stride = Integer.MAX_VALUE;
        while (!budget.isOver()) {
            int asked = incumbent.makespan() - traffic.horizon();
            if (repair.settle(patience)) {
                incumbent.offer(traffic.schedule());
            } else if (asked > 1) {
                stride = asked / 4;
            } else {
                return;
            }
            int makespan = incumbent.makespan();
            int horizon = makespan - Math.max(1, Math.min(stride, (makespan - balance.makespan(tours.finish)) / 4));

            traffic.setHorizon(horizon);
        }
    }
}
