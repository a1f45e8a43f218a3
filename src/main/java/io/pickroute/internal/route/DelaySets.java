package io.pickroute.internal.route;

import io.pickroute.internal.grid.Grid;
import java.util.Arrays;

/**
 * The states of the {@link BitParallelSearch}. A node is a cell on a leg. For each layer, which is a number of conflicts, one word
 * holds the delays with which the vehicle can be there: the ticks that it has lost against its way on an empty floor.
 */
final class DelaySets {
    static final int NONE = -1;
    static final int LAYERS = 6;

    /** By leg, its first node; {@link #following} chains the others. */
    int[] first = {};

    int[] following = new int[64];
    int[] cell = new int[64];
    /** By node, the tick that a delay of 0 stands for. */
    int[] origin = new int[64];
    /** By node, the fewest ticks that the way there from the beginning of its leg is known to lose by steps alone. */
    int[] detour = new int[64];
    /** By node, the delays at which its cell is blocked. */
    long[] blocked = new long[64];
    /** By node and layer, the delays reached. */
    long[] reached = new long[64 * LAYERS];
    /** The tick at which the last service ends with no delay. */
    int earliest;
    /** The largest delay allowed, less than 64. */
    int slack;

    private final int cells;
    private final Legs legs;
    private final ReservationTable table;
    /** By leg and cell, its node, if that node's {@link #place} says the same. So nothing has to be cleared. */
    private int[] index = {};

    private int[] place = new int[64];
    private int size;

    DelaySets(Grid grid, Legs legs, ReservationTable table) {
        this.legs = legs;
        this.table = table;
        cells = grid.size;
    }

    /** Forgets all nodes, for the segment that the legs hold. */
    void clear(Segment segment, int deadline) {
        if (first.length <= legs.count()) {
            first = new int[legs.count() + 1];
            index = new int[first.length * cells];
        }
        Arrays.fill(first, 0, legs.count() + 1, NONE);
        size = 0;
        earliest = segment.tick() + legs.timeLeft(0, segment.cell());
        slack = Math.min(Long.SIZE - 1, deadline - earliest);
    }

    /** Returns the node of a cell on a leg, or {@link #NONE}. */
    int find(int leg, int onCell) {
        int at = leg * cells + onCell;
        int node = index[at];
        return node < size && place[node] == at ? node : NONE;
    }

    /** Returns the node of a cell on a leg, which is made if need be. */
    int get(int leg, int onCell) {
        int node = find(leg, onCell);
        return node != NONE ? node : add(leg, onCell);
    }

    private int add(int leg, int onCell) {
        if (size == place.length) {
            following = Arrays.copyOf(following, 2 * size);
            place = Arrays.copyOf(place, 2 * size);
            cell = Arrays.copyOf(cell, 2 * size);
            origin = Arrays.copyOf(origin, 2 * size);
            detour = Arrays.copyOf(detour, 2 * size);
            blocked = Arrays.copyOf(blocked, 2 * size);
            reached = Arrays.copyOf(reached, 2 * size * LAYERS);
        }
        int node = size++;
        place[node] = leg * cells + onCell;
        index[place[node]] = node;
        cell[node] = onCell;
        origin[node] = earliest - (leg < legs.count() ? legs.timeLeft(leg, onCell) : 0);
        detour[node] = Grid.FAR;
        blocked[node] = table.blockedFrom(onCell, origin[node]);
        for (int layer = 0; layer < LAYERS; layer++) {
            reached[node * LAYERS + layer] = 0;
        }
        following[node] = first[leg];
        first[leg] = node;
        return node;
    }

    /** Returns whether the vehicle can be on a node at a tick within a layer, which may be negative. */
    boolean has(int node, int layer, int tick) {
        int delay = tick - origin[node];
        return layer >= 0 && delay >= 0 && delay <= slack && (reached[node * LAYERS + layer] >>> delay & 1) != 0;
    }

    /** Returns the delays with which a leg's service can begin on a node, and end within a layer. */
    long served(int leg, int node, int layer) {
        int early = legs.release(leg) - origin[node];
        long starts = early >= Long.SIZE ? 0 : reached[node * LAYERS + layer] & -1L << Math.max(0, early);
        int duration = legs.duration(leg);
        if (duration == 0 || starts == 0) {
            return starts;
        }
        long soon = blocked[node];
        long later = table.blockedFrom(cell[node], origin[node] + Long.SIZE);
        if (soon >>> 1 == 0 && later << -duration == 0) {
            return starts;
        }
        long served = 0;
        for (; starts != 0; starts &= starts - 1) {
            int delay = Long.numberOfTrailingZeros(starts);
            int below = layer - Long.bitCount((soon >>> delay >>> 1 | later << ~delay) << -duration);
            served |= below < 0 ? 0 : reached[node * LAYERS + below] & Long.lowestOneBit(starts);
        }
        return served;
    }

    /** Returns the layer from which a leg's service, begun on a node at a tick, leads into the given one; or NONE. */
    int layerBeforeService(int leg, int node, int layer, int tick) {
        if (tick < legs.release(leg)) {
            return NONE;
        }
        int duration = legs.duration(leg);
        int conflicts = duration == 0 ? 0 : Long.bitCount(table.blockedFrom(cell[node], tick + 1) << -duration);
        return has(node, layer - conflicts, tick) ? layer - conflicts : NONE;
    }
}
