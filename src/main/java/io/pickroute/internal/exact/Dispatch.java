package io.pickroute.internal.exact;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Branches on assignment and order, and leaves the cells to Choco. It looks for {@link Rosters} that cover every item,
 * vehicle and rank exactly once, always branching on the one with the fewest rosters left. After each choice it drops
 * the rosters that overlap it, overdraw the budget or cannot get past it. A full choice goes to a {@link DutyModel},
 * which finds the plan or refutes it. So does a partial one once enough work has gone into its completions.
 */
final class Dispatch {
    /** About what a call to Choco costs, counted like all work here in rosters tested against the timetable. */
    private static final int TIMING_WORK = 30_000;

    private static final int PARTIAL_CONFLICTS = 200;
    private static final int PACKING_WORK = 300;
    private static final int ROSTERS_BETWEEN_CHECKS = 1 << 12;

    private final Geometry geometry;
    private final Problem problem;
    private final Rosters rosters;
    private final @Nullable Packing packing;
    private final Timetable timetable;
    private final int horizon;
    private final Listener listener;
    private final Stop stop;
    /** By level, the rosters still possible. */
    private final int[][] possible;
    /** By vehicle, rank and item, how many of them cover it. */
    private final int[] covering = new int[Seat.BITS + Errands.MOST_ITEMS];
    /** By level, how often Choco has timed a partial choice, and refuted one. */
    private final int[] timed;

    private final int[] cut;
    private long work;

    /** Hears what Choco makes of the choices. */
    interface Listener {
        void found(Schedule plan);

        /** Choco has refuted a choice that passed every test here. */
        default void misled() {}
    }

    Dispatch(Decomposition parts, Rosters rosters, Encounters encounters, Listener listener, Stop stop) {
        this.rosters = rosters;
        this.listener = listener;
        this.stop = stop;
        geometry = parts.errands.geometry;
        problem = geometry.problem;
        packing = parts.packing;
        horizon = parts.horizon;
        timetable = new Timetable(parts.errands, rosters, encounters, horizon);
        possible = new int[problem.vehicles][];
        Arrays.fill(possible, new int[0]);
        possible[0] = new int[rosters.count];
        for (int roster = 0; roster < rosters.count; roster++) {
            possible[0][roster] = roster;
        }
        timed = new int[problem.vehicles];
        cut = new int[problem.vehicles];
    }

    /** Searches the branches that nobody else has taken, and takes no more once {@code pause} has come. */
    Outcome run(Branches branches, Stop pause) {
        long items = (1L << problem.items) - 1;
        int seats = Seat.all(problem.vehicles);
        int[] choices = choices(0, rosters.count, items, seats);
        while (branches.refuted() < choices.length) {
            int branch = pause.now() ? -1 : branches.take(choices.length);
            if (branch < 0) {
                return Outcome.OPEN;
            }
            boolean refuted = false;
            try {
                refuted = !tryRoster(0, rosters.count, choices[branch], items, seats, geometry.budget(horizon));
            } finally {
                branches.settle(branch, refuted);
            }
            if (!refuted) {
                return Outcome.SOLVED;
            }
        }
        return Outcome.REFUTED;
    }

    /** Returns the rosters that cover whichever open item, vehicle or rank has the fewest. */
    private int[] choices(int level, int count, long items, int seats) {
        int[] list = possible[level];
        Arrays.fill(covering, 0);
        for (int k = 0; k < count; k++) {
            for (long left = needs(list[k]); left != 0; left &= left - 1) {
                covering[Long.numberOfTrailingZeros(left)]++;
            }
        }
        long behindTwin = behindTwin(items);
        int scarcest = Seat.vehicle(seats);
        for (long left = (items & ~behindTwin) << Seat.BITS | seats; left != 0; left &= left - 1) {
            int need = Long.numberOfTrailingZeros(left);
            scarcest = covering[need] < covering[scarcest] ? need : scarcest;
        }
        int[] choices = new int[covering[scarcest]];
        int size = 0;
        for (int k = 0; k < count && choices.length > 0; k++) {
            long picked = rosters.items[list[k]];
            // A roster that takes an item but leaves its earlier twin mirrors one that does the reverse.
            if ((needs(list[k]) >> scarcest & 1) == 1
                    && ((picked & behindTwin) == 0 || (picked & behindTwin(items & ~picked)) == 0)) {
                choices[size++] = list[k];
            }
        }
        return Arrays.copyOf(choices, size);
    }

    private long needs(int roster) {
        return rosters.items[roster] << Seat.BITS | rosters.seat[roster];
    }

    /** Returns the items that have an earlier twin among the given ones. */
    private long behindTwin(long items) {
        long behind = 0;
        for (int item = 0; item < problem.items; item++) {
            int twin = geometry.twin[item];
            if (twin >= 0 && ((items | behind) >> twin & 1) == 1) {
                behind |= 1L << item;
            }
        }
        return behind;
    }

    /** Returns whether some plan has this roster beside those of the levels before. */
    private boolean tryRoster(int level, int count, int roster, long openItems, int openSeats, long openBudget) {
        Abandoned.throwIf(stop);
        long items = openItems & ~rosters.items[roster];
        int seats = openSeats & ~rosters.seat[roster];
        if (!keepsIdleLast(level, roster)
                || (packing != null && level < problem.vehicles - 2 && !packing.mayFit(items, seats, PACKING_WORK))
                || !timetable.choose(level, roster)) {
            return false;
        }
        if (seats == 0) {
            return items == 0 && time(level, Long.MAX_VALUE) == Outcome.SOLVED;
        }
        long budget = openBudget - rosters.cost[roster];
        int left = sift(level, count, items, seats, budget);
        long began = work;
        boolean isTimed = level == 0 || !geometry.uses(Ingredient.PARTIAL_TIMING);
        for (int next : choices(level + 1, left, items, seats)) {
            // The more rarely Choco has refuted a choice at this level, the more work must be at stake.
            if (!isTimed && work - began >= (long) TIMING_WORK * (timed[level] + 2) / (cut[level] + 1)) {
                isTimed = true;
                timed[level]++;
                if (time(level, PARTIAL_CONFLICTS) == Outcome.REFUTED) {
                    cut[level]++;
                    return false;
                }
            }
            if (tryRoster(level + 1, left, next, items, seats, budget)) {
                return true;
            }
        }
        return false;
    }

    /** Vehicles that deliver nothing may as well have the last ranks, in their own order. */
    private boolean keepsIdleLast(int level, int roster) {
        for (int position = 0; position < level && geometry.stagger > 0; position++) {
            int other = timetable.roster(position);
            int sooner = Seat.rank(rosters.seat[other]) < Seat.rank(rosters.seat[roster]) ? other : roster;
            int later = sooner == other ? roster : other;
            if (rosters.errands[sooner].length == 0
                    && (rosters.errands[later].length > 0
                            || Seat.vehicle(rosters.seat[later]) < Seat.vehicle(rosters.seat[sooner]))) {
                return false;
            }
        }
        return true;
    }

    /** Passes on to the next level the rosters that remain possible, and returns their number. */
    private int sift(int level, int count, long items, int seats, long budget) {
        int[] list = possible[level];
        if (possible[level + 1].length < count) {
            possible[level + 1] = new int[Math.min(rosters.count, count + count / 2)];
        }
        int[] kept = possible[level + 1];
        boolean isLast = level == problem.vehicles - 2;
        int size = 0;
        for (int k = 0; k < count && rosters.cost[list[k]] <= budget; k++) {
            int roster = list[k];
            long picked = rosters.items[roster];
            if ((rosters.seat[roster] & ~seats) == 0 && (isLast ? picked == items : (picked & ~items) == 0)) {
                if (++work % ROSTERS_BETWEEN_CHECKS == 0) {
                    Abandoned.throwIf(stop);
                }
                if (timetable.admits(level, roster)) {
                    kept[size++] = roster;
                }
            }
        }
        return size;
    }

    /** Has Choco time the rosters up to a level. */
    private Outcome time(int level, long conflicts) {
        work += TIMING_WORK;
        Formula formula = new Formula(stop);
        DutyModel model = new DutyModel(formula, geometry, timetable.duties(level), horizon);
        Search search = new Search(formula, model.schedulingVariables(), 1);
        Outcome outcome = search.run(conflicts, stop);
        Abandoned.throwIf(stop);
        if (outcome == Outcome.SOLVED && level == problem.vehicles - 1) {
            listener.found(model.decode());
        } else if (outcome == Outcome.REFUTED) {
            listener.misled();
        }
        return outcome;
    }
}
