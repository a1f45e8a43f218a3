package io.pickroute.plan;

import io.pickroute.warehouse.Cell;
import java.util.List;

/**
 * What one vehicle does.
 *
 * @param vehicle the vehicle's id
 * @param path its cell at each tick from 0; after the last it waits there
 * @param events its picks and drops, in order
 */
public record Route(String vehicle, List<Cell> path, List<Event> events) {
    /** Copies the lists, and requires at least the cell at tick 0. */
    public Route {
        path = List.copyOf(path);
        events = List.copyOf(events);
        if (path.isEmpty()) {
            throw new IllegalArgumentException("the path of " + vehicle + " is empty; it needs its cell at tick 0");
        }
    }

    /** Returns the vehicle's cell at a tick, which may lie past the end of the path. */
    public Cell cellAt(int tick) {
        return path.get(Math.min(tick, path.size() - 1));
    }
}
