package io.pickroute.internal.anneal;

import io.pickroute.internal.grid.Problem;
import java.util.SplittableRandom;

/** Anneals the tours with the waiting that they will meet, as the {@link Timetable} has it. */
final class TimetableAnnealing {
    /** Temperatures, in ticks of work. */
    private static final double HOT = 12;

    private static final double COLD = 1;
    /** The cost of a tick by which a vehicle finishes later, where a tick of work costs 1. */
    private static final double EACH = 0.3;
    /** The last few to finish are charged this much more in all, for each vehicle of the fleet. */
    private static final double LAST = 0.4;
    /** Each of them is charged this part of what the next to finish is. */
    private static final double FALL = 0.7;
    /** A change that adds this much more work than it may cost seldom saves as much waiting, and is not simulated. */
    private static final double HOPELESS = 30;
    /** The shares of the steps that rebuild a whole neighbourhood, and that move a few picks. The others perturb one tour. */
    private static final double SHAKES = 0.02;

    private static final double PICK_MOVES = 0.48;
    /** The weight of balance in the rebuilds. */
    private static final double IMBALANCE = 0.02;
    /** Simulating so many items takes as long as an iteration on an empty floor. */
    private static final double ITEMS_PER_ITERATION = 1500;
    /** Making a change takes as long as simulating so many. */
    private static final int ITEMS_PER_CHANGE = 200;

    private static final int PERIOD = 64;
    /** How often in a cooling the starts are uncrossed. */
    private static final int UNCROSSINGS = 10;

    private final SearchState state;
    private final Problem problem;
    private final Tours tours;
    private final Timetable timetable;
    private final Budget budget;
    private final SplittableRandom random;
    /** By place from the last to finish, the cost of a tick. */
    private final double[] weights;
    /** What the finishes of the tours that are kept cost. */
    private double cost;

    TimetableAnnealing(SearchState state, Timetable timetable) {
        this.state = state;
        this.timetable = timetable;
        problem = state.problem;
        tours = state.tours;
        budget = state.budget;
        random = state.random;
        weights = new double[problem.vehicles];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = EACH + LAST * weights.length * (1 - FALL) * Math.pow(FALL, k);
        }
    }

    /** Returns the iterations that a step counts for: it simulates the whole shift. */
    static double stepCost(Problem problem) {
        return (problem.items + ITEMS_PER_CHANGE) / ITEMS_PER_ITERATION;
    }

    /** Cools once, in so many steps or else in the budget that is left, and leaves the timetable simulated. */
    void cool(long steps) {
        double whole = Math.max(1, budget.left());
        int uncrossed = 0;
        for (long step = 0; step < steps && !budget.isOver(); step += PERIOD) {
            double progress = Math.max((double) step / steps, 1 - budget.left() / whole);
            if (uncrossed <= progress * UNCROSSINGS) {
                uncrossed++;
                uncrossStarts();
                timetable.readAll();
                cost = finishCost();
            }
            double temperature = HOT * Math.pow(COLD / HOT, progress);
            state.balance.adapt(tours.finish, 0, IMBALANCE);
            for (int k = 0; k < PERIOD; k++) {
                step(-temperature * Math.log(random.nextDouble()));
            }
            budget.spend((long) (PERIOD * stepCost(problem)));
        }
        timetable.readAll();
        timetable.simulate();
    }

    private void step(double allowance) {
        long work = tours.work();
        double kind = random.nextDouble();
        if (kind < SHAKES) {
            state.moves.shake();
        } else if (kind < SHAKES + PICK_MOVES) {
            state.moves.movePicks();
        } else {
            int vehicle = random.nextInt(problem.vehicles);
            state.moves.perturb(vehicle, random.nextInt(Math.max(1, tours.of(vehicle).length)));
        }
        if (tours.rise(state.balance) == Double.POSITIVE_INFINITY || tours.work() - work > allowance + HOPELESS) {
            tours.undo();
            return;
        }
        double changed = timetable.readChanges() ? finishCost() : cost;
        if (changed - cost + (tours.work() - work) <= allowance) {
            cost = changed;
            tours.keep();
        } else {
            timetable.undo();
        }
    }

    private double finishCost() {
        timetable.simulate();
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * timetable.finish(k);
        }
        return sum;
    }

    /** Two vehicles that would have to pass each other as they set out trade their tours. */
    private void uncrossStarts() {
        for (int v = 0; v < problem.vehicles && !budget.isOver(); v++) {
            for (int other = 0; other < v; other++) {
                int work = tours.of(v).work() + tours.of(other).work();
                state.moves.tradeTours(v, other);
                if (tours.of(v).work() + tours.of(other).work() < work
                        && tours.rise(state.balance) < Double.POSITIVE_INFINITY) {
                    tours.keep();
                } else {
                    tours.undo();
                }
            }
        }
    }
}
