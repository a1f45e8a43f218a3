package io.pickroute.internal.exact;

import gnu.trove.list.array.TLongArrayList;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Branches on assignment and order, and leaves the cells to Choco. It looks for {@link Rosters} that cover every item,
 * vehicle and rank exactly once, branching on whichever has the fewest left. After each choice it drops the rosters that
 * overlap it, overdraw the budget or cannot get past it. A full choice goes to a {@link DutyModel}, which finds the plan
 * or refutes it. So does a partial one once enough work has gone into its completions.
 *
 * <p>What is still to be covered is one long, laid out as in {@link Rosters#covers}.
 */
final class Dispatch {
    /** What the steps cost, counted in rosters tested against the timetable. */
    private static final int CHOICE_WORK = 20;

    private static final int TRACING_WORK = 2_000;
    private static final int TIMING_WORK = 100_000;
    private static final int PACKING_WORK = 300;
    private static final int SCANS_PER_TEST = 32;
    private static final int PARTIAL_CONFLICTS = 200;
    private static final int ROSTERS_BETWEEN_CHECKS = 1 << 14;
    /** A choice is one long: its place in the order of trial, then a rank, then an index among the candidates. */
    private static final int RANK_SHIFT = 32;

    private static final int ORDER_SHIFT = 36;

    private final Geometry geometry;
    private final Problem problem;
    private final Rosters rosters;
    private final @Nullable Packing packing;
    private final int horizon;
    private final Listener listener;
    private final Stop stop;
    private final Timetable timetable;
    private final Footprints footprints;
    private final Wager tracing = new Wager(TRACING_WORK);
    private final Wager timing = new Wager(TIMING_WORK);
    private final Candidates[] candidates;
    /** By tick, the ranks whose deadline is not before it. */
    private final int[] ranksAllowing;
    /** By vehicle, rank and item: how many candidates cover it. */
    private final int[] covering = new int[Long.SIZE];

    private @Nullable Winnow winnow;
    private long work;
    private long reported;

    /** Hears how the search goes. It may do other work meanwhile. */
    interface Listener {
        void found(Schedule plan);

        /** A full choice has failed that passed the timetable, at about this cost in microseconds. */
        default void misled(int cost) {}

        /** The search has done so much more work. */
        default void worked(long work) {}
    }

    Dispatch(
            Decomposition parts, Rosters rosters, Candidates all, Encounters encounters, Listener listener, Stop stop) {
        this.rosters = rosters;
        this.listener = listener;
        this.stop = stop;
        geometry = parts.errands.geometry;
        problem = geometry.problem;
        packing = parts.packing;
        horizon = parts.horizon;
        timetable = new Timetable(parts.errands, rosters, encounters, horizon);
        footprints = new Footprints(problem, horizon);
        candidates = new Candidates[problem.vehicles];
        Arrays.setAll(candidates, level -> level == 0 ? all : new Candidates());
        ranksAllowing = new int[horizon + 2];
        for (int rank = 0; rank < problem.vehicles; rank++) {
            for (int tick = 0; tick <= geometry.deadline(horizon, rank); tick++) {
                ranksAllowing[tick] |= Seat.ofRank(rank);
            }
        }
    }

    /** Searches the branches that nobody else has taken, and takes no more once {@code pause} has come. */
    Outcome run(Branches branches, Stop pause) {
        long open = everything();
        long budget = geometry.budget(horizon);
        long[] choices = choices(0, open, budget);
        branches.expect(choices.length);
        while (!branches.areRefuted()) {
            int branch = pause.now() ? -1 : branches.take();
            if (branch < 0) {
                return Outcome.OPEN;
            }
            boolean refuted = false;
            try {
                refuted = !completes(0, choices[branch], open, budget);
            } finally {
                branches.settle(branch, refuted);
            }
            if (!refuted) {
                return Outcome.SOLVED;
            }
        }
        return Outcome.REFUTED;
    }

    /** Looks for a plan among the choices that a winnow keeps, from the root in random order. It proves nothing. */
    boolean hunt(Winnow sieve, Random random) {
        winnow = sieve;
        long budget = geometry.budget(horizon);
        TLongArrayList choices = new TLongArrayList(choices(0, everything(), budget));
        choices.shuffle(random);
        for (int k = 0; k < choices.size(); k++) {
            if (completes(0, choices.get(k), everything(), budget)) {
                return true;
            }
        }
        return false;
    }

    private long everything() {
        return ((1L << problem.items) - 1) << Seat.BITS | Seat.all(problem.vehicles);
    }

    /** Returns the choices that cover whichever open item, vehicle or rank has the fewest, in the order of trial. */
    private long[] choices(int level, long open, long budget) {
        Candidates list = candidates[level];
        list.count(covering);
        long behindTwin = behindTwin(open);
        int scarcest = Long.numberOfTrailingZeros(open);
        for (long left = open & ~behindTwin; left != 0; left &= left - 1) {
            int need = Long.numberOfTrailingZeros(left);
            scarcest = covering[need] < covering[scarcest] ? need : scarcest;
        }
        long wanted = 1L << scarcest;
        TLongArrayList choices = new TLongArrayList(covering[scarcest]);
        for (int k = 0; k < list.size && covering[scarcest] > 0; k++) {
            long covers = list.covers[k];
            // A roster that takes an item but leaves its earlier twin mirrors one that does the reverse.
            if ((covers & wanted) != 0 && ((covers & behindTwin) == 0 || (covers & behindTwin(open & ~covers)) == 0)) {
                for (long left = (wanted & Seat.RANKS) == 0 ? covers & Seat.RANKS : wanted;
                        left != 0;
                        left &= left - 1) {
                    int rank = Seat.rank((int) left);
                    long cost = cost(list.roster[k], rank);
                    long order = winnow != null && winnow.dearestFirst ? budget - cost : cost;
                    choices.add(order << ORDER_SHIFT | (long) rank << RANK_SHIFT | k);
                }
            }
        }
        choices.sort();
        return choices.toArray();
    }

    /** Rates the choice just made by the mean logarithm of the candidates for each thing still open. */
    private double promise(long open) {
        double sum = 0;
        for (long left = open; left != 0; left &= left - 1) {
            sum += Math.log(covering[Long.numberOfTrailingZeros(left)]);
        }
        return sum / Long.bitCount(open);
    }

    private int cost(int roster, int rank) {
        return geometry.deadline(horizon, rank) - rosters.workload.getQuick(roster);
    }

    /** Returns the items that have an earlier twin among the given ones. */
    private long behindTwin(long covers) {
        long behind = 0;
        for (int item = 0; item < problem.items; item++) {
            int twin = geometry.twin[item];
            if (twin >= 0 && ((covers | behind) >> (Seat.BITS + twin) & 1) == 1) {
                behind |= 1L << (Seat.BITS + item);
            }
        }
        return behind;
    }

    /** Returns whether some plan has this choice beside those of the levels before. */
    private boolean completes(int level, long choice, long wasOpen, long oldBudget) {
        listener.worked(work - reported);
        reported = work;
        Abandoned.throwIf(stop);
        work += CHOICE_WORK;
        int roster = candidates[level].roster[(int) choice];
        int rank = (int) (choice >> RANK_SHIFT) & 0xF;
        long covers = (candidates[level].covers[(int) choice] & ~Seat.RANKS) | Seat.ofRank(rank);
        long open = wasOpen & ~covers;
        int seats = Seat.seats(open);
        if ((packing != null
                        && level < problem.vehicles - 2
                        && !packing.mayFit(open >>> Seat.BITS, seats, PACKING_WORK))
                || !timetable.choose(level, roster, Seat.seats(covers))) {
            return false;
        }
        if (seats == 0) {
            return open == 0 && isPlan(level);
        }
        long budget = oldBudget - cost(roster, rank);
        long before = work;
        sift(level, open, budget);
        long[] choices = choices(level + 1, open, budget);
        work += candidates[level].size / SCANS_PER_TEST;
        if (winnow != null && !winnow.keeps(level, promise(open), CHOICE_WORK + work - before)) {
            return false;
        }
        long began = work;
        boolean isTraced = false;
        boolean isTimed = !geometry.uses(Ingredient.PARTIAL_TIMING);
        for (long next : choices) {
            if (!isTraced && tracing.isDue(level, work - began)) {
                isTraced = true;
                if (tracing.settle(level, !trace(level))) {
                    return false;
                }
            }
            if (!isTimed && timing.isDue(level, work - began)) {
                isTimed = true;
                if (timing.settle(level, time(level, PARTIAL_CONFLICTS) == Outcome.REFUTED)) {
                    return false;
                }
            }
            if (completes(level + 1, next, open, budget)) {
                return true;
            }
        }
        return false;
    }

    /** Passes on to the next level the rosters and ranks that remain possible. */
    private void sift(int level, long open, long budget) {
        Candidates list = candidates[level];
        Candidates kept = candidates[level + 1];
        kept.size = 0;
        long taken = ~(open | Seat.RANKS);
        long due = level == problem.vehicles - 2 ? open & ~Seat.RANKS : 0;
        for (int k = 0; k < list.size; k++) {
            if (k % ROSTERS_BETWEEN_CHECKS == ROSTERS_BETWEEN_CHECKS - 1) {
                Abandoned.throwIf(stop);
            }
            long covers = list.covers[k];
            if ((covers & taken) != 0 || (covers & due) != due) {
                continue;
            }
            int roster = list.roster[k];
            long tooDear = Math.max(0, Math.min(horizon, budget + rosters.workload.getQuick(roster)) + 1);
            int ranks = (int) (covers & open & Seat.RANKS) & ~ranksAllowing[(int) tooDear];
            if (ranks != 0) {
                work++;
                int finish = timetable.finish(level, roster, geometry.deadline(horizon, Seat.rank(ranks)));
                ranks &= ranksAllowing[Math.min(finish, horizon + 1)];
                if (ranks != 0) {
                    kept.add(roster, (covers & ~Seat.RANKS) | ranks);
                }
            }
        }
    }

    private boolean isPlan(int level) {
        boolean traced = trace(level);
        if (traced && time(level, Long.MAX_VALUE) == Outcome.SOLVED) {
            return true;
        }
        listener.misled((traced ? TIMING_WORK : TRACING_WORK) / 10);
        return false;
    }

    /** Returns whether the footprints of the rosters up to a level may fit together. */
    private boolean trace(int level) {
        if (!geometry.uses(Ingredient.FOOTPRINTS)) {
            return true;
        }
        work += TRACING_WORK;
        return footprints.mayFit(timetable.duties(level));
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
        }
        return outcome;
    }
}
