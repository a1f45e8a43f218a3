package io.pickroute.internal.anneal;

import io.pickroute.internal.route.Itinerary;
import io.pickroute.internal.route.Traffic;
import io.pickroute.internal.route.Tune;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Fits the tours into a horizon with all traffic rules in force. Every vehicle keeps the horizon if it can, clashing
 * where it must; then clashes and lateness are annealed away, by new paths and by small changes to the tours.
 */
final class Squeeze {
    /** The route search steps that take about as long as one change to the tours. */
    private static final int STEPS_PER_ITERATION = 64;
    /** The price of a tick of lateness, the price of a tick of work, and the temperature, all in tolls. */
    private static final double LATENESS = Tune.of("late", 4);

    private static final double WORK = Tune.of("work", 0.3);
    private static final double TEMPERATURE = Tune.of("temp", 1);
    private static final double STRAIN = Tune.of("sstrain", 0.1);
    private static final double NUDGE = Tune.of("nudge", 0.7);

    private final Tours tours;
    private final Strain strain;
    private final Moves moves;
    private final Traffic traffic;
    private final Budget budget;
    private final SplittableRandom random;
    private final int[] changed;
    private final Itinerary[] before;
    private long charged;

    Squeeze(Tours tours, Strain strain, Moves moves, Traffic traffic, Budget budget, SplittableRandom random) {
        this.tours = tours;
        this.strain = strain;
        this.moves = moves;
        this.traffic = traffic;
        this.budget = budget;
        this.random = random;
        changed = new int[tours.problem.vehicles];
        before = new Itinerary[changed.length];
    }

    /** Routes all vehicles afresh, those with the least slack first. Returns false if time is up first. */
    boolean layOut(int horizon) {
        traffic.liftAll();
        traffic.setHorizon(horizon);
        long[] order = new long[changed.length];
        for (int v = 0; v < order.length; v++) {
            order[v] = (long) -tours.finish[v] << Integer.SIZE | v;
        }
        Arrays.sort(order);
        for (long entry : order) {
            if (budget.isOver() || !traffic.reroute((int) entry, tours.tasksOf((int) entry))) {
                return false;
            }
        }
        charge();
        return true;
    }

    /**
     * Searches until the traffic is valid, and returns whether it is.
     *
     * @param patience the most iterations to spend without getting closer
     */
    boolean settle(long patience) {
        long giveUp = budget.spent() + patience;
        long fewest = Long.MAX_VALUE;
        for (int step = 0; !traffic.isValid(); step++) {
            if (budget.isOver() || budget.spent() > giveUp) {
                return false;
            }
            if (step % 16 == 0) {
                strain.adapt(tours.finish, 0, STRAIN);
            }
            long lateness = strain.lateness(tours.finish, traffic.horizon());
            if (traffic.breaches() + lateness < fewest) {
                fewest = traffic.breaches() + lateness;
                giveUp = budget.spent() + patience;
            }
            improve(lateness);
            charge();
        }
        return true;
    }

    private void improve(long lateness) {
        int last = traffic.last();
        int finish = traffic.itinerary(last).finish;
        if (finish > Math.max(traffic.horizon(), tours.finish[last])) {
            reroute(last);
            return;
        }
        boolean late = finish > traffic.horizon() && (traffic.breaches() == 0 || random.nextBoolean());
        int vehicle = late ? last : traffic.blame();
        if (vehicle == Traffic.NOBODY) {
            vehicle = random.nextInt(changed.length);
        }
        if (tours.problem.items > 0 && (late || random.nextDouble() < NUDGE)) {
            for (int tries = 0; tries < 8; tries++) {
                budget.spend(1);
                if (nudge(random.nextInt(8) == 0 ? random.nextInt(changed.length) : vehicle, lateness)) {
                    return;
                }
            }
        }
        reroute(vehicle);
    }

    private void reroute(int vehicle) {
        Itinerary old = traffic.itinerary(vehicle);
        if (!traffic.reroute(vehicle, old.tasks)) {
            traffic.place(vehicle, old);
        }
    }

    /** Proposes a change to the tours, and returns whether it was promising enough to be timed. */
    private boolean nudge(int vehicle, long lateness) {
        moves.nudge(vehicle);
        int count = 0;
        for (int k = 0; k < tours.touchedCount; k++) {
            if (tours.isChanged(tours.touched[k])) {
                int slot = random.nextInt(++count);
                changed[count - 1] = changed[slot];
                changed[slot] = tours.touched[k];
            }
        }
        double allowance = -TEMPERATURE * Math.log(1 - random.nextDouble()) - WORK * tours.rise(strain);
        if (count > 0) {
            allowance -= LATENESS * (strain.lateness(tours.finish, traffic.horizon()) - lateness);
        }
        boolean promising = count > 0 && allowance > -HOPE * (1 + random.nextInt(2) * random.nextInt(4));
        if (promising ? retime(count, allowance) : count == 0 && allowance >= 0) {
            tours.keep();
        } else {
            tours.undo();
        }
        return promising;
    }

    private static final double HOPE = Tune.of("hope", 4);

    /** Routes the changed vehicles if their tolls rise by no more than the allowance, and returns whether they do. */
    private boolean retime(int count, double allowance) {
        double left = allowance;
        for (int k = 0; k < count; k++) {
            before[k] = traffic.itinerary(changed[k]);
            traffic.lift(changed[k]);
            left += traffic.tolls(before[k]);
        }
        for (int k = 0; k < count && left >= 0; k++) {
            Itinerary found = traffic.route(changed[k], tours.tasksOf(changed[k]), (int) left);
            left -= found == null ? Double.POSITIVE_INFINITY : traffic.tolls(found);
            if (found != null) {
                traffic.place(changed[k], found);
            }
        }
        for (int k = 0; k < count && left < 0; k++) {
            traffic.lift(changed[k]);
            traffic.place(changed[k], before[k]);
        }
        return left >= 0;
    }

    private void charge() {
        long iterations = (traffic.work() - charged) / STEPS_PER_ITERATION;
        charged += iterations * STEPS_PER_ITERATION;
        budget.spend(iterations + 1);
    }
}
