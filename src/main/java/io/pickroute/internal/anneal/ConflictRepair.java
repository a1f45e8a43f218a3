package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.IndexSort;
import io.pickroute.internal.route.ConflictFinder;
import io.pickroute.internal.route.Traffic;
import java.util.SplittableRandom;

/**
 * Fits the tours into a horizon with all traffic rules in force. Every vehicle keeps the horizon if it can, conflicting
 * where it must; then conflicts and lateness are annealed away, by new paths and by small changes to the tours.
 */
final class ConflictRepair {
    /** The route search steps that take about as long as one change to the tours. */
    private static final int STEPS_PER_ITERATION = 48;
    /** The price of a tick of lateness, the price of a tick of work, and the temperature, all in conflicts. */
    private static final double LATENESS = 2;

    private static final double WORK = 0.025;
    private static final double COOL = 0.15;
    /** The temperature of one search in four: cramped floors need tours that look bad at first. */
    private static final double WARM = 0.6;
    /** The weight of the balance penalty. */
    private static final double IMBALANCE = 0.1;
    /** The steps without progress after which the tours may change. */
    private static final int STALL = 10;
    /** The share of the steps in which the two vehicles of a conflict then trade their trips. */
    private static final double TRADES = 0.1;
    /** The share of the steps that then change the tours, and of the others that route two vehicles together. */
    private static final double PERTURBATIONS = 0.5;

    private static final double PAIRS = 0.5;
    /** The share of the changes that are made at the conflict that was drawn. */
    private static final double FOCUS = 0.7;

    /** The most changes proposed in one step. */
    private static final int PROPOSALS = 8;

    private final Tours tours;
    private final BalancePenalty balance;
    private final RuinAndRecreate moves;
    private final Traffic traffic;
    private final Budget budget;
    private final SplittableRandom random;
    private final int[] changed;
    private long charged;
    private double temperature;

    ConflictRepair(
            Tours tours,
            BalancePenalty balance,
            RuinAndRecreate moves,
            Traffic traffic,
            Budget budget,
            SplittableRandom random) {
        this.tours = tours;
        this.balance = balance;
        this.moves = moves;
        this.traffic = traffic;
        this.budget = budget;
        this.random = random;
        changed = new int[tours.problem.vehicles];
    }

    /** Routes all vehicles afresh. Returns false if time is up first. */
    boolean layOut(int horizon) {
        traffic.liftAll();
        traffic.setHorizon(horizon);
        for (int vehicle : mostPressedFirst()) {
            if (budget.isOver() || !traffic.routeFrom(vehicle, tours.tasksOf(vehicle), 0)) {
                return false;
            }
        }
        charge();
        return true;
    }

    int[] mostPressedFirst() {
        return IndexSort.falling(changed.length, v -> tours.finish[v]);
    }

    /**
     * Searches until the traffic is valid, and returns whether it is.
     *
     * @param patience the most iterations to spend without getting closer
     */
    boolean settle(long patience) {
        return settle(patience, random.nextInt(4) == 0 ? WARM : COOL);
    }

    /** Does the same at a given temperature. */
    boolean settle(long patience, double newTemperature) {
        temperature = newTemperature;
        long giveUp = budget.spent() + patience;
        long fewest = Long.MAX_VALUE;
        for (long stalled = 0; !traffic.isValid(); stalled++) {
            if (budget.isOver() || budget.spent() > giveUp) {
                return false;
            }
            if (stalled % STALL == 0) {
                balance.adapt(tours.finish, 0, IMBALANCE);
            }
            long lateness = balance.lateness(tours.finish, traffic.horizon());
            if (traffic.breaches() + lateness < fewest) {
                fewest = traffic.breaches() + lateness;
                stalled = 0;
                giveUp = budget.spent() + patience;
            }
            improve(lateness, stalled > STALL);
            charge();
        }
        return true;
    }

    private void improve(long lateness, boolean stalled) {
        int last = traffic.last();
        int finish = traffic.timedPath(last).finish;
        if (finish > Math.max(traffic.horizon(), tours.finish[last])) {
            traffic.reroute(last);
            return;
        }
        ConflictFinder conflict = finish > traffic.horizon() && random.nextBoolean() ? null : traffic.drawConflict();
        int vehicle = conflict == null ? last : conflict.vehicle();
        if (conflict != null && stalled && conflict.other() != vehicle && random.nextDouble() < TRADES) {
            moves.trade(vehicle, traffic.legInFocus(vehicle), conflict.other(), traffic.legInFocus(conflict.other()));
            judge(lateness);
            return;
        }
        if ((conflict == null || (stalled && random.nextDouble() < PERTURBATIONS))
                && perturb(vehicle, conflict != null, lateness)) {
            return;
        }
        int other = conflict != null && random.nextBoolean() ? conflict.other() : random.nextInt(changed.length);
        if (stalled && other != vehicle && random.nextDouble() < PAIRS) {
            changed[0] = vehicle;
            changed[1] = other;
            retime(2, heat());
        } else {
            traffic.reroute(vehicle);
        }
    }

    private double heat() {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    /** Proposes changes to the tours until one is promising enough to be timed, and returns whether one was. */
    private boolean perturb(int vehicle, boolean hasConflict, long lateness) {
        for (int k = 0; k < PROPOSALS && tours.problem.items > 0; k++) {
            budget.spend(1);
            int who = random.nextInt(PROPOSALS) == 0 ? random.nextInt(changed.length) : vehicle;
            boolean focused = hasConflict && random.nextDouble() < FOCUS;
            moves.perturb(who, focused ? traffic.legInFocus(who) : random.nextInt(Math.max(1, tours.of(who).length)));
            if (judge(lateness)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps or undoes a change to the tours, and returns whether it was timed. */
    private boolean judge(long lateness) {
        int count = 0;
        for (int k = 0; k < tours.touchedCount; k++) {
            if (tours.isChanged(tours.touched[k])) {
                int slot = random.nextInt(++count);
                changed[count - 1] = changed[slot];
                changed[slot] = tours.touched[k];
            }
        }
        double allowance = heat() - WORK * tours.rise(balance);
        if (count > 0) {
            allowance -= LATENESS * (balance.lateness(tours.finish, traffic.horizon()) - lateness);
        }
        // A change that must remove several conflicts to pay is seldom worth timing.
        boolean promising = count > 0 && allowance > -1 - random.nextInt(2) * random.nextInt(4);
        if (promising ? retime(count, allowance) : count == 0 && allowance >= 0) {
            tours.keep();
        } else {
            tours.undo();
        }
        return promising;
    }

    /** Routes the changed vehicles if their conflicts rise by no more than the allowance, and returns whether they do. */
    private boolean retime(int count, double allowance) {
        return traffic.retime(changed, count, tours::tasksOf, allowance);
    }

    /** Charges the budget for the route search since the last call. */
    void charge() {
        long iterations = (traffic.work() - charged) / STEPS_PER_ITERATION;
        charged += iterations * STEPS_PER_ITERATION;
        budget.spend(iterations + 1);
    }
}
