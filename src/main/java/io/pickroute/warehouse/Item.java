package io.pickroute.warehouse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One unit to pick and bring to a depot.
 *
 * @param id its name, unique in the instance
 * @param rack the rack that holds it
 * @param from the one floor cell it is picked from; empty for any floor cell beside the rack
 * @param pickTime the ticks its pick takes; empty for the time in the {@link Rules}
 * @param release the first tick at which its pick may start
 * @param labels the user's own codes, such as a location or an order number, which come back in results
 */
public record Item(
        String id, Cell rack, Optional<Cell> from, OptionalInt pickTime, int release, Map<String, String> labels) {
    /** Validates the item. */
    public Item {
        if (id.isBlank()) {
            throw new InvalidInstanceException("an item's id is empty");
        }
        InvalidInstanceException.requireWithin("pick_time of item " + id, pickTime.orElse(0), 0, Limits.SERVICE_TICKS);
        InvalidInstanceException.requireWithin("the release of item " + id, release, 0, Limits.TICKS);
        labels = labels.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(labels));
    }

    /** Returns an item that is picked from any side of its rack, from tick 0, in the usual pick time. */
    public static Item of(String id, Cell rack) {
        return new Item(id, rack, Optional.empty(), OptionalInt.empty(), 0, Map.of());
    }

    /** Returns this item, picked from the given cell only. */
    public Item withFrom(Cell cell) {
        return new Item(id, rack, Optional.of(cell), pickTime, release, labels);
    }

    /** Returns this item with a pick time of its own. */
    public Item withPickTime(int ticks) {
        return new Item(id, rack, from, OptionalInt.of(ticks), release, labels);
    }

    /** Returns this item, released at the given tick. */
    public Item withRelease(int tick) {
        return new Item(id, rack, from, pickTime, tick, labels);
    }

    /** Returns this item with the given labels. */
    public Item withLabels(Map<String, String> codes) {
        return new Item(id, rack, from, pickTime, release, codes);
    }
}
