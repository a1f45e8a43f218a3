package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.route.Traffic;
import io.pickroute.internal.route.Tune;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One thread's search: a first plan, and then ever longer rounds of cooling the tours and squeezing the horizon. */
final class Annealer {
    /** The iterations that a first plan may take, however few were asked for, and as many more for each item. */
    private static final int FIRST_PLAN = 20_000;

    private static final int FIRST_PLAN_PER_ITEM = 200;
    private static final int PATIENCE = (int) Tune.of("pat", 8000);
    /** The share of the last round that goes to cooling. */
    private static final double COOLING_SHARE = Tune.of("share", 0.6);

    private static final int GROWTH = 4;

    private final Problem problem;
    private final Incumbent incumbent;

    private final Budget budget;
    private final Tours tours;
    private final Strain strain;
    private final Traffic traffic;
    private final Cooling cooling;
    private final Squeeze squeeze;
    private final FirstPlan firstPlan;
    private final long t0 = System.nanoTime();

    Annealer(
            Problem problem,
            Distances distances,
            Incumbent incumbent,
            Effort effort,
            SplittableRandom random,
            Stop stop) {
        this.problem = problem;
        this.incumbent = incumbent;

        budget = new Budget(effort, stop);
        tours = new Tours(problem, distances);
        strain = new Strain(problem);
        traffic = new Traffic(problem, distances, random, stop);
        Moves moves = new Moves(tours, strain, random);
        cooling = new Cooling(tours, strain, moves, budget, random);
        squeeze = new Squeeze(tours, strain, moves, traffic, budget, random);
        firstPlan = new FirstPlan(tours, traffic, squeeze, budget, random);
    }

    void log(String what) {
        if (Tune.LOG) {
            System.err.printf(
                    "%6d ms %8d it  %s: model %d score %.1f horizon %d breaches %d best %d%n",
                    (System.nanoTime() - t0) / 1000000,
                    budget.spent(),
                    what,
                    strain.makespan(tours.finish),
                    cooling.score() - strain.makespan(tours.finish),
                    traffic.horizon(),
                    traffic.breaches(),
                    incumbent.makespan());
        }
    }

    void run(@Nullable Schedule draft) {
        if (incumbent.best() == null) {
            findFirstPlan(draft);
        }
        long iterations = 20L * problem.items;
        long longest = 10L * problem.items * problem.items;
        for (int round = 1; !budget.isOver(); round++) {
            Schedule best = incumbent.best();
            if (best == null) {
                return;
            }
            long began = budget.used();
            long spent = budget.spent();
            tours.restore(Tours.Snapshot.of(problem, best));
            boolean afresh = problem.items > 0 && (iterations < longest || round % 3 != 0);
            if (afresh) {
                long allowance = (long) (budget.left() * COOLING_SHARE);
                cooling.cool(iterations, allowance, 1, incumbent.bound());
                log("cooled");
            }
            long patience = PATIENCE * (long) Integer.lowestOneBit(round) + (budget.spent() - spent) / 8;
            if (afresh && strain.makespan(tours.finish) <= incumbent.makespan()) {
                if (squeeze.layOut(incumbent.makespan() - 1)) {
                    descend(patience);
                }
            } else {
                resume(best, patience);
            }
            log("squeezed");
            long lasted = budget.used() - began;
            boolean lastRound = iterations < longest && lasted * GROWTH * 3 > budget.left();
            iterations = Math.min(longest, iterations * (lastRound ? GROWTH * GROWTH : GROWTH));
        }
    }

    private void resume(Schedule best, long patience) {
        tours.restore(Tours.Snapshot.of(problem, best));
        traffic.load(best);
        traffic.setHorizon(best.makespan - 1);
        descend(patience);
    }

    private void findFirstPlan(@Nullable Schedule draft) {
        budget.allow(FIRST_PLAN + (long) FIRST_PLAN_PER_ITEM * problem.items);
        if (draft != null) {
            tours.restore(Tours.Snapshot.of(problem, draft));
        }
        if (!cooling.complete(incumbent.bound())) {
            return;
        }
        log("built");
        if (problem.items > 0) {
            cooling.cool(2L * problem.items, budget.left() / 8, 0.5, incumbent.bound());
        }
        log("cooled");
        firstPlan.find(incumbent);
        log("first");
    }

    /** Offers a plan whenever the traffic settles, and then asks for a shorter one. */
    private void descend(long patience) {
        while (squeeze.settle(patience)) {
            incumbent.offer(traffic.schedule());
            int makespan = incumbent.makespan();
            if (makespan <= Math.max(incumbent.bound(), problem.settled)) {
                return;
            }
            traffic.setHorizon(makespan - Math.max(1, (makespan - strain.makespan(tours.finish)) / 4));
        }
    }
}
