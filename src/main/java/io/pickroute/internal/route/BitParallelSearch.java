package io.pickroute.internal.route;

import static io.pickroute.internal.route.DelaySets.LAYERS;
import static io.pickroute.internal.route.DelaySets.NONE;

import io.pickroute.internal.grid.Problem;
import io.pickroute.warehouse.Limits;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The fast router: of the ways that lose less than 64 ticks and keep near the shortest, it finds all with the fewest
 * conflicts, and draws one. It works on the words of delays in {@link DelaySets}: a step towards the goal keeps the word, waiting shifts it
 * by one and a step away by two, or by more where it cannot be undone.
 */
final class BitParallelSearch {
    private static final int MOST_NODES = 1 << 21;
    /** A vehicle that is done may go so many steps farther for a place to stay. */
    private static final int PARKING = 12;

    private final int[][] successors;
    private final Legs legs;
    private final ReservationTable table;
    private final DelaySets nodes;
    private final PathSampler trail;
    /** A ring of the nodes, all of one leg, that have new delays to pass on. */
    private final int[] queue;
    /** By cell, whether its node is in the queue. */
    private final boolean[] queued;

    private int head;
    private int tail;
    private long allowed;
    private int widest;
    private long visits;

    BitParallelSearch(Problem problem, Legs legs, ReservationTable table, SplittableRandom random) {
        this.legs = legs;
        this.table = table;
        successors = problem.grid.successors;
        nodes = new DelaySets(problem.grid, legs, table);
        trail = new PathSampler(problem, legs, table, nodes, random);
        queue = new int[2 * Integer.highestOneBit(successors.length)];
        queued = new boolean[successors.length];
    }

    long visits() {
        return visits;
    }

    /**
     * Returns whether the segment that the legs hold can be searched here to end by the deadline. With more time to spare
     * than a word holds, it must be free to end earlier, and have no release to wait for.
     */
    boolean suits(Segment segment, int deadline) {
        for (int leg = 0; leg < legs.count(); leg++) {
            if (legs.duration(leg) >= Long.SIZE) {
                return false;
            }
        }
        if (legs.count() == 0 || deadline > Limits.TICKS || (legs.count() + 1L) * successors.length > MOST_NODES) {
            return false;
        }
        int earliest = segment.tick() + legs.timeLeft(0, segment.cell());
        return deadline - earliest < Long.SIZE || (segment.isOpen() && legs.soonest(0) <= earliest);
    }

    /**
     * Returns a way with the fewest conflicts, or null if it would have more than allowed or than there are layers.
     *
     * @param detour only cells are used that make the way of a leg no more than so many steps longer
     */
    @Nullable
    TimedPath search(Segment segment, int deadline, int allowance, int detour) {
        int last = legs.count();
        nodes.clear(segment, deadline);
        widest = detour;
        allowed = -1L >>> ~nodes.slack;
        int start = nodes.get(0, segment.cell());
        nodes.detour[start] = 0;
        for (int layer = 0; layer < LAYERS && layer <= allowance; layer++) {
            reach(start, layer, 1);
            for (int leg = 0; leg <= last && nodes.first[leg] != NONE; leg++) {
                if (layer > 0) {
                    conflictOnce(leg, layer);
                }
                if (leg > 0) {
                    serve(leg - 1, layer);
                }
                spread(leg, layer, leg < last || segment.isOpen());
                for (int k = 0; leg < last && k < legs.choices(leg); k++) {
                    if (nodes.find(leg, legs.goal(leg, k)) != NONE) {
                        int next = nodes.get(leg + 1, legs.goal(leg, k));
                        nodes.detour[next] = leg + 1 < last ? 0 : -PARKING;
                    }
                }
            }
            TimedPath way = trail.draw(segment, layer);
            if (way != null) {
                return way;
            }
        }
        return null;
    }

    /** Adds delays to a node, with all those to which it can wait on without a conflict: a carry runs through them. */
    private void reach(int node, int layer, long delays) {
        int at = node * LAYERS + layer;
        if ((delays & allowed & ~nodes.reached[at]) != 0) {
            long open = ~nodes.blocked[node] | delays;
            nodes.reached[at] |= ((((open + delays) ^ open) & open) | delays) & allowed;
            if (!queued[nodes.cell[node]]) {
                queued[nodes.cell[node]] = true;
                queue[tail++ & (queue.length - 1)] = node;
            }
        }
    }

    /** Begins a leg's layer with the one before, and all that one step more reaches whatever is in the way. */
    private void conflictOnce(int leg, int layer) {
        long[] reached = nodes.reached;
        for (int node = nodes.first[leg]; node != NONE; node = nodes.following[node]) {
            reached[node * LAYERS + layer] |= reached[node * LAYERS + layer - 1];
        }
        for (int node = nodes.first[leg]; node != NONE; node = nodes.following[node]) {
            long delays = reached[node * LAYERS + layer - 1];
            if (delays != 0) {
                visits++;
                reach(node, layer, delays << 1);
                for (int cell : successors[nodes.cell[node]]) {
                    int next = nodes.find(leg, cell);
                    if (next != NONE && nodes.detour[next] <= widest) {
                        reach(next, layer, later(delays, nodes.origin[node] + 1 - nodes.origin[next]));
                    }
                }
            }
        }
    }

    /** Passes the new delays on without a conflict until there are no more. */
    private void spread(int leg, int layer, boolean moving) {
        while (head != tail) {
            int node = queue[head++ & (queue.length - 1)];
            int cell = nodes.cell[node];
            queued[cell] = false;
            long delays = nodes.reached[node * LAYERS + layer];
            // Only a vehicle that is about to take this cell can come the other way.
            long pressed = nodes.blocked[node] >>> 1 | Long.MIN_VALUE;
            visits++;
            for (int k = 0; moving && k < successors[cell].length; k++) {
                int next = nodes.get(leg, successors[cell][k]);
                int shift = nodes.origin[node] + 1 - nodes.origin[next];
                nodes.detour[next] = Math.min(nodes.detour[next], nodes.detour[node] + shift);
                if (nodes.detour[next] > widest) {
                    continue;
                }
                long arrivals =
                        later(delays, shift) & ~nodes.blocked[next] & allowed & ~nodes.reached[next * LAYERS + layer];
                for (long risky = arrivals & pressed << shift; risky != 0; risky &= risky - 1) {
                    if (table.isHeadOn(
                            cell, nodes.cell[next], nodes.origin[next] + Long.numberOfTrailingZeros(risky))) {
                        arrivals &= ~Long.lowestOneBit(risky);
                    }
                }
                reach(next, layer, arrivals);
            }
        }
    }

    private void serve(int leg, int layer) {
        for (int k = 0; k < legs.choices(leg); k++) {
            int node = nodes.find(leg, legs.goal(leg, k));
            if (node != NONE) {
                int next = nodes.get(leg + 1, nodes.cell[node]);
                int shift = nodes.origin[node] + legs.duration(leg) - nodes.origin[next];
                reach(next, layer, later(nodes.served(leg, node, layer), shift));
            }
        }
    }

    private static long later(long delays, int shift) {
        return shift < Long.SIZE ? delays << shift : 0;
    }
}
