package io.pickroute.plan;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Limits;
import io.pickroute.warehouse.Tile;
import io.pickroute.warehouse.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pick, drop, service and capacity rules. */
final class ServiceCheck {
    private final Instance instance;
    private final Findings findings;
    private final Map<String, Item> items = new HashMap<>();
    private final Set<String> picked = new HashSet<>();
    private int lastDelivery;

    ServiceCheck(Instance instance, Findings findings) {
        this.instance = instance;
        this.findings = findings;
        for (Item item : instance.items()) {
            items.put(item.id(), item);
        }
    }

    int lastDelivery() {
        return lastDelivery;
    }

    void check(Vehicle vehicle, Route route) {
        List<String> aboard = new ArrayList<>();
        int free = 0;
        for (Event event : route.events()) {
            int time = event.time();
            if (time < 0 || time > Integer.MAX_VALUE - Limits.SERVICE_TICKS) {
                findings.add(Rule.SERVICE, 0, route, "has a service at the impossible tick " + time);
                continue;
            }
            if (time < free) {
                findings.add(Rule.SERVICE, time, route, "starts a service before the last one ends at tick " + free);
            }
            if (event instanceof Event.Pick pick) {
                free = Math.max(free, checkPick(route, pick));
                aboard.add(pick.item());
                if (aboard.size() > vehicle.capacity()) {
                    String deed = "carries " + aboard.size() + " items, but its capacity is " + vehicle.capacity();
                    findings.add(Rule.CAPACITY, time, route, deed);
                }
            } else if (event instanceof Event.Drop drop) {
                free = Math.max(free, checkDrop(route, drop, aboard));
                aboard.clear();
            }
        }
        if (!aboard.isEmpty()) {
            findings.add(Rule.DROP, Math.max(free, route.path().size() - 1), route, "never delivers " + list(aboard));
        }
    }

    void checkAllPicked(int lastTick) {
        for (Item item : instance.items()) {
            if (!picked.contains(item.id())) {
                findings.add(Rule.PICK, lastTick, item.rack(), List.of(), "nobody picks " + item.id());
            }
        }
    }

    /** Returns the tick at which the pick ends. */
    private int checkPick(Route route, Event.Pick pick) {
        int time = pick.time();
        Item item = items.get(pick.item());
        if (item == null) {
            findings.add(Rule.PICK, time, route, "picks " + pick.item() + ", which the instance lacks");
            return time;
        }
        if (!picked.add(item.id())) {
            findings.add(Rule.PICK, time, route, "picks " + item.id() + ", which is picked twice");
        }
        if (time < item.release()) {
            findings.add(
                    Rule.PICK, time, route, "picks " + item.id() + " before its release at tick " + item.release());
        }
        List<Cell> access = instance.accessCells(item);
        if (!access.contains(route.cellAt(time))) {
            findings.add(Rule.PICK, time, route, "picks " + item.id() + " away from its access cells " + access);
        }
        int end = time + instance.pickTime(item);
        checkStill(Rule.PICK, route, time, end);
        return end;
    }

    /** Returns the tick at which the drop ends. */
    private int checkDrop(Route route, Event.Drop drop, List<String> aboard) {
        int time = drop.time();
        if (instance.layout().tile(route.cellAt(time)) != Tile.DEPOT) {
            findings.add(Rule.DROP, time, route, "drops away from a depot");
        }
        if (drop.items().size() != aboard.size() || !new HashSet<>(drop.items()).equals(new HashSet<>(aboard))) {
            findings.add(Rule.DROP, time, route, "drops " + list(drop.items()) + " but carries " + list(aboard));
        }
        int end = time + instance.rules().dropTime();
        checkStill(Rule.DROP, route, time, end);
        if (!aboard.isEmpty()) {
            lastDelivery = Math.max(lastDelivery, end);
        }
        return end;
    }

    private void checkStill(Rule rule, Route route, int from, int through) {
        for (int tick = from + 1; tick <= through && tick < route.path().size(); tick++) {
            if (!route.cellAt(tick).equals(route.cellAt(from))) {
                findings.add(rule, tick, route, "moves during a " + rule + " that holds it through tick " + through);
                return;
            }
        }
    }

    private static String list(List<String> ids) {
        return ids.isEmpty() ? "nothing" : String.join(", ", ids);
    }
}
