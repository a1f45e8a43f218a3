package io.pickroute.internal.infer;

import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Orders given picks, and any drops, within one stay, so that the vehicle leaves with the least load.
 *
 * <p>When no drop takes time between them, picks in order of release end soonest. Otherwise that still holds among
 * picks of equal length, by exchange; so a dynamic program merges one queue for each length, keeping the earliest end
 * for each progress and load.
 */
final class StayOrder {
    /** Past this many states in one layer the order is given up, as at the time limit, to spare the heap. */
    private static final int MOST_STATES = 200_000;

    /**
     * A service, linked to the one before it.
     *
     * @param before the service before, or null for the start of the route
     * @param item what is picked, or null for a drop
     * @param start the tick at which it starts
     * @param end the tick at which it ends
     * @param load the number of items aboard after it
     */
    record Step(@Nullable Step before, @Nullable Item item, int start, int end, int load) {
        static final Step START = new Step(null, null, 0, 0, 0);
    }

    private record State(List<Integer> taken, int load) {}

    private final Instance instance;
    private final Stay stay;
    private final int capacity;

    StayOrder(Instance instance, Stay stay, int capacity) {
        this.instance = instance;
        this.stay = stay;
        this.capacity = capacity;
    }

    /** Returns the last service after all the picks, or null if they do not fit or the search has been stopped. */
    @Nullable
    Step serve(Step arrival, List<Item> items, Stop stop) {
        List<List<Item>> queues = queues(items);
        Map<State, Step> layer = new LinkedHashMap<>();
        reach(layer, Collections.nCopies(queues.size(), 0), arrival);
        for (int picks = 0; picks < items.size(); picks++) {
            if (layer.size() > MOST_STATES) {
                stop.trigger();
            }
            if (queues.size() > 1 && stop.now()) {
                return null;
            }
            Map<State, Step> next = new LinkedHashMap<>();
            layer.forEach((state, last) -> pickNext(queues, state.taken(), last, next));
            layer = next;
        }
        return layer.values().stream().min(Comparator.comparingInt(Step::load)).orElse(null);
    }

    private List<List<Item>> queues(Collection<Item> items) {
        boolean byLength = stay.canDrop() && instance.rules().dropTime() > 0;
        Map<Integer, List<Item>> queues = new TreeMap<>();
        items.stream()
                .sorted(Comparator.comparingInt(Item::release))
                .forEach(item -> queues.computeIfAbsent(byLength ? instance.pickTime(item) : 0, k -> new ArrayList<>())
                        .add(item));
        return List.copyOf(queues.values());
    }

    private void pickNext(List<List<Item>> queues, List<Integer> taken, Step last, Map<State, Step> next) {
        for (int q = 0; q < queues.size() && last.load() < capacity; q++) {
            if (taken.get(q) < queues.get(q).size()) {
                Item item = queues.get(q).get(taken.get(q));
                int start = Math.max(Math.max(stay.from(), last.end()), item.release());
                int end = start + instance.pickTime(item);
                if (end <= stay.to()) {
                    List<Integer> more = new ArrayList<>(taken);
                    more.set(q, taken.get(q) + 1);
                    reach(next, more, new Step(last, item, start, end, last.load() + 1));
                }
            }
        }
    }

    /** Records a step, and the drop that may follow it. */
    private void reach(Map<State, Step> layer, List<Integer> taken, Step step) {
        layer.merge(new State(taken, step.load()), step, (old, other) -> other.end() < old.end() ? other : old);
        int start = Math.max(stay.from(), step.end());
        int end = start + instance.rules().dropTime();
        if (step.load() > 0 && stay.canDrop() && end <= stay.to()) {
            reach(layer, taken, new Step(step, null, start, end, 0));
        }
    }
}
