package io.pickroute.internal.report.page;

import io.pickroute.plan.Progress;
import io.pickroute.plan.TimeUse;
import io.pickroute.plan.Violation;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Item;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** A scene as the JSON that the page's script reads; {@code data.d.ts} describes it. */
final class PageData {
    private final Scene scene;
    private final JsonGenerator out;
    private final Map<String, TimeUse> timeUse = new HashMap<>();

    private PageData(Scene scene, JsonGenerator out) {
        this.scene = scene;
        this.out = out;
        scene.timeUse.forEach(use -> timeUse.put(use.vehicle(), use));
    }

    /** Returns ASCII without a {@code <}, so that no name can end the script element that holds it. */
    static String json(Scene scene) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator out = factory.createGenerator(ObjectWriteContext.empty(), text)) {
            new PageData(scene, out).write();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write() {
        out.writeStartObject();
        out.writeStringProperty("name", scene.instance.name());
        out.writeStringProperty("status", scene.status());
        out.writeBooleanProperty("planned", scene.verdict.isPresent());
        optional("makespan", scene.makespan());
        out.writeNumberProperty("end", scene.lastTick());
        scene.claim.ifPresent(this::claim);
        list("notes", scene.notes, out::writeString);
        list("layout", scene.instance.layout().lines(), out::writeString);
        objects("vehicles", IntStream.range(0, scene.journeys.size()).boxed().toList(), this::vehicle);
        objects("items", scene.instance.items(), this::item);
        objects("heat", heat(), spot -> {
            cell("cell", spot.getKey());
            out.writeNumberProperty("ticks", spot.getValue());
        });
        objects("violations", scene.violations(), this::violation);
        out.writeBooleanProperty("moreViolations", scene.hasMoreViolations());
        out.writeEndObject();
    }

    private void claim(Claim claim) {
        out.writeObjectPropertyStart("claim");
        out.writeBooleanProperty("quoted", claim.quoted());
        out.writeNumberProperty("bound", claim.bound());
        out.writeStringProperty("reason", claim.reason());
        seconds(claim.elapsed());
        objects("history", claim.history(), this::progress);
        out.writeEndObject();
    }

    private void progress(Progress progress) {
        seconds(progress.elapsed());
        optional("makespan", progress.makespan());
        out.writeNumberProperty("bound", progress.lowerBound());
    }

    private void vehicle(int index) {
        Journey journey = scene.journeys.get(index);
        out.writeStringProperty("id", journey.route.vehicle());
        out.writeStringProperty("badge", journey.badge(index));
        out.writeStringProperty("fill", Palette.of(index).fill());
        out.writeStringProperty("ink", Palette.of(index).ink());
        optional("capacity", journey.capacity);
        out.writeNumberProperty("finish", journey.finish());
        path(journey.route.path());
        objects("services", journey.services, service -> {
            span(service.from(), service.to());
            out.writeBooleanProperty("drop", service.drop());
            list("items", service.items(), out::writeString);
            out.writeNumberProperty("load", service.load());
        });
        objects("waits", journey.waits, wait -> span(wait.from(), wait.to()));
        TimeUse use = timeUse.get(journey.route.vehicle());
        if (use != null) {
            out.writeObjectPropertyStart("use");
            out.writeNumberProperty("travel", use.travel());
            out.writeNumberProperty("service", use.service());
            out.writeNumberProperty("waiting", use.waiting());
            out.writeNumberProperty("congestion", use.congestion());
            out.writeEndObject();
        }
    }

    /** Writes one letter a tick; the start, and any step that is not to a cell beside, is the next of the jumps. */
    private void path(List<Cell> path) {
        StringBuilder moves = new StringBuilder();
        List<Cell> jumps = new ArrayList<>(path.subList(0, 1));
        for (int tick = 1; tick < path.size(); tick++) {
            Cell from = path.get(tick - 1);
            Cell to = path.get(tick);
            if (to.equals(from) || to.isBeside(from)) {
                moves.append(" U L.R D ".charAt(3 * (to.row() - from.row()) + to.column() - from.column() + 4));
            } else {
                moves.append('J');
                jumps.add(to);
            }
        }
        out.writeStringProperty("moves", moves.toString());
        list("jumps", jumps, this::cell);
    }

    private void item(Item item) {
        out.writeStringProperty("id", item.id());
        cell("rack", item.rack());
        out.writeNumberProperty("release", item.release());
        objects("labels", List.copyOf(item.labels().entrySet()), label -> {
            out.writeStringProperty("name", label.getKey());
            out.writeStringProperty("value", label.getValue());
        });
    }

    /** Returns the cells on which vehicles are held up, with their ticks, the worst first. */
    private List<Map.Entry<Cell, Long>> heat() {
        Map<Cell, Long> ticks = new LinkedHashMap<>();
        for (Journey journey : scene.journeys) {
            for (Journey.Wait wait : journey.waits) {
                if (wait.held() > 0 && scene.instance.layout().contains(wait.cell())) {
                    ticks.merge(wait.cell(), (long) wait.held(), Long::sum);
                }
            }
        }
        return ticks.entrySet().stream()
                .sorted(Map.Entry.<Cell, Long>comparingByValue().reversed())
                .toList();
    }

    private void violation(Violation violation) {
        out.writeStringProperty("rule", violation.rule().toString());
        out.writeNumberProperty("tick", violation.tick());
        violation.cell().ifPresent(cell -> cell("cell", cell));
        list("vehicles", violation.vehicles(), out::writeString);
        out.writeStringProperty("message", violation.message());
    }

    private void span(int from, int to) {
        out.writeNumberProperty("from", from);
        out.writeNumberProperty("to", to);
    }

    private void seconds(Duration elapsed) {
        out.writeNumberProperty("seconds", elapsed.toMillis() / 1e3);
    }

    private void optional(String name, OptionalInt value) {
        value.ifPresent(number -> out.writeNumberProperty(name, number));
    }

    private void cell(String name, Cell cell) {
        out.writeName(name);
        cell(cell);
    }

    private void cell(Cell cell) {
        out.writeArray(new int[] {cell.row(), cell.column()}, 0, 2);
    }

    private <T> void list(String name, List<T> values, Consumer<T> writer) {
        out.writeArrayPropertyStart(name);
        values.forEach(writer);
        out.writeEndArray();
    }

    private <T> void objects(String name, List<T> values, Consumer<T> properties) {
        list(name, values, value -> {
            out.writeStartObject();
            properties.accept(value);
            out.writeEndObject();
        });
    }
}
