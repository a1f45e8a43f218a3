package io.pickroute;

import io.pickroute.internal.anneal.Annealing;
import io.pickroute.internal.bound.Bounds;
import io.pickroute.internal.grid.Plans;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.TimeAccount;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import io.pickroute.plan.Checker;
import io.pickroute.plan.Deliveries;
import io.pickroute.plan.InvalidPlanException;
import io.pickroute.plan.ObjectiveValue;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.plan.Result;
import io.pickroute.plan.Status;
import io.pickroute.plan.Verdict;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Limits;
import io.pickroute.warehouse.Objective;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run, from its options to its checked result. The clock starts when it is made. */
final class Run {
    private final long began = System.nanoTime();
    private final Instance instance;
    private final SolveOptions options;
    private final Stop stop;
    private final long limitNanos;
    private final List<Progress> history = new ArrayList<>();

    Run(Instance instance, SolveOptions options) {
        this.instance = instance;
        this.options = options;
        Thread caller = Thread.currentThread();
        stop = Stop.after(options.timeLimit()).or(options.cancel()).or(caller::isInterrupted);
        limitNanos = stop.remainingNanos();
    }

    /** Plans the instance from tick 0. */
    Result solve() {
        Problem problem = Problem.of(instance);
        Schedule warm = null;
        if (options.warmStart().isPresent()) {
            Verdict verdict = Checker.check(instance, options.warmStart().get());
            if (!verdict.isValid()) {
                throw new InvalidPlanException(verdict);
            }
            warm = Plans.toSchedule(problem, options.warmStart().get());
        }
        return solve(problem, 0, warm, null, schedule -> Plans.toPlan(problem, schedule));
    }

    /**
     * Solves a problem whose tick 0 is the instance's tick {@code origin}.
     *
     * @param warm a valid schedule to start from
     * @param draft a schedule that serves only some of the items, for the annealer to complete
     * @param toPlan turns a schedule into a whole plan of the instance
     */
    Result solve(
            Problem problem,
            int origin,
            @Nullable Schedule warm,
            @Nullable Schedule draft,
            Function<Schedule, Plan> toPlan) {
        int horizon = options.horizon().isPresent() ? options.horizon().getAsInt() - origin : Incumbent.NONE;
        Incumbent incumbent = new Incumbent(problem, horizon, changed -> report(problem, changed, origin));
        if (warm != null) {
            incumbent.offer(warm);
        }
        TimeReserve reserve = new TimeReserve(problem, limitNanos);
        Bounds.raise(problem, incumbent, stop);
        if (incumbent.bound() > Limits.TICKS - origin && !incumbent.isClosed()) {
            incumbent.note("no plan can end by tick " + Limits.TICKS
                    + ", which is the limit on ticks; let a tick stand for a longer time");
        } else if (!incumbent.isClosed()) {
            search(problem, incumbent, draft, reserve);
        }
        Schedule best = incumbent.best();
        if (best == null || best.makespan > horizon) {
            return withoutPlan(problem, incumbent, origin);
        }
        if (!isBaseline()) {
            boolean isOver = stop.now();
            Stop polish = Stop.after(Duration.ofNanos(reserve.polish(
                    best.makespan,
                    isOver ? 0 : stop.remainingNanos(),
                    options.iterations().isPresent())));
            best = Annealing.tidy(problem, best, isOver ? polish : polish.or(options.cancel()));
            incumbent.offer(best);
        }
        return withPlan(problem, toPlan.apply(best), origin + best.makespan, incumbent, origin);
    }

    /** Runs the engine, and leaves time to polish, check and write its plan. */
    private void search(Problem problem, Incumbent incumbent, @Nullable Schedule draft, TimeReserve reserve) {
        Stop whole = stop.or(incumbent::isClosed);
        Effort effort = new Effort(
                whole.leaving(() -> reserve.afterSearch(incumbent.best() == null ? 0 : incumbent.makespan())),
                options.seed(),
                options.threads(),
                options.iterations().orElse(Effort.UNLIMITED));
        if (isBaseline()) {
            Baselines.run(problem, incumbent, effort, options);
        } else {
            new Portfolio(problem, incumbent, effort, draft).run(options.engine(), whole);
        }
    }

    /** Returns whether the engine exists for comparison, so that its plan must stay as it made it. */
    private boolean isBaseline() {
        return switch (options.engine()) {
            case AUTO, EXACT, ANNEAL, CHOCO -> false;
            default -> true;
        };
    }

    private void report(Problem problem, Incumbent incumbent, int origin) {
        if (incumbent.bound() != Incumbent.NONE) {
            OptionalInt makespan =
                    incumbent.best() == null ? OptionalInt.empty() : OptionalInt.of(origin + incumbent.makespan());
            Progress progress =
                    new Progress(elapsed(), makespan, origin + incumbent.bound(), objective(problem, incumbent));
            history.add(progress);
            options.listener().accept(progress);
        }
    }

    private Result withPlan(Problem problem, Plan plan, int makespan, Incumbent incumbent, int origin) {
        Verdict verdict = Checker.check(instance, plan);
        if (!verdict.isValid() || verdict.makespan() != makespan) {
            throw new IllegalStateException("the checker rejects our plan of makespan " + makespan + ": " + verdict);
        }
        if (problem.minimisesLateness
                && Deliveries.of(instance, plan).lateness() != problem.settledLateness + incumbent.lateness()) {
            throw new IllegalStateException("our plan does not have the lateness that its engine claims");
        }
        return new Result(
                instance.name(),
                incumbent.isClosed() ? Status.OPTIMAL : Status.FEASIBLE,
                Optional.of(plan),
                OptionalInt.of(makespan),
                origin + incumbent.bound(),
                incumbent.reason(),
                TimeAccount.of(instance, plan),
                history,
                incumbent.notes(),
                elapsed(),
                objective(problem, incumbent),
                Optional.of(incumbent.source().toString()));
    }

    private Result withoutPlan(Problem problem, Incumbent incumbent, int origin) {
        int lastBound =
                history.isEmpty() ? origin : history.get(history.size() - 1).lowerBound();
        return new Result(
                instance.name(),
                incumbent.isClosed() ? Status.INFEASIBLE : Status.UNKNOWN,
                Optional.empty(),
                OptionalInt.empty(),
                lastBound,
                incumbent.reason(),
                List.of(),
                history,
                incumbent.notes(),
                elapsed(),
                objective(problem, incumbent),
                Optional.of(incumbent.source().toString()));
    }

    private static Optional<ObjectiveValue> objective(Problem problem, Incumbent incumbent) {
        if (!problem.minimisesLateness) {
            return Optional.empty();
        }
        long lateness = incumbent.lateness();
        OptionalLong value =
                lateness == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(problem.settledLateness + lateness);
        return Optional.of(
                new ObjectiveValue(Objective.LATENESS, value, problem.settledLateness + incumbent.latenessBound()));
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
