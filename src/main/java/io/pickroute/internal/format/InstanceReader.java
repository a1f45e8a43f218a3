package io.pickroute.internal.format;

import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.InvalidInstanceException;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Limits;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads an instance. */
public final class InstanceReader {
    private InstanceReader() {}

    /** Reads a YAML or JSON instance. */
    public static Instance read(Path file) {
        Faults faults = new Faults(file);
        try {
            Fields top = Fields.of(Document.parse(TextFile.read(file), 3_000_000), "the instance", List.of("version", "name", "layout", "rules", "vehicles", "items"), faults);
            Layout layout = Layout.of(top.get("layout").text("layout").lines().map(Words::trim).toList());
            Rules rules = Rules.DEFAULT;
            if (top.has("rules")) {
                Fields given = Fields.of(top.get("rules"), "rules", List.of("pick_time", "drop_time", "density_limit"), faults);
                boolean none = given.has("density_limit") && given.get("density_limit").is("none");
                rules = new Rules(given.integer("pick_time", 0, Limits.SERVICE_TICKS).orElse(1), given.integer("drop_time", 0, Limits.SERVICE_TICKS).orElse(0),
                        none ? OptionalInt.empty() : OptionalInt.of(given.integer("density_limit", 1, Integer.MAX_VALUE).orElse(3)));
            }
            List<Vehicle> fleet = FleetReader.read(top.get("vehicles"), layout, rules, faults);
            List<Item> items = new ArrayList<>();
            Ids ids = new Ids("item", top.list("items"));
            for (Node node : top.list("items")) {
                Fields item = Fields.of(node, "an item", List.of("id", "rack", "from", "pick_time", "release"), faults);
                items.add(new Item(ids.of(item, items.size() + 1), Cells.within(item.get("rack"), "rack", layout),
                        item.has("from") ? Optional.of(Cells.within(item.get("from"), "from", layout)) : Optional.empty(),
                        item.integer("pick_time", 0, Limits.SERVICE_TICKS), item.integer("release", 0, Limits.TICKS).orElse(0), Map.of()));
            }
            faults.throwIfAny();
            return new Instance(top.text("name", TextFile.stem(file)), layout, rules, fleet, items);
        } catch (Mistake mistake) {
            throw faults.fatal(mistake);
        } catch (InvalidInstanceException e) {
            throw faults.fatal(new Mistake(0, e));
        }
    }
}
