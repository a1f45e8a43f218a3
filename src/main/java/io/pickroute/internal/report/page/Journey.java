package io.pickroute.internal.report.page;

import io.pickroute.plan.Event;
import io.pickroute.plan.Route;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** One route, valid or not, read as services and waits. */
final class Journey {
    /** A pick or a drop from one tick to another, with the ids of its items and the load after it. */
    record Service(boolean drop, int from, int to, List<String> items, int load) {}

    /** A stand without service. Of its ticks, {@code held} are not explained by the next item's release. */
    record Wait(Cell cell, int from, int to, int held) {}

    final Route route;
    /** Empty for a vehicle that the instance lacks. */
    final OptionalInt capacity;

    final List<Service> services = new ArrayList<>();
    final List<Wait> waits = new ArrayList<>();
    private int finish;

    Journey(Instance instance, Map<String, Item> items, Route route, OptionalInt capacity) {
        this.route = route;
        this.capacity = capacity;
        List<Event> events = new ArrayList<>(route.events());
        events.removeIf(event -> event.time() < 0);
        events.sort(Comparator.comparingInt(Event::time));
        List<String> aboard = new ArrayList<>();
        int free = 0;
        for (Event event : events) {
            int from = event.time();
            if (event instanceof Event.Pick pick) {
                Item item = items.get(pick.item());
                addWaits(free, from, item == null ? 0 : item.release());
                aboard.add(pick.item());
                int to = after(from, item == null ? 0 : instance.pickTime(item));
                services.add(new Service(false, from, to, List.of(pick.item()), aboard.size()));
            } else {
                addWaits(free, from, 0);
                services.add(
                        new Service(true, from, after(from, instance.rules().dropTime()), List.copyOf(aboard), 0));
                aboard.clear();
            }
            Service service = services.get(services.size() - 1);
            free = Math.max(free, service.to());
            finish = service.items().isEmpty() ? finish : free;
        }
        waits.removeIf(wait -> wait.from() >= finish);
    }

    /** Returns the tick at which it last handles an item: in a valid plan, its last delivery. */
    int finish() {
        return finish;
    }

    int lastTick() {
        return Math.max(finish, route.path().size() - 1);
    }

    /** Returns what stands on the vehicle's disc: its id if that is short, else its place in the fleet. */
    String badge(int index) {
        return route.vehicle().length() <= 3 ? route.vehicle() : Integer.toString(index + 1);
    }

    private static int after(int tick, int duration) {
        return (int) Math.min(Integer.MAX_VALUE, (long) tick + duration);
    }

    /** Adds the stands between two services. It takes no longer than the path is, however late the second is. */
    private void addWaits(int from, int to, int release) {
        int last = route.path().size() - 1;
        int since = from;
        for (int tick = from; tick < Math.min(to, last); tick++) {
            if (!route.cellAt(tick).equals(route.cellAt(tick + 1))) {
                addWait(since, tick, release);
                since = tick + 1;
            }
        }
        addWait(since, to, release);
    }

    private void addWait(int from, int to, int release) {
        if (from < to) {
            waits.add(new Wait(route.cellAt(from), from, to, Math.max(0, to - Math.max(from, release))));
        }
    }
}
