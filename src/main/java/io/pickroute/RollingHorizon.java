package io.pickroute;

import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.plan.Result;
import io.pickroute.plan.Route;
import io.pickroute.plan.Simulation;
import io.pickroute.plan.Status;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Plays a shift whose items become known at their release, replanning at every renewal that brings new ones. */
final class RollingHorizon {
    /** One part in this many of the time is kept for the run that knows everything. */
    private static final int INFORMED_SHARE = 4;

    private final long began = System.nanoTime();
    private final Instance instance;
    private final SolveOptions options;

    RollingHorizon(Instance instance, SolveOptions options) {
        this.instance = instance;
        this.options = options;
    }

    Simulation play(int every) {
        IntStream seen = instance.items().stream().mapToInt(item -> (item.release() + every - 1) / every * every);
        int[] renewals =
                IntStream.concat(IntStream.of(0), seen).distinct().sorted().toArray();
        Plan plan = new Plan(instance.vehicles().stream()
                .map(vehicle -> new Route(vehicle.id(), List.of(vehicle.start()), List.of()))
                .toList());
        Duration reserve = options.timeLimit().dividedBy(INFORMED_SHARE);
        for (int round = 0; ; round++) {
            int now = renewals[round];
            Result result = renew(plan, now, timeLeft(reserve).dividedBy(renewals.length - round));
            if (result.plan().isEmpty()) {
                return stranded(result, now, round);
            }
            plan = result.plan().get();
            if (round == renewals.length - 1) {
                return againstHindsight(result, renewals.length);
            }
        }
    }

    private Duration timeLeft(Duration reserve) {
        Duration left = options.timeLimit().minus(reserve).minus(elapsed());
        return left.isNegative() ? Duration.ZERO : left;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private Result renew(Plan plan, int now, Duration share) {
        Instance known = instance.withItems(
                instance.items().stream().filter(item -> item.release() <= now).toList());
        Result result = new Replanning(known, plan, now, options.withTimeLimit(share)).solve();
        if (result.status() != Status.UNKNOWN) {
            return result;
        }
        // The shift cannot go on without a plan, so borrow from the later rounds until there is one.
        return new Replanning(known, plan, now, Replanning.untilFirstPlan(options, timeLeft(Duration.ZERO))).solve();
    }

    /**
     * Reports a round without a plan. Every move can be undone, so the fleet can finish its old plan and return to its
     * starts: items that are infeasible from here are infeasible from tick 0 too. The round's bound does not carry over.
     */
    private Simulation stranded(Result round, int now, int plans) {
        String reason = round.status() == Status.INFEASIBLE
                ? round.reason()
                : "no plan was found for the items known at tick " + now;
        return new Simulation(
                restate(round, round.status(), 0, reason, round.notes()), OptionalInt.empty(), plans, Map.of());
    }

    private Simulation againstHindsight(Result driven, int plans) {
        Plan plan = driven.plan().orElseThrow();
        SolveOptions rest = options.withTimeLimit(timeLeft(Duration.ZERO)).withWarmStart(plan);
        Result informed = new Run(instance, rest).solve();
        int bound = informed.lowerBound();
        Status status = driven.makespan().orElseThrow() == bound ? Status.OPTIMAL : Status.FEASIBLE;
        Result result = restate(driven, status, bound, informed.reason(), informed.notes());
        return new Simulation(result, informed.makespan(), plans, leadTimes(plan));
    }

    private Result restate(Result round, Status status, int bound, String reason, List<String> notes) {
        Duration elapsed = elapsed();
        return new Result(
                instance.name(),
                status,
                round.plan(),
                round.makespan(),
                bound,
                reason,
                round.timeUse(),
                List.of(new Progress(elapsed, round.makespan(), bound)),
                notes,
                elapsed);
    }

    private Map<String, Integer> leadTimes(Plan plan) {
        Map<String, Integer> delivered = new HashMap<>();
        for (Route route : plan.routes()) {
            for (Event event : route.events()) {
                if (event instanceof Event.Drop drop) {
                    for (String item : drop.items()) {
                        delivered.put(item, drop.time() + instance.rules().dropTime());
                    }
                }
            }
        }
        Map<String, Integer> leadTimes = new LinkedHashMap<>();
        for (Item item : instance.items()) {
            leadTimes.put(item.id(), Objects.requireNonNull(delivered.get(item.id())) - item.release());
        }
        return leadTimes;
    }
}
