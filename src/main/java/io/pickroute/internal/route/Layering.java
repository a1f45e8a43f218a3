package io.pickroute.internal.route;

import java.util.function.BooleanSupplier;

/**
 * Lays out a fleet under a roomy horizon, where vehicles would rather wait long than clash. Finished vehicles are what
 * blocks a floor, so at first they leave the depots and vanish; only when all the work is timed does each get a place to
 * stay, dodging the traffic as it must.
 */
public final class Layering {
    /** How far from the depots a finished vehicle goes before it vanishes. */
    private static final int CLEARANCE = 16;

    private static final int CAUTION = 256;
    /** The reroutes for each vehicle that are tried without getting closer. */
    private static final int PATIENCE = 4;

    private Layering() {}

    /**
     * Routes every vehicle, mostly without any clash. Returns false, with the traffic unfit for use, if it gives up.
     *
     * @param order the vehicles in order of priority
     */
    public static boolean layOut(Traffic traffic, int[][] tasks, int[] order, int horizon, BooleanSupplier isOver) {
        traffic.liftAll();
        traffic.setHorizon(horizon);
        traffic.setManners(CAUTION, CLEARANCE);
        boolean laid = true;
        for (int vehicle : order) {
            laid = laid && !isOver.getAsBoolean() && traffic.routeFrom(vehicle, tasks[vehicle], 0);
        }
        laid = laid && untangle(traffic, tasks, isOver);
        traffic.setManners(CAUTION, Router.STAYS);
        for (int vehicle : traffic.latestFirst()) {
            int lastLeg = Math.max(0, tasks[vehicle].length - 1);
            laid = laid && !isOver.getAsBoolean() && traffic.routeFrom(vehicle, tasks[vehicle], lastLeg);
        }
        laid = laid && untangle(traffic, tasks, isOver);
        traffic.setManners(1, Router.STAYS);
        return laid;
    }

    private static boolean untangle(Traffic traffic, int[][] tasks, BooleanSupplier isOver) {
        long fewest = Long.MAX_VALUE;
        for (int stalled = 0; stalled < PATIENCE * tasks.length; stalled++) {
            Blame blame = traffic.blame();
            if (blame == null) {
                break;
            }
            if (traffic.breaches() < fewest) {
                fewest = traffic.breaches();
                stalled = 0;
            }
            if (isOver.getAsBoolean() || !traffic.routeFrom(blame.vehicle(), tasks[blame.vehicle()], 0)) {
                return false;
            }
        }
        return true;
    }
}
