package io.pickroute.warehouse;

/**
 * A picker.
 *
 * @param id its name, unique in the instance
 * @param start where it stands at tick 0
 * @param capacity the most items it carries at once
 */
public record Vehicle(String id, Cell start, int capacity) {
    /** Validates the vehicle. */
    public Vehicle {
        if (id.isBlank()) {
            throw new InvalidInstanceException("a vehicle's id is empty");
        }
        InvalidInstanceException.requireWithin("the capacity of vehicle " + id, capacity, 1, Integer.MAX_VALUE);
    }
}
