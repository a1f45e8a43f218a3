package io.pickroute.internal.replan;

import io.pickroute.plan.Checker;
import io.pickroute.plan.Event;
import io.pickroute.plan.InvalidPlanException;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Route;
import io.pickroute.plan.Rule;
import io.pickroute.plan.Verdict;
import io.pickroute.plan.Violation;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What replanning at a tick cannot change: the paths through that tick, and the services begun before it. */
final class Past {
    /** The routes so far, in the order of the instance's fleet. A path ends with its vehicle's last move. */
    final List<Route> routes;
    /** The tick of the last delivery, counting drops still under way. */
    final int lastDelivery;

    private final Instance instance;
    private final int now;

    /** Cuts the plan, and throws {@link InvalidPlanException} if the instance contradicts what is left. */
    Past(Instance instance, Plan plan, int now) {
        this.instance = instance;
        this.now = now;
        List<Route> cut = new ArrayList<>();
        for (Route route : plan.routes()) {
            cut.add(cut(route));
        }
        lastDelivery = requireConsistent(cut);
        routes = inFleetOrder(instance, cut);
    }

    /** Returns routes, of which there is one for each vehicle, in the order of the instance's fleet. */
    static List<Route> inFleetOrder(Instance instance, List<Route> routes) {
        Map<String, Route> byVehicle = new HashMap<>();
        for (Route route : routes) {
            byVehicle.put(route.vehicle(), route);
        }
        return instance.vehicles().stream()
                .map(vehicle -> Objects.requireNonNull(byVehicle.get(vehicle.id())))
                .toList();
    }

    /** Returns a new list of a route's cells from tick 0 through the given tick. */
    static List<Cell> pathThrough(Route route, int last) {
        List<Cell> path = new ArrayList<>(last + 1);
        for (int tick = 0; tick <= last; tick++) {
            path.add(route.cellAt(tick));
        }
        return path;
    }

    /** Throws {@link InvalidPlanException} unless a valid plan begins with this past. */
    void requireSharedBy(Plan other) {
        List<Route> theirs = inFleetOrder(instance, other.routes());
        List<Violation> differences = new ArrayList<>();
        for (int v = 0; v < routes.size(); v++) {
            Route own = routes.get(v);
            Route route = cut(theirs.get(v));
            if (!own.equals(route)) {
                differences.add(new Violation(
                        own.path().equals(route.path()) ? Rule.SERVICE : Rule.MOVE,
                        now,
                        Optional.of(route.cellAt(now)),
                        List.of(own.vehicle()),
                        own.vehicle() + " has another past in the warm start than in the running plan"));
            }
        }
        if (!differences.isEmpty()) {
            throw new InvalidPlanException(new Verdict(lastDelivery, differences));
        }
    }

    private Route cut(Route route) {
        int lastMove = Math.min(now, route.path().size() - 1);
        while (lastMove > 0 && route.cellAt(lastMove).equals(route.cellAt(lastMove - 1))) {
            lastMove--;
        }
        List<Event> begun =
                route.events().stream().filter(event -> event.time() < now).toList();
        return new Route(route.vehicle(), route.path().subList(0, lastMove + 1), begun);
    }

    /**
     * Has the checker judge the past, and returns its last delivery. The checker dates work never done at the end of
     * the paths, so one more tick of waiting sets that work apart from the faults of the past.
     */
    private int requireConsistent(List<Route> cut) {
        int last = new Plan(cut).lastTick();
        for (Route route : cut) {
            for (Event event : route.events()) {
                last = Math.max(last, event.time());
            }
        }
        List<Route> waiting = new ArrayList<>();
        for (Route route : cut) {
            waiting.add(new Route(route.vehicle(), pathThrough(route, last + 1), route.events()));
        }
        Verdict verdict = Checker.check(instance, new Plan(waiting));
        List<Violation> faults = new ArrayList<>();
        for (Violation violation : verdict.violations()) {
            if (violation.tick() <= last) {
                faults.add(violation);
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidPlanException(new Verdict(verdict.makespan(), faults));
        }
        return verdict.makespan();
    }
}
