package io.pickroute.internal.exact;

import io.pickroute.internal.grid.Problem;
import java.util.List;

/**
 * The rosters chosen so far, with a window for the end of each errand. A window's ends move inwards by the delays that
 * {@link Encounters} with the other vehicles force, until nothing changes. Any plan with these rosters keeps within the
 * windows. It is a stack: level d holds the windows once d + 1 rosters are chosen.
 */
final class Timetable {
    private final Errands errands;
    private final Problem problem;
    private final Rosters rosters;
    private final Encounters encounters;
    private final boolean meets;
    private final int[] length;
    private final int[] deadline;
    /** By position: the roster, its number of legs, and its legs. */
    private final int[] chosen;

    private final int[] legCount;
    private final int[][] legs;
    /** By level and position: when the vehicle is free to start, and then when each of its errands ends. */
    private final int[][][] earliest;

    private final int[][][] latest;

    Timetable(Errands errands, Rosters rosters, Encounters encounters, int horizon) {
        this.errands = errands;
        this.rosters = rosters;
        this.encounters = encounters;
        problem = errands.problem;
        meets = errands.geometry.uses(Ingredient.ENCOUNTERS);
        length = errands.length;
        int vehicles = problem.vehicles;
        deadline = new int[vehicles];
        for (int rank = 0; rank < vehicles; rank++) {
            deadline[rank] = errands.geometry.deadline(horizon, rank);
        }
        chosen = new int[vehicles];
        legCount = new int[vehicles];
        legs = new int[vehicles][2 * problem.items + 1];
        earliest = new int[vehicles][vehicles][legs[0].length + 1];
        latest = new int[vehicles][vehicles][legs[0].length + 1];
    }

    int roster(int position) {
        return chosen[position];
    }

    /** Returns the duties of the vehicles chosen up to a level. */
    Duty[] duties(int level) {
        Duty[] duties = new Duty[level + 1];
        for (int position = 0; position <= level; position++) {
            Duty.Stop[] stops = new Duty.Stop[legCount[position]];
            for (int k = 0; k < stops.length; k++) {
                Errand errand = errands.errand(legs[position][k]);
                stops[k] = new Duty.Stop(errand, earliest[level][position][k + 1], latest[level][position][k + 1]);
            }
            duties[position] = new Duty(Seat.vehicle(rosters.seat[chosen[position]]), List.of(stops));
        }
        return duties;
    }

    /** Chooses a roster at a level, in place of any there, and returns false if some window closes. */
    boolean choose(int level, int roster) {
        for (int position = 0; position < level; position++) {
            System.arraycopy(earliest[level - 1][position], 0, earliest[level][position], 0, legCount[position] + 1);
            System.arraycopy(latest[level - 1][position], 0, latest[level][position], 0, legCount[position] + 1);
        }
        open(level, roster);
        int earlier = (1 << level) - 1;
        if (!meets || narrow(level, level, earlier) < 0) {
            return !meets;
        }
        for (int changed = 1 << level; changed != 0; ) {
            int again = 0;
            for (int position = level; position >= 0; position--) {
                int others = changed & ~(1 << position);
                int effect = others == 0 ? 0 : narrow(level, position, others);
                if (effect < 0) {
                    return false;
                }
                again |= effect << position;
            }
            changed = again;
        }
        return true;
    }

    /** Returns whether a roster can still meet its deadline beside the one chosen at a level. */
    boolean admits(int level, int roster) {
        byte[] list = rosters.errands[roster];
        int vehicle = Seat.vehicle(rosters.seat[roster]);
        int place = errands.start(vehicle);
        int limit = deadline[Seat.rank(rosters.seat[roster])];
        for (byte errand : list) {
            limit -= length[errands.leg(place, errand)];
            place = errand;
        }
        place = errands.start(vehicle);
        int tick = problem.ready[vehicle];
        for (int k = 0; k < list.length && meets; k++) {
            int leg = errands.leg(place, list[k]);
            limit += length[leg];
            tick = Math.max(end(level, leg, tick, 1 << level), errands.all[list[k]].earliestEnd);
            if (tick > limit) {
                return false;
            }
            place = list[k];
        }
        return true;
    }

    /** Sets the windows that a roster has alone on the floor. */
    private void open(int level, int roster) {
        byte[] list = rosters.errands[roster];
        int vehicle = Seat.vehicle(rosters.seat[roster]);
        int[] from = earliest[level][level];
        int[] to = latest[level][level];
        chosen[level] = roster;
        legCount[level] = list.length;
        from[0] = problem.ready[vehicle];
        int place = errands.start(vehicle);
        for (int k = 0; k < list.length; k++) {
            legs[level][k] = errands.leg(place, list[k]);
            from[k + 1] = errands.end(place, from[k], list[k]);
            place = list[k];
        }
        to[list.length] = deadline[Seat.rank(rosters.seat[roster])];
        for (int k = list.length - 1; k > 0; k--) {
            to[k] = to[k + 1] - length[legs[level][k]];
        }
    }

    /** Narrows one vehicle's windows against a set of others. Returns -1 if one closes, 1 if one shrinks, else 0. */
    private int narrow(int level, int position, int others) {
        int[] from = earliest[level][position];
        int[] to = latest[level][position];
        int[] own = legs[position];
        int effect = 0;
        for (int k = 0; k < legCount[position]; k++) {
            int end = end(level, own[k], from[k], others);
            if (end > to[k + 1]) {
                return -1;
            } else if (end > from[k + 1]) {
                from[k + 1] = end;
                effect = 1;
            }
        }
        for (int k = legCount[position] - 1; k > 0; k--) {
            while (to[k] > from[k] && end(level, own[k], to[k], others) > to[k + 1]) {
                to[k]--;
                effect = 1;
            }
        }
        return effect;
    }

    /** Returns the earliest end of a leg that sets out at a tick or later, among a set of the chosen vehicles. */
    private int end(int level, int leg, int tick, int others) {
        int alone = tick + length[leg];
        int delay = 0;
        for (int left = others; left != 0; left &= left - 1) {
            int position = Integer.numberOfTrailingZeros(left);
            int[] from = earliest[level][position];
            int[] to = latest[level][position];
            for (int k = 0; k < legCount[position] && from[k] <= alone; k++) {
                if (to[k + 1] >= tick) {
                    delay = Math.max(delay, encounters.delay(leg, tick, legs[position][k], from[k], to[k + 1]));
                }
            }
        }
        return alone + delay;
    }
}
