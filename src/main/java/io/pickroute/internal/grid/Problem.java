package io.pickroute.internal.grid;

import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Vehicle;
import java.util.List;

/**
 * What an engine solves: an instance in primitive arrays, by vehicle and by item. The arrays are shared: never write to
 * them.
 *
 * <p>The rest of a running shift is a problem too, with its ticks counted from the moment of replanning. Then a vehicle
 * may still be serving ({@link #ready}) or have items aboard ({@link #load}), and a drop may be under way
 * ({@link #settled}). Every engine and bound honours all three.
 */
public final class Problem {
    /** A density limit that cannot bind: a cell and its neighbours hold at most five vehicles. */
    public static final int NO_DENSITY_LIMIT = 5;

    /** The vehicles and the items still to pick, in the order of the arrays. */
    public final Instance instance;

    public final Grid grid;
    public final int dropTime;
    /** The density limit, at most {@link #NO_DENSITY_LIMIT}. */
    public final int density;

    public final int vehicles;
    public final int[] start;
    public final int[] capacity;
    /** The vehicle stays on its start through this tick, and starts no service before it. */
    public final int[] ready;
    /** The number of items aboard at tick 0. They take up capacity, and their delivery counts for the makespan. */
    public final int[] load;
    /** The tick of the last delivery already under way: no makespan is smaller. */
    public final int settled;

    public final int items;
    public final int[][] access;
    public final int[] pickTime;
    public final int[] release;

    /** Describes a shift in progress; the instance gives the present cells as starts, and the items not yet picked. */
    public Problem(Instance instance, int[] ready, int[] load, int settled) {
        this.instance = instance;
        this.ready = ready.clone();
        this.load = load.clone();
        this.settled = settled;
        grid = new Grid(instance.layout());
        dropTime = instance.rules().dropTime();
        density = Math.min(NO_DENSITY_LIMIT, instance.rules().densityLimit().orElse(NO_DENSITY_LIMIT));
        List<Vehicle> fleet = instance.vehicles();
        vehicles = fleet.size();
        items = instance.items().size();
        start = new int[vehicles];
        capacity = new int[vehicles];
        for (int v = 0; v < vehicles; v++) {
            start[v] = grid.index(fleet.get(v).start());
            // Room beyond everything there is to carry changes nothing, and could overflow sums.
            capacity[v] = Math.min(fleet.get(v).capacity(), Math.max(1, items + load[v]));
        }
        access = new int[items][];
        pickTime = new int[items];
        release = new int[items];
        for (int i = 0; i < items; i++) {
            Item item = instance.items().get(i);
            access[i] = grid.indices(instance.accessCells(item));
            pickTime[i] = instance.pickTime(item);
            release[i] = item.release();
        }
    }

    /** Returns the problem of planning an instance from tick 0. */
    public static Problem of(Instance instance) {
        int[] none = new int[instance.vehicles().size()];
        return new Problem(instance, none, none, 0);
    }
}
