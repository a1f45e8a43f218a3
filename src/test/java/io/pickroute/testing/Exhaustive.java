package io.pickroute.testing;

import io.pickroute.internal.grid.Problem;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Tile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The reference for every engine and bound: breadth-first search over the joint state of all vehicles, straight from
 * the rules. It takes up to 4 vehicles and 7 items on 64 cells, with services of up to 7 ticks.
 */
public final class Exhaustive {
    private static final int BITS = 13;
    private static final int CELL = 0;
    private static final int BUSY = 1;
    private static final int LOAD = 2;
    private static final int DROPPING = 3;

    private final Instance instance;
    private final Lifted lifted;
    private final Layout layout;
    private final int fleet;
    private final int[][] around;
    private final Set<Long> seen = new HashSet<>();
    private List<Long> next = new ArrayList<>();

    /** The rules that no instance can switch off, but this search can. */
    public enum Lifted {
        NOTHING,
        CELL,
        SWAP
    }

    private Exhaustive(Instance instance, Lifted lifted) {
        this.lifted = lifted;
        this.instance = instance;
        layout = instance.layout();
        fleet = instance.vehicles().size();
        around = new int[layout.rows() * layout.columns()][];
        if (fleet > 4 || instance.items().size() > 7 || around.length > 64) {
            throw new IllegalArgumentException("too large for exhaustive search");
        }
        for (int at = 0; at < around.length; at++) {
            List<Cell> cells = new ArrayList<>(layout.floorBeside(layout.cell(at + 1)));
            cells.add(layout.cell(at + 1));
            around[at] =
                    cells.stream().mapToInt(cell -> layout.number(cell) - 1).toArray();
        }
    }

    /** Returns the least makespan, or nothing if there is no plan. */
    public static OptionalInt optimum(Instance instance) {
        return optimum(Problem.of(instance));
    }

    /** Returns the least makespan of a shift that may be in progress, or nothing if there is no plan. */
    public static OptionalInt optimum(Problem problem) {
        OptionalInt found = new Exhaustive(problem.instance, Lifted.NOTHING).search(problem.ready, problem.load);
        return found.isPresent() ? OptionalInt.of(Math.max(found.getAsInt(), problem.settled)) : found;
    }

    /** Returns the least makespan if one rule did not hold. */
    public static OptionalInt optimumWithout(Lifted rule, Instance instance) {
        int[] none = new int[instance.vehicles().size()];
        return new Exhaustive(instance, rule).search(none, none);
    }

    private OptionalInt search(int[] ready, int[] load) {
        int[][] first = new int[fleet][];
        for (int v = 0; v < fleet; v++) {
            first[v] = new int[] {layout.number(instance.vehicles().get(v).start()) - 1, ready[v], load[v], 0};
        }
        int lastRelease =
                instance.items().stream().mapToInt(Item::release).max().orElse(0);
        visit(pack(first, (1 << instance.items().size()) - 1));
        for (int tick = 0; !next.isEmpty(); tick++) {
            List<Long> layer = startServices(tick);
            if (layer.stream().anyMatch(this::isDone)) {
                return OptionalInt.of(tick);
            }
            if (tick < lastRelease) {
                seen.clear();
            }
            next = new ArrayList<>();
            for (long state : layer) {
                int[][] before = unpack(state);
                move(before, new int[fleet][], 0, waiting(state));
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the tick's states together with all that starting services makes of them. */
    private List<Long> startServices(int tick) {
        Deque<Long> open = new ArrayDeque<>(next);
        List<Long> layer = next;
        while (!open.isEmpty()) {
            long state = open.pop();
            int known = layer.size();
            for (int v = 0; v < fleet; v++) {
                serve(state, v, tick);
            }
            open.addAll(layer.subList(known, layer.size()));
        }
        return layer;
    }

    private void serve(long state, int v, int tick) {
        int[][] vehicles = unpack(state);
        int[] own = vehicles[v];
        if (own[BUSY] > 0) {
            return;
        }
        Cell here = layout.cell(own[CELL] + 1);
        if (own[LOAD] > 0 && layout.tile(here) == Tile.DEPOT) {
            int time = instance.rules().dropTime();
            vehicles[v] = new int[] {own[CELL], time, 0, time > 0 ? 1 : 0};
            visit(pack(vehicles, waiting(state)));
        }
        for (int i = 0; i < instance.items().size(); i++) {
            Item item = instance.items().get(i);
            if ((waiting(state) >> i & 1) == 1
                    && own[LOAD] < instance.vehicles().get(v).capacity()
                    && tick >= item.release()
                    && here.isBeside(item.rack())
                    && item.from().orElse(here).equals(here)) {
                vehicles[v] = new int[] {own[CELL], instance.pickTime(item), own[LOAD] + 1, 0};
                visit(pack(vehicles, waiting(state) & ~(1 << i)));
            }
        }
    }

    private void move(int[][] before, int[][] after, int v, int waiting) {
        if (v == fleet) {
            if (isSparse(after)) {
                visit(pack(after, waiting));
            }
            return;
        }
        int[] own = before[v];
        for (int cell : own[BUSY] > 0 ? new int[] {own[CELL]} : around[own[CELL]]) {
            boolean free = true;
            for (int w = 0; w < v; w++) {
                free &= lifted == Lifted.CELL || after[w][CELL] != cell;
                free &= lifted == Lifted.SWAP
                        || cell == own[CELL]
                        || before[w][CELL] != cell
                        || after[w][CELL] != own[CELL];
            }
            if (free) {
                int busy = Math.max(0, own[BUSY] - 1);
                after[v] = new int[] {cell, busy, own[LOAD], busy > 0 ? own[DROPPING] : 0};
                move(before, after, v + 1, waiting);
            }
        }
    }

    private boolean isSparse(int[][] vehicles) {
        int limit = instance.rules().densityLimit().orElse(fleet);
        int[] crowd = new int[around.length];
        for (int[] vehicle : vehicles) {
            for (int centre : around[vehicle[CELL]]) {
                if (++crowd[centre] > limit) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isDone(long state) {
        return waiting(state) == 0
                && Arrays.stream(unpack(state)).allMatch(vehicle -> vehicle[LOAD] == 0 && vehicle[DROPPING] == 0);
    }

    private void visit(long state) {
        if (seen.add(state * 0x9E3779B97F4A7C15L)) { // an odd factor keeps states apart and spreads their hashes
            next.add(state);
        }
    }

    private int waiting(long state) {
        return (int) (state >> (BITS * fleet));
    }

    private long pack(int[][] vehicles, int waiting) {
        long state = waiting;
        for (int[] vehicle : vehicles) {
            if (vehicle[BUSY] > 7 || vehicle[LOAD] > 7) {
                throw new IllegalArgumentException("too large for exhaustive search");
            }
            state = state << BITS | vehicle[CELL] | vehicle[BUSY] << 6 | vehicle[LOAD] << 9 | vehicle[DROPPING] << 12;
        }
        return state;
    }

    private int[][] unpack(long state) {
        int[][] vehicles = new int[fleet][];
        for (int v = 0; v < fleet; v++) {
            int bits = (int) (state >> (BITS * (fleet - 1 - v)));
            vehicles[v] = new int[] {bits & 63, bits >> 6 & 7, bits >> 9 & 7, bits >> 12 & 1};
        }
        return vehicles;
    }
}
