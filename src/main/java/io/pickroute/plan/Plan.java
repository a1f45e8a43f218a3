package io.pickroute.plan;

import java.util.List;

/**
 * A route for each vehicle. Whether it keeps the rules is for the {@link Checker} to say.
 *
 * @param routes the routes, one a vehicle
 */
public record Plan(List<Route> routes) {
    /** Copies the list. */
    public Plan {
        routes = List.copyOf(routes);
    }

    /** Returns the last tick for which some path gives a cell. */
    public int lastTick() {
        int last = 0;
        for (Route route : routes) {
            last = Math.max(last, route.path().size() - 1);
        }
        return last;
    }
}
