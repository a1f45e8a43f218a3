package io.pickroute.plan;

import io.pickroute.warehouse.Cell;
import java.util.List;
import java.util.Optional;

/**
 * One place where a plan breaks a rule.
 *
 * @param rule the rule
 * @param tick when; for something never done, the plan's last tick
 * @param cell where; empty only for a route of a vehicle that the instance lacks
 * @param vehicles the ids of the vehicles involved
 * @param message what happened, as a sentence without tick and cell
 */
public record Violation(Rule rule, int tick, Optional<Cell> cell, List<String> vehicles, String message) {
    /** Copies the list. */
    public Violation {
        vehicles = List.copyOf(vehicles);
    }

    @Override
    public String toString() {
        return rule + " at tick " + tick + (cell.isPresent() ? ", cell " + cell.get() : "") + ": " + message;
    }
}
