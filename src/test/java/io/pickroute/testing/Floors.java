package io.pickroute.testing;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.InvalidInstanceException;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Tile;
import io.pickroute.warehouse.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Instances drawn by hand or filled at random, larger than {@link Cramped}'s. */
public final class Floors {
    private Floors() {}

    /** Returns a drawn floor: a digit is a vehicle of that capacity, and a small letter a rack with that item. */
    public static Instance drawn(Rules rules, String... rows) {
        List<Vehicle> fleet = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length(); column++) {
                char symbol = rows[row].charAt(column);
                Cell cell = new Cell(row + 1, column + 1);
                if (Character.isDigit(symbol)) {
                    fleet.add(new Vehicle("v" + (fleet.size() + 1), cell, symbol - '0'));
                } else if (Character.isLowerCase(symbol)) {
                    items.add(Item.of(String.valueOf(symbol), cell));
                }
            }
            plain.add(rows[row].replaceAll("\\d", ".").replaceAll("[a-z]", "#"));
        }
        return new Instance("drawn", Layout.of(plain), rules, fleet, items);
    }

    /** Returns blocks of one-lane aisles between cross aisles, above the given last rows, which are padded with wall. */
    public static Layout aisles(int aisles, int bays, int blocks, String... foot) {
        List<String> rows = new ArrayList<>(List.of("...".repeat(aisles)));
        for (int block = 0; block < blocks; block++) {
            rows.addAll(Collections.nCopies(bays, "#.#".repeat(aisles)));
            rows.add("...".repeat(aisles));
        }
        for (String row : foot) {
            rows.add(row + "X".repeat(3 * aisles - row.length()));
        }
        return Layout.of(rows);
    }

    /** Returns a layout with vehicles and items on random cells. Items are picked from any side. */
    public static Instance filled(Layout layout, Rules rules, int vehicles, int capacity, int items, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Cell> cells = IntStream.rangeClosed(1, layout.rows() * layout.columns())
                .mapToObj(layout::cell)
                .toList();
        List<Cell> floor = cells.stream().filter(layout::isFloor).toList();
        List<Cell> racks = cells.stream()
                .filter(cell -> layout.tile(cell) == Tile.RACK
                        && !layout.floorBeside(cell).isEmpty())
                .toList();
        List<Vehicle> fleet = new ArrayList<>();
        while (fleet.size() < vehicles) {
            fleet.add(new Vehicle("v" + (fleet.size() + 1), floor.get(random.nextInt(floor.size())), capacity));
            try {
                fleet = new ArrayList<>(new Instance("starts", layout, rules, fleet, List.of()).vehicles());
            } catch (InvalidInstanceException tooClose) {
                fleet.remove(fleet.size() - 1);
            }
        }
        List<Item> picks = IntStream.rangeClosed(1, items)
                .mapToObj(i -> Item.of("i" + i, racks.get(random.nextInt(racks.size()))))
                .toList();
        return new Instance("filled-" + seed, layout, rules, fleet, picks);
    }
}
