package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes a plan with a window that rolls through the shift. The last trips before the window's end are dispatched again and
 * again, and the version is kept in which the fleet has got furthest. So luck is collected at every stage, where a run
 * through the whole shift averages it out.
 */
final class RollingDispatch {
    /** These are in mean trips: how far the window moves at least, and how much of it is made anew at least and at most. */
    private static final double STRIDE = 0.5;

    private static final double LEAST_REDONE = 0.2;
    private static final double MOST_REDONE = 2;
    /** This share of the time is left for the end of the shift, of which as many trips are made anew at least and at most. */
    private static final double ENDING_SHARE = 0.25;

    private static final double SHORTEST_ENDING = 0.5;
    private static final double LONGEST_ENDING = 3;
    /** In a whole plan, a tick of the makespan counts as much as a tick of this share of the vehicles. */
    private static final double MAKESPAN_WEIGHT = 0.3;

    private static final int NO_END = Integer.MAX_VALUE;

    private final Problem problem;
    private final Dispatcher dispatcher;
    private final DispatchPolicy policy;
    private final SplittableRandom random;
    /** By item, the vehicles' ticks that it takes: its own on an empty floor, and an equal share of all delays. */
    private final double[] worth;
    /** The ticks of a mean trip. */
    private final double trip;
    /** The window's last end before it takes in the whole shift. */
    private final double lastEnd;

    private @Nullable PartialPlan draft;
    private double lag;
    private int until;

    /** Takes its measure from a plan that the dispatcher has made with these settings. */
    RollingDispatch(
            Problem problem, Dispatcher dispatcher, DispatchPolicy policy, Schedule known, SplittableRandom random) {
        this.problem = problem;
        this.dispatcher = dispatcher;
        this.policy = policy;
        this.random = random;
        double trips = Arrays.stream(known.tasks)
                .flatMapToInt(Arrays::stream)
                .filter(task -> task < 0)
                .count();
        trip = Math.max(1, known.totalFinish / trips);
        lastEnd = Math.max(trip, known.makespan - SHORTEST_ENDING * trip);
        Grid grid = problem.grid;
        worth = new double[problem.items];
        for (int item = 0; item < worth.length; item++) {
            int round = Arrays.stream(problem.access[item])
                    .map(cell -> grid.toDepot[cell] + grid.fromDepot[cell])
                    .min()
                    .orElseThrow();
            worth[item] = problem.pickTime[item] + round * trips / problem.items;
        }
        double delay = (known.totalFinish - Arrays.stream(worth).sum()) / problem.items;
        Arrays.setAll(worth, item -> worth[item] + delay);
    }

    /**
     * Moves the window on if that is due, or else tries another version of it. Returns a plan if that gives a better whole one.
     *
     * @param progress the share of the time for this search that has passed
     */
    @Nullable
    Schedule step(double progress) {
        PartialPlan known = draft;
        double due = trip + (lastEnd - trip) * progress / (1 - ENDING_SHARE);
        boolean isLast = progress >= 1 - ENDING_SHARE;
        if (known == null || (!known.isWhole && (isLast || due >= until + STRIDE * trip))) {
            int end = isLast ? NO_END : (int) due;
            return keep(dispatcher.extend(known, until, policy, end), end);
        }
        int from = known.isWhole
                ? known.schedule.makespan - (int) (trip * random.nextDouble(SHORTEST_ENDING, LONGEST_ENDING))
                : until - (int) (trip * random.nextDouble(LEAST_REDONE, MOST_REDONE));
        // The start of a shift pays off only later, so its settings are not judged by a window.
        PartialPlan other = dispatcher.extend(
                known, from, from <= 0 || random.nextBoolean() ? policy : policy.mutated(random), until);
        return other != null && other.isWhole == known.isWhole && lag(other) <= lag ? keep(other, until) : null;
    }

    private @Nullable Schedule keep(@Nullable PartialPlan other, int end) {
        if (other == null) {
            return null;
        }
        draft = other;
        until = other.isWhole ? NO_END : end;
        lag = lag(other);
        return other.isWhole ? other.schedule : null;
    }

    /** Returns the vehicles' time that a draft takes, less what its items are worth. A whole one goes by its finishes. */
    private double lag(PartialPlan other) {
        Schedule schedule = other.schedule;
        if (other.isWhole) {
            return schedule.totalFinish + MAKESPAN_WEIGHT * problem.vehicles * schedule.makespan;
        }
        double sum = 0;
        for (int v = 0; v < problem.vehicles; v++) {
            int[] tasks = schedule.tasks[v];
            int done = other.doneWith(v, tasks.length);
            boolean isLoaded = tasks.length > 0 && tasks[tasks.length - 1] >= 0;
            sum += Math.max(
                    until, isLoaded ? done + problem.grid.toDepot[schedule.cellAt(v, done)] + problem.dropTime : done);
            for (int task : tasks) {
                sum -= task >= 0 ? worth[task] : 0;
            }
        }
        return sum;
    }
}
