package io.pickroute.internal.carry;

import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Route;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Hands the routes of a plan to the vehicles of another instance. */
final class Handover {
    private Handover() {}

    /**
     * Returns a route for each vehicle, with only the instance's own items, or nothing if items or routes are left over.
     * A route goes to the vehicle on its start, or else to the nearest. A vehicle without one gets just its start.
     */
    static Optional<List<Route>> of(Plan plan, Problem problem) {
        List<Vehicle> fleet = problem.instance.vehicles();
        Set<String> wanted = new HashSet<>();
        problem.instance.items().forEach(item -> wanted.add(item.id()));
        Map<Cell, Integer> byStart = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (Vehicle vehicle : fleet) {
            byStart.put(vehicle.start(), routes.size());
            routes.add(new Route(vehicle.id(), List.of(vehicle.start()), List.of()));
        }
        List<Route> displaced = new ArrayList<>();
        long picks = 0;
        for (Route whole : plan.routes()) {
            Route route = only(wanted, whole);
            picks +=
                    route.events().stream().filter(Event.Pick.class::isInstance).count();
            Integer v = byStart.get(route.cellAt(0));
            if (v != null) {
                routes.set(v, route);
            } else if (!route.events().isEmpty()) {
                displaced.add(route);
            }
        }
        displaced.sort(Comparator.comparingInt(route -> route.events().get(0).time()));
        for (Route route : displaced) {
            Cell first = route.cellAt(route.events().get(0).time());
            Optional<Integer> nearest = IntStream.range(0, fleet.size())
                    .filter(v -> routes.get(v).events().isEmpty())
                    .boxed()
                    .min(Comparator.comparingInt(
                            v -> Grid.cityBlocks(fleet.get(v).start(), first)));
            if (nearest.isEmpty()) {
                return Optional.empty();
            }
            routes.set(nearest.get(), route);
        }
        return picks == wanted.size() ? Optional.of(routes) : Optional.empty();
    }

    private static Route only(Set<String> wanted, Route route) {
        List<Event> events = new ArrayList<>();
        for (Event event : route.events()) {
            if (event instanceof Event.Drop drop) {
                List<String> items =
                        drop.items().stream().filter(wanted::contains).toList();
                if (!items.isEmpty()) {
                    events.add(new Event.Drop(items, drop.time()));
                }
            } else if (wanted.contains(((Event.Pick) event).item())) {
                events.add(event);
            }
        }
        return new Route(route.vehicle(), route.path(), events);
    }
}
