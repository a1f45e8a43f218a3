package io.pickroute.internal.format;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Tile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Describes an instance as text: its size, its floor with the cell numbers, its fleet and its items. */
public final class FloorChart {
    private static final int WIDEST_NUMBERED = 120;
    private static final int MOST_LISTED = 20;

    private final Instance instance;
    private final Layout layout;
    private final Map<Cell, Character> marks = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    private FloorChart(Instance instance) {
        this.instance = instance;
        layout = instance.layout();
        instance.items().forEach(item -> marks.put(item.rack(), '*'));
        instance.vehicles()
                .forEach(vehicle -> marks.put(vehicle.start(), layout.tile(vehicle.start()) == Tile.DEPOT ? 'V' : 'v'));
    }

    /** Returns the description. Unless {@code whole}, a wide floor has rulers in place of numbers, and lists are cut. */
    public static String of(Instance instance, boolean whole) {
        FloorChart chart = new FloorChart(instance);
        Layout layout = instance.layout();
        chart.summary();
        int width = Integer.toString(layout.rows() * layout.columns()).length() + 2;
        if (whole || width * layout.columns() <= WIDEST_NUMBERED) {
            chart.numbered(width);
        } else {
            chart.compact();
        }
        chart.out.append("D depot   v vehicle   V vehicle on a depot   # rack   * rack with items   X wall\n");
        chart.lists(whole ? Integer.MAX_VALUE : MOST_LISTED);
        return chart.out.toString();
    }

    private void summary() {
        Rules rules = instance.rules();
        out.append(printable(instance.name()))
                .append(": ")
                .append(count(layout.rows(), "row"))
                .append(", ");
        out.append(count(layout.columns(), "column"))
                .append(", ")
                .append(count(layout.depots().size(), "depot"))
                .append(", ");
        out.append(count(instance.vehicles().size(), "vehicle"))
                .append(", ")
                .append(count(instance.items().size(), "item"));
        out.append("\npick_time ")
                .append(rules.pickTime())
                .append(", drop_time ")
                .append(rules.dropTime())
                .append(", density_limit ");
        rules.densityLimit().ifPresentOrElse(out::append, () -> out.append("none"));
        out.append("\n\n");
    }

    private void numbered(int width) {
        int margin = Integer.toString(layout.rows()).length();
        out.append(" ".repeat(margin + 2));
        for (int column = 1; column <= layout.columns(); column++) {
            out.append(pad(Integer.toString(column), width));
        }
        for (int row = 1; row <= layout.rows(); row++) {
            out.append('\n').append(pad(Integer.toString(row), margin)).append(" |");
            for (int column = 1; column <= layout.columns(); column++) {
                Cell cell = new Cell(row, column);
                out.append(pad((symbol(cell) == '.' ? "" : String.valueOf(symbol(cell))) + layout.number(cell), width));
            }
        }
        out.append("\n\n");
    }

    private void compact() {
        int margin = Integer.toString(layout.rows()).length();
        out.append(" ".repeat(margin + 1));
        for (int column = 10; column <= layout.columns(); column += 10) {
            out.append(pad(Integer.toString(column), 10));
        }
        out.append('\n').append(" ".repeat(margin + 1));
        for (int column = 1; column <= layout.columns(); column++) {
            out.append(column % 10);
        }
        for (int row = 1; row <= layout.rows(); row++) {
            out.append('\n').append(pad(Integer.toString(row), margin)).append(' ');
            for (int column = 1; column <= layout.columns(); column++) {
                out.append(symbol(new Cell(row, column)));
            }
            out.append("  cells ")
                    .append(layout.number(new Cell(row, 1)))
                    .append('-')
                    .append(row * layout.columns());
        }
        out.append("\n\n");
    }

    private void lists(int most) {
        list(
                "vehicles",
                most,
                instance.vehicles(),
                vehicle -> printable(vehicle.id()) + ": starts on " + name(vehicle.start()) + ", capacity "
                        + vehicle.capacity());
        list("items", most, instance.items(), this::describe);
    }

    private <T> void list(String title, int most, List<T> things, Function<T, String> describe) {
        out.append(things.isEmpty() ? "" : "\n" + title + "\n");
        things.stream()
                .limit(most)
                .forEach(thing -> out.append("  ").append(describe.apply(thing)).append('\n'));
        if (things.size() > most) {
            out.append("  and ").append(things.size() - most).append(" more; --all lists them\n");
        }
    }

    private String describe(Item item) {
        StringBuilder text = new StringBuilder(item.id() + ": rack " + name(item.rack()) + ", from ");
        text.append(instance.accessCells(item).stream().map(this::name).collect(Collectors.joining(" or ")));
        item.pickTime().ifPresent(ticks -> text.append(", pick_time ").append(ticks));
        text.append(item.release() == 0 ? "" : ", release " + item.release());
        item.labels()
                .forEach((key, value) ->
                        text.append(", ").append(key).append(' ').append(value));
        return printable(text.toString());
    }

    private char symbol(Cell cell) {
        return marks.getOrDefault(cell, layout.tile(cell).symbol());
    }

    private String name(Cell cell) {
        return layout.number(cell) + " " + cell;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String pad(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
