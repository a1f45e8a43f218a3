package io.pickroute.internal.route;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Tasks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Replaces segments of the paths in a {@link Traffic}. A path keeps a random amount of itself: what lies well away from where
 * its tasks change, or, if they do not, from the conflict last drawn. Only the ticks of the segment leave the table.
 */
final class Rerouting {
    /** The margin routed round a change is less than 2 to this power services. */
    private static final int WIDENINGS = 5;
    /** One in this many free reroutes follows the penalties, which leads out of places where the fewest conflicts do not. */
    private static final int PENALTY_ODDS = 50;
    /** One in so many new paths that follow the penalties into more conflicts is taken all the same. */
    private static final int SETBACK_ODDS = 5;
    /** Most ways are sought within so many extra steps a leg, which is quick. With these odds, the search gets wider. */
    private static final int DETOUR = 4;

    private static final int WIDER_ODDS = 3;

    private final Problem problem;
    private final ReservationTable table;
    private final SafeIntervalSearch router;
    private final BitParallelSearch bitParallel;
    private final ConflictSample conflicts;
    private final ConflictFinder finder;
    private final TimedPath[] timedPaths;
    private final SplittableRandom random;
    private final Change[] changes;
    private long stays;
    private int frozen;

    /** A segment of an old path that is off the table, from after its first tick through the last, and the vehicle's new tasks. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or hashed
    private record Change(Segment segment, int[] tasks, TimedPath old, int last) {}

    /** Works on the given paths, by vehicle, which are all in the table whenever it is called. */
    Rerouting(
            Problem problem,
            ReservationTable table,
            Legs legs,
            SafeIntervalSearch router,
            ConflictFinder finder,
            TimedPath[] timedPaths,
            SplittableRandom random) {
        this.problem = problem;
        this.table = table;
        this.router = router;
        this.finder = finder;
        this.timedPaths = timedPaths;
        this.random = random;
        bitParallel = new BitParallelSearch(problem, legs, table, random);
        conflicts = new ConflictSample(table, random);
        changes = new Change[problem.vehicles];
    }

    /** Returns a count of the table entries and nodes so far. */
    long steps() {
        return stays + bitParallel.visits();
    }

    void freezeBefore(int tick) {
        frozen = tick;
    }

    /** Gives a vehicle a way with few conflicts; now and then one with more, which avoids those that have lasted long. */
    void reroute(int vehicle) {
        Change change = begin(vehicle, timedPaths[vehicle].tasks);
        int known = conflicts(change, change.old);
        boolean isLate = change.old.finish > table.horizon();
        boolean samples = bitParallel.suits(change.segment, router.deadline()) && random.nextInt(PENALTY_ODDS) != 0;
        TimedPath found = samples ? sample(change, isLate ? Traffic.ANY : known) : null;
        if (found == null && (!samples || isLate || known >= DelaySets.LAYERS || random.nextInt(WIDER_ODDS) == 0)) {
            found = spliced(change, router.route(change.segment, Traffic.ANY));
        }
        boolean isWorse =
                found != null && !isLate && conflicts(change, found) > known && random.nextInt(SETBACK_ODDS) != 0;
        put(change, found == null || isWorse ? change.old : found);
    }

    /** Does what {@link Traffic#retime} says. A change to frozen services is refused. */
    boolean retime(int[] vehicles, int count, IntFunction<int[]> tasks, double allowance) {
        int[][] wanted = new int[count][];
        for (int k = 0; k < count; k++) {
            wanted[k] = tasks.apply(vehicles[k]);
            TimedPath old = timedPaths[vehicles[k]];
            int same = Arrays.mismatch(wanted[k], old.tasks);
            if (same >= 0 && same < old.legAt(frozen)) {
                return false;
            }
        }
        double left = allowance;
        for (int k = 0; k < count; k++) {
            changes[k] = begin(vehicles[k], wanted[k]);
            left += conflicts(changes[k], changes[k].old);
        }
        int routed = 0;
        for (; routed < count && left >= 0; routed++) {
            Change change = changes[routed];
            if (count > 1) {
                router.prepare(change.segment);
            }
            int most = (int) Math.min(left, Traffic.ANY - 1);
            TimedPath found = bitParallel.suits(change.segment, router.deadline())
                    ? sample(change, most)
                    : spliced(change, router.route(change.segment, most));
            left -= found == null ? Double.POSITIVE_INFINITY : conflicts(change, found);
            if (left < 0 || found == null) {
                break;
            }
            put(change, found);
        }
        for (int k = 0; k < count && left < 0; k++) {
            if (k < routed) {
                take(changes[k]);
            }
            put(changes[k], changes[k].old);
        }
        return left >= 0;
    }

    /** Chooses a segment, takes it off the table, and prepares the router for it. */
    private Change begin(int vehicle, int[] tasks) {
        TimedPath old = timedPaths[vehicle];
        int before = Arrays.mismatch(tasks, old.tasks);
        int after = before < 0 ? tasks.length - old.legAt(finder.tick()) : commonEnd(tasks, old.tasks, before);
        before = before < 0 ? old.legAt(finder.tick()) : Math.min(before, tasks.length - 1);
        after = old.finish > table.horizon() ? 0 : after;
        int first = Math.max(0, Math.min(tasks.length - 1, old.legAt(frozen)));
        after = Math.min(after, tasks.length - first);
        for (int margin = 1 << random.nextInt(WIDENINGS); ; margin *= 2) {
            before = Math.max(first, before - random.nextInt(margin + 1));
            after = Math.max(0, after - 1 - random.nextInt(margin + 1));
            while (after > 0 && Tasks.isDrop(tasks[tasks.length - 1 - after])) {
                after--; // spare time is spent before the segment's last service, which had better not be at a depot
            }
            Segment segment = Segment.between(problem, vehicle, tasks, old, before, after);
            if (router.prepare(segment) || (before == first && after == 0)) {
                Change change = new Change(segment, tasks, old, segment.isOpen() ? table.horizon() : router.deadline());
                take(change);
                return change;
            }
        }
    }

    /** Returns how many tasks the lists share at their ends, after those they share at the beginning. */
    private static int commonEnd(int[] one, int[] other, int shared) {
        int count = 0;
        while (count + shared < Math.min(one.length, other.length)
                && one[one.length - 1 - count] == other[other.length - 1 - count]) {
            count++;
        }
        return count;
    }

    private @Nullable TimedPath sample(Change change, int allowance) {
        int detour = DETOUR;
        while (detour < Long.SIZE && random.nextInt(WIDER_ODDS) == 0) {
            detour *= 2;
        }
        return spliced(change, bitParallel.search(change.segment, router.deadline(), allowance, detour));
    }

    private @Nullable TimedPath spliced(Change change, @Nullable TimedPath piece) {
        return piece == null ? null : change.segment.splice(problem, change.tasks, change.old, piece);
    }

    private int conflicts(Change change, TimedPath path) {
        return conflicts.find(path, change.segment.tick() + 1, change.last, false);
    }

    private void take(Change change) {
        change(change, timedPaths[change.segment.vehicle()], false);
    }

    private void put(Change change, TimedPath path) {
        long before = table.breaches();
        timedPaths[change.segment.vehicle()] = path;
        change(change, path, true);
        if (table.breaches() > before) {
            finder.suspect(change.segment.vehicle());
        }
    }

    private void change(Change change, TimedPath path, boolean adding) {
        table.change(path, change.segment.tick() + 1, change.last, adding);
        stays += path.movesBy(change.last) - path.movesBy(change.segment.tick()) + 1;
    }
}
