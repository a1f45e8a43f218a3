package io.pickroute.internal.dispatch;

import io.pickroute.internal.dispatch.DispatchPolicy.Setting;
import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.OptionalRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the one-way signs and the {@link DispatchPolicy} that suit a floor, by trying them, and then for better
 * endings of the best plan. Each step is one run of the {@link Dispatcher}.
 */
public final class DispatchSearch {
    /** One in so many attempts changes the signs. */
    private static final int SIGN_ODDS = 4;
    /** With each attempt, the standing of the present settings fades by this share, as it may have been luck. */
    private static final double FADING = 0.001;

    /** Without signs, luck counts for more, so a rolling window starts there if that is no more than so much behind. */
    private static final double WITHIN_REACH = 1.06;

    private final Problem problem;
    private final SplittableRandom random;
    private final Stop stop;
    private @Nullable SignPlanner signs;
    private final Distances distances;
    private final boolean hasReleases;
    private final Deque<Attempt> race = new ArrayDeque<>();
    private final List<SignedFloor> ladder = new ArrayList<>();

    private long work;
    private @Nullable Attempt present;
    private double standing = Double.POSITIVE_INFINITY;
    private Pace pace = Pace.NONE;
    private @Nullable Attempt bestAttempt;
    private @Nullable Schedule best;
    private @Nullable Found unsigned;
    private @Nullable Attempt rolled;
    private @Nullable RollingDispatch rolling;

    /** The floor under a set of signs, which is the given rung of its ladder. */
    private final class SignedFloor {
        final Problem signed;
        final int rung;

        @Nullable
        Dispatcher dispatcher;

        SignedFloor(Problem signed, int rung) {
            this.signed = signed;
            this.rung = rung;
        }

        Dispatcher dispatcher() {
            dispatcher = dispatcher != null
                    ? dispatcher
                    : new Dispatcher(signed, rung == 0 ? distances : new Distances(signed), random, stop);
            return dispatcher;
        }
    }

    /** A plan, with the problem under the signs that it keeps, and the settings that gave it. */
    public record Found(Schedule schedule, Problem signed, int rung, DispatchPolicy policy) {}

    private record Attempt(SignedFloor floor, DispatchPolicy policy) {}

    /** Prepares a problem in which every item can be reached. */
    public DispatchSearch(Problem problem, Distances distances, SplittableRandom random, Stop stop) {
        this.problem = problem;
        this.distances = distances;
        this.random = random;
        this.stop = stop;
        hasReleases = problem.hasReleases();
        ladder.add(new SignedFloor(problem, 0));
    }

    /** Returns a count of the search steps so far, which does not depend on the clock. */
    public long work() {
        return work;
    }

    /** Returns the best plan of this search. */
    public @Nullable Schedule best() {
        return best;
    }

    /** Makes the run that gives a plan soonest: without signs, and with no more vehicles than the depots can use. */
    public void tryQuickly() {
        SignedFloor floor = ladder.get(0);
        run(new Attempt(
                floor,
                DispatchPolicy.QUICK.with(Setting.FLEET, floor.dispatcher().usefulShare())));
    }

    /** Returns whether some of the usual settings have not yet been tried. */
    public boolean isRacing() {
        return signs == null || !race.isEmpty();
    }

    /** Makes one run: with each set of signs and usual settings in turn, and then with changes to the best so far. */
    public void tryAnother() {
        if (signs == null) {
            signs = new SignPlanner(problem, distances.regions);
            enterRace(signs);
        }
        if (!race.isEmpty()) {
            run(race.remove());
        } else if (present == null) {
            run(new Attempt(ladder.get(random.nextInt(ladder.size())), DispatchPolicy.random(random)));
        } else {
            standing *= hasReleases ? 1 : 1 + FADING;
            run(
                    random.nextInt(SIGN_ODDS) == 0
                            ? otherSigns(present, signs)
                            : new Attempt(present.floor, present.policy.mutated(random)));
        }
    }

    /** Makes one run that has other first loads, and is otherwise like the best so far. */
    public void tryAnotherOpening() {
        if (present == null) {
            tryAnother();
        } else {
            DispatchPolicy policy = random.nextBoolean() ? present.policy : present.policy.mutated(random);
            run(new Attempt(present.floor, policy.withAnotherOpening(random)));
        }
    }

    private void enterRace(SignPlanner planner) {
        for (int[][] moves : planner.ladder(0, 0, random)) {
            ladder.add(new SignedFloor(problem.restrictedTo(moves), ladder.size()));
        }
        int last = ladder.size() - 1;
        boolean sweeps = Arrays.stream(problem.capacity).anyMatch(capacity -> capacity > 1);
        for (int rung : IntStream.concat(
                        IntStream.of(Math.min(1, last), last, 0),
                        IntStream.range(0, last).map(k -> last - k))
                .distinct()
                .toArray()) {
            if (sweeps && (rung == 1 || rung == last)) {
                race.add(new Attempt(ladder.get(rung), DispatchPolicy.SWEEPING));
            }
            race.add(new Attempt(ladder.get(rung), DispatchPolicy.USUAL));
            if (rung == last) {
                race.add(new Attempt(ladder.get(rung), DispatchPolicy.QUEUED));
            }
            if (rung == 0) {
                race.add(new Attempt(ladder.get(rung), DispatchPolicy.WEAVING));
            }
        }
        // Signs that split the traffic at a depot make the shortest trips, but one plain circuit often queues better.
        for (int contrary = 2; contrary <= 4; contrary *= 2) {
            List<int[][]> other = planner.ladder(contrary, 0, random);
            if (other.size() > 2) {
                race.add(new Attempt(
                        new SignedFloor(problem.restrictedTo(other.get(other.size() - 1)), other.size()),
                        DispatchPolicy.QUEUED));
            }
        }
    }

    private Attempt otherSigns(Attempt attempt, SignPlanner planner) {
        DispatchPolicy policy = switch (random.nextInt(6)) {
            case 0 -> DispatchPolicy.USUAL;
            case 1, 2 -> DispatchPolicy.QUEUED;
            default -> attempt.policy;
        };
        List<int[][]> other = random.nextInt(3) == 0 ? List.of() : planner.ladder(contrarySigns(), 1, random);
        work += planner.takeWork();
        if (other.isEmpty()) {
            return new Attempt(ladder.get(random.nextInt(ladder.size())), policy);
        }
        int rung = random.nextBoolean()
                ? other.size()
                : Math.max(1, Math.min(other.size(), attempt.floor.rung + random.nextInt(3) - 1));
        return new Attempt(new SignedFloor(problem.restrictedTo(other.get(rung - 1)), rung), policy);
    }

    /** Returns which of the first four signs go against the traffic; each does so one time in four. */
    private int contrarySigns() {
        int some = random.nextInt(16);
        return some & random.nextInt(16);
    }

    private void run(Attempt attempt) {
        Dispatcher dispatcher = attempt.floor.dispatcher();
        long before = dispatcher.work();
        Schedule schedule =
                dispatcher.dispatch(attempt.policy, attempt.floor.rung == 0 ? pace.relaxed(WITHIN_REACH) : pace);
        work += dispatcher.work() - before + 1;
        if (schedule != null
                && attempt.floor.rung == 0
                && (unsigned == null || value(schedule) < value(unsigned.schedule))) {
            unsigned = new Found(schedule, problem, 0, attempt.policy);
        }
        if (schedule != null && value(schedule) <= standing) {
            standing = value(schedule);
            present = attempt;
            pace = problem.minimisesLateness || hasReleases ? Pace.NONE : dispatcher.pace(schedule);
            keep(attempt, schedule);
        }
        if (present == null || !present.floor.equals(attempt.floor)) {
            attempt.floor.dispatcher = null;
        }
    }

    /**
     * Makes the best plan anew from some tick on, which comes ever later.
     *
     * @param progress the share of the time for endings that has passed
     */
    public void tryAnotherEnding(double progress) {
        double kept = 0.95 * (1 - Math.sqrt(1 - progress)) + 0.05 * random.nextDouble();
        Schedule known = best;
        if (known != null && bestAttempt != null) {
            Dispatcher dispatcher = bestAttempt.floor.dispatcher();
            long before = dispatcher.work();
            DispatchPolicy policy = random.nextBoolean() ? bestAttempt.policy : bestAttempt.policy.mutated(random);
            Schedule schedule = dispatcher.resume(
                    known,
                    (int) (kept * known.makespan),
                    policy,
                    problem.minimisesLateness ? Pace.NONE : new Pace(new int[0], known.makespan));
            work += dispatcher.work() - before + 1;
            if (schedule != null) {
                keep(new Attempt(bestAttempt.floor, policy), schedule);
            }
        }
    }

    /** Returns whether part of a shift can be judged by the work that it does, which takes depots and no waiting for releases. */
    public boolean canRoll() {
        return !hasReleases && !problem.minimisesLateness && !problem.uses(OptionalRule.DESTINATION);
    }

    /**
     * Takes a step in making a plan with a rolling window, under the signs and settings that were best at the first step.
     *
     * @param progress the share of the time for that which has passed
     * @param prefersUnsigned whether to do without signs instead, if that is within reach
     */
    public void roll(double progress, boolean prefersUnsigned) {
        if (rolling == null && best != null && bestAttempt != null) {
            Schedule known = best;
            rolled = bestAttempt;
            if (prefersUnsigned && unsigned != null && unsigned.schedule.makespan < WITHIN_REACH * known.makespan) {
                known = unsigned.schedule;
                rolled = new Attempt(ladder.get(0), unsigned.policy);
            }
            rolling = new RollingDispatch(rolled.floor.signed, rolled.floor.dispatcher(), rolled.policy, known, random);
        }
        if (rolling != null && rolled != null) {
            long before = rolled.floor.dispatcher().work();
            Schedule schedule = rolling.step(progress);
            work += rolled.floor.dispatcher().work() - before + 1;
            if (schedule != null) {
                keep(rolled, schedule);
            }
        }
    }

    /** Takes over the best plan of another search, with its signs and settings, if that is better. */
    public void adopt(Found other) {
        if (best == null || value(other.schedule) < value(best)) {
            present = new Attempt(new SignedFloor(other.signed, other.rung), other.policy);
            standing = value(other.schedule);
            keep(present, other.schedule);
        }
    }

    /** Returns the best plan with its signs and settings, for other threads. */
    public @Nullable Found found() {
        return best == null || bestAttempt == null
                ? null
                : new Found(best, bestAttempt.floor.signed, bestAttempt.floor.rung, bestAttempt.policy);
    }

    private void keep(Attempt attempt, Schedule schedule) {
        if (best == null || value(schedule) <= value(best)) {
            best = schedule;
            bestAttempt = attempt;
        }
    }

    /** With releases, most of a plan has no bearing on the makespan, so the mean tick of delivery counts as well. */
    private double value(Schedule schedule) {
        return problem.minimisesLateness
                ? schedule.lateness
                : schedule.makespan + (hasReleases ? (double) schedule.totalDelivery / problem.deliveries : 0);
    }
}
