package io.pickroute.plan;

import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Vehicle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Judges a plan by the rules alone. It shares no code with any engine. */
public final class Checker {
    /** The most violations of one rule that a verdict lists. */
    public static final int MOST_VIOLATIONS = 1_000;

    private Checker() {}

    /** Returns the plan's makespan and the rules it breaks. A path that ends early waits on its last cell. */
    public static Verdict check(Instance instance, Plan plan) {
        Findings findings = new Findings();
        Map<String, Route> given = new LinkedHashMap<>();
        for (Route route : plan.routes()) {
            if (given.putIfAbsent(route.vehicle(), route) != null) {
                findings.add(Rule.FLEET, 0, route, "has two routes");
            }
        }
        ServiceCheck services = new ServiceCheck(instance, findings);
        List<Route> routes = new ArrayList<>();
        for (Vehicle vehicle : instance.vehicles()) {
            Route route = given.remove(vehicle.id());
            if (route == null) {
                route = new Route(vehicle.id(), List.of(vehicle.start()), List.of());
                findings.add(Rule.FLEET, 0, route, "has no route; an idle vehicle needs at least its start");
            } else if (!route.cellAt(0).equals(vehicle.start())) {
                findings.add(Rule.MOVE, 0, route, "is not on its start " + vehicle.start());
            }
            routes.add(route);
            services.check(vehicle, route);
        }
        for (String stranger : given.keySet()) {
            findings.add(Rule.FLEET, 0, null, List.of(stranger), "the instance has no vehicle " + stranger);
        }
        services.checkAllPicked(plan.lastTick());
        new TrafficCheck(instance, routes, findings).checkThrough(plan.lastTick());
        return new Verdict(services.lastDelivery(), findings.earliestFirst());
    }
}
