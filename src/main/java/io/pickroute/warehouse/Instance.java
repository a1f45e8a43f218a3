package io.pickroute.warehouse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A whole problem: the floor, the rules, the fleet and the items.
 *
 * @param name what results call it
 * @param layout the floor
 * @param rules the service times and the density limit
 * @param vehicles the fleet, at least one
 * @param items what to pick
 */
public record Instance(String name, Layout layout, Rules rules, List<Vehicle> vehicles, List<Item> items) {
    /**
     * Validates the instance.
     *
     * @throws InvalidInstanceException if an id repeats, a start breaks a rule, or an item cannot be picked from
     *     anywhere
     */
    public Instance {
        vehicles = List.copyOf(vehicles);
        items = List.copyOf(items);
        InvalidInstanceException.requireWithin("the number of vehicles", vehicles.size(), 1, Limits.VEHICLES);
        InvalidInstanceException.requireWithin("the number of items", items.size(), 0, Limits.ITEMS);
        validateFleet(layout, rules, vehicles);
        Set<String> ids = new HashSet<>();
        for (Item item : items) {
            require(ids.add(item.id()), "two items have the id " + item.id());
            validateItem(layout, item);
        }
    }

    /** Returns the cells on which a vehicle may stand to pick the item. */
    public List<Cell> accessCells(Item item) {
        return item.from().isPresent() ? List.of(item.from().get()) : layout.floorBeside(item.rack());
    }

    /** Returns the ticks that the item's pick takes. */
    public int pickTime(Item item) {
        return item.pickTime().orElse(rules.pickTime());
    }

    /** Returns the same floor, rules and fleet with other items. */
    public Instance withItems(List<Item> others) {
        return new Instance(name, layout, rules, vehicles, others);
    }

    private static void validateFleet(Layout layout, Rules rules, List<Vehicle> vehicles) {
        Set<String> ids = new HashSet<>();
        Map<Cell, String> standing = new HashMap<>();
        Map<Cell, List<String>> crowds = new HashMap<>();
        int limit = rules.densityLimit().orElse(Integer.MAX_VALUE);
        for (Vehicle vehicle : vehicles) {
            String id = vehicle.id();
            Cell start = vehicle.start();
            require(ids.add(id), "two vehicles have the id " + id);
            require(layout.isFloor(start), "vehicle " + id + " starts on " + start + ", which is not a floor cell");
            String other = standing.put(start, id);
            require(other == null, "vehicles " + other + " and " + id + " both start on " + start);
            List<Cell> centres = new ArrayList<>(layout.floorBeside(start));
            centres.add(start);
            for (Cell centre : centres) {
                List<String> crowd = crowds.computeIfAbsent(centre, cell -> new ArrayList<>());
                crowd.add(id);
                require(
                        crowd.size() <= limit,
                        "vehicles " + String.join(", ", crowd) + " start on or beside " + centre
                                + ", more than the density limit of " + limit);
            }
        }
    }

    private static void validateItem(Layout layout, Item item) {
        String subject = "item " + item.id() + " lies on " + item.rack();
        require(layout.tile(item.rack()) == Tile.RACK, subject + ", which is not a rack");
        List<Cell> beside = layout.floorBeside(item.rack());
        require(!beside.isEmpty(), subject + ", a rack with no floor beside it");
        if (item.from().isPresent()) {
            Cell from = item.from().get();
            require(beside.contains(from), subject + " and is picked from " + from + ", which is not floor beside it");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInstanceException(otherwise);
        }
    }
}
