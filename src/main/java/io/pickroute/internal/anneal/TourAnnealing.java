package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import io.pickroute.warehouse.OptionalRule;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Anneals the tours on an empty floor, where a change is priced in microseconds. */
final class TourAnnealing {
    /** Temperatures, in ticks of work. */
    private static final double HOT = 8;

    private static final double COLD = 0.5;
    /** The weight of balance at the start and at the end: short trips come first, and balance later. */
    private static final double LAX = 0.004;

    private static final double STRICT = 0.15;

    /** Changes to whole trips take a fraction of the time of a rebuild, so an iteration has as many of them on top. */
    private static final int TRIP_CHANGES = 5;

    /** A fleet that works for less than this share of the time has time to spare. */
    private static final double BUSY = 0.75;

    /** The cost of a tick of waiting for a release, where a tick of work costs 1. */
    private static final double WAITING = 0.4;

    /** Whether the objective is the lateness, so that nobody cares who finishes last. */
    boolean ignoresMakespan;

    private final Tours tours;
    private final BalancePenalty balance;
    private final RuinAndRecreate moves;
    private final Budget budget;
    private final SplittableRandom random;

    TourAnnealing(Tours tours, BalancePenalty balance, RuinAndRecreate moves, Budget budget, SplittableRandom random) {
        this.tours = tours;
        this.balance = balance;
        this.moves = moves;
        this.budget = budget;
        this.random = random;
    }

    /**
     * Sets what the tours cost. Under the makespan that is their work and their waiting; but where releases leave the fleet much idle time,
     * work hardly matters, and early deliveries count instead.
     */
    void weighForObjective(int bound) {
        boolean weighsLateness = hasTimeToSpare(bound) || tours.problem.minimisesLateness;
        double waiting = !weighsLateness && tours.problem.hasReleases() ? WAITING : 0;
        tours.weigh(1 - waiting, weighsLateness ? 1 : 0);
        balance.chargeEachTick(waiting);
    }

    /** Returns whether releases leave the fleet much idle time before a makespan. */
    boolean hasTimeToSpare(int makespan) {
        Problem problem = tours.problem;
        long work = Math.max(
                tours.work(), Arrays.stream(problem.pickTime).asLongStream().sum());
        return work < BUSY * problem.vehicles * makespan
                && Arrays.stream(problem.release).anyMatch(tick -> tick > makespan / 2);
    }

    /** Inserts every item that has no vehicle. Returns false if time is up first, or one has no place. */
    boolean complete(int bound) {
        int[] items = moves.unassigned();
        for (int k = 0; k < items.length; k++) {
            if (k % period() == 0) {
                balance.adapt(tours.finish, bound, items.length < tours.problem.items ? STRICT : LAX);
            }
            if (budget.isOver()) {
                return false;
            }
            moves.assign(items[k]);
        }
        return tours.isFeasible();
    }

    /** A long shift never forgets the trips that it starts from, and insertion makes tighter ones than a hasty dispatcher. */
    void rebuildIfBetter(int bound, Tours.Snapshot noTours) {
        Tours.Snapshot known = tours.snapshot();
        double score = score();
        tours.restore(noTours);
        if (!complete(bound) || score() > score) {
            tours.restore(known);
        }
    }

    /**
     * Cools once, leaves the best tours met, and returns their score.
     *
     * @param iterations the most changes to try
     * @param allowance the most to use of the budget, in its unit
     * @param heat the share of the temperature range to go through, up to 1
     * @param bound a makespan that cannot be beaten
     */
    double cool(long iterations, long allowance, double heat, int bound) {
        long began = budget.used();
        Tours.Snapshot best = tours.snapshot();
        double lowest = Double.POSITIVE_INFINITY;
        double progress = 0;
        // With destinations, a trip has its place in a chain of others, which a random change hardly ever improves.
        int tripChanges =
                tours.problem.uses(OptionalRule.DESTINATION) ? 0 : Math.min(TRIP_CHANGES, tours.problem.vehicles - 1);
        for (long done = 0; progress < 1 && !budget.isOver(); ) {
            double phase = 1 - heat * (1 - progress);
            double temperature = HOT * Math.pow(COLD / HOT, phase);
            if (!ignoresMakespan) {
                balance.adapt(tours.finish, bound, LAX * Math.pow(STRICT / LAX, phase));
            }
            for (int k = period(); k > 0; k--) {
                moves.shake();
                judge(temperature);
                for (int left = tripChanges; left > 0; left--) {
                    moves.shakeTrips();
                    judge(temperature);
                }
            }
            done += period();
            budget.spend(period());
            progress = Math.max((double) done / iterations, (double) (budget.used() - began) / Math.max(1, allowance));
            double score = score();
            if (score < lowest) {
                lowest = score;
                best = tours.snapshot();
            }
        }
        tours.restore(best);
        return lowest;
    }

    private void judge(double temperature) {
        if (tours.rise(balance) <= -temperature * Math.log(random.nextDouble())) {
            tours.keep();
        } else {
            tours.undo();
        }
    }

    private int period() {
        return 8 + tours.problem.vehicles / 2;
    }

    /** Returns the makespan with the queue at the depots, plus the mean work: slack absorbs other congestion. */
    double score() {
        if (ignoresMakespan) {
            return tours.latenessWeight * tours.lateness()
                    + tours.workWeight * tours.work()
                    + balance.total(tours.finish);
        }
        double lateness = tours.latenessWeight * tours.lateness() / tours.finish.length;
        return balance.makespan(tours.finish) + (double) tours.work() / tours.finish.length + lateness;
    }
}
