package io.pickroute.internal.route;

import static io.pickroute.internal.route.DelaySets.NONE;

import io.pickroute.internal.grid.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws one of the ways that the {@link BitParallelSearch} has found, at random and backwards from its end. */
final class PathSampler {
    /** The odds of having waited, of having stepped towards the goal, and away from it. */
    private static final int WAIT = 4;

    private static final int ONWARD = 4;
    private static final int AWAY = 1;
    /** Most ways are eager: they get everywhere early and wait there, with these odds. */
    private static final int EAGER_WAIT = 32;

    private static final double EAGER = 0.8;
    /** The distance from the depots round which finished vehicles like to end. */
    private static final int CLEARANCE = 6;

    private final Problem problem;
    private final Legs legs;
    private final ReservationTable table;
    private final DelaySets nodes;
    private final SplittableRandom random;
    private int[] cells = {};
    private int[] arrivals = {};
    /** The layer of the node that {@link #stepBack} last returned. */
    private int earlierLayer;

    PathSampler(Problem problem, Legs legs, ReservationTable table, DelaySets nodes, SplittableRandom random) {
        this.problem = problem;
        this.legs = legs;
        this.table = table;
        this.nodes = nodes;
        this.random = random;
    }

    /** Returns a way that has all its work done within a layer, and if it is the last can stay where it ends; or null if there is none. */
    @Nullable
    TimedPath draw(Segment segment, int layer) {
        int deadline = nodes.earliest + nodes.slack;
        int end = NONE;
        int highest = Integer.MIN_VALUE;
        for (int node = nodes.first[legs.count()]; node != NONE; node = nodes.following[node]) {
            if (nodes.has(node, layer, deadline)
                    && (!segment.isOpen() || table.nextBlocked(nodes.cell[node], deadline + 1) > table.horizon())) {
                int merit = random.nextInt(16)
                        - 4 * Math.abs(Math.min(problem.grid.size, problem.grid.toDepot[nodes.cell[node]]) - CLEARANCE);
                end = merit > highest ? node : end;
                highest = Math.max(highest, merit);
            }
        }
        return end == NONE ? null : walkBack(segment, end, layer, deadline);
    }

    private TimedPath walkBack(Segment segment, int end, int lastLayer, int deadline) {
        int most = deadline - segment.tick() + 1;
        if (cells.length < most) {
            cells = new int[2 * most];
            arrivals = new int[2 * most];
        }
        int[] times = new int[legs.count()];
        int first = most;
        int node = end;
        int layer = lastLayer;
        int leg = legs.count();
        boolean eager = random.nextDouble() < EAGER;
        for (int tick = deadline; leg > 0 || tick > segment.tick(); ) {
            int cell = nodes.cell[node];
            int earlier = stepBack(leg, node, layer, tick, eager ? EAGER_WAIT : WAIT);
            int served = leg > 0 && legs.isGoal(leg - 1, cell) ? nodes.find(leg - 1, cell) : NONE;
            int begin = served == NONE ? 0 : tick - legs.duration(leg - 1);
            int below = served == NONE ? NONE : nodes.layerBeforeService(leg - 1, served, layer, begin);
            if (below != NONE && (earlier == NONE || (!eager && random.nextBoolean()))) {
                times[--leg] = begin;
                tick = begin;
                node = served;
                layer = below;
            } else {
                if (earlier != node) {
                    cells[--first] = cell;
                    arrivals[first] = tick;
                }
                tick--;
                node = earlier;
                layer = earlierLayer;
            }
        }
        cells[--first] = segment.cell();
        arrivals[first] = 0;
        return new TimedPath(
                problem,
                segment.tasks(),
                times,
                Arrays.copyOfRange(cells, first, most),
                Arrays.copyOfRange(arrivals, first, most));
    }

    /** Returns a node of the same leg on which the vehicle can have been a tick before, or {@link DelaySets#NONE}. */
    private int stepBack(int leg, int node, int layer, int tick, int waitOdds) {
        int cell = nodes.cell[node];
        boolean free = (nodes.blocked[node] >>> (tick - nodes.origin[node]) & 1) == 0;
        int chosen = NONE;
        int total = 0;
        for (int near : problem.grid.around[cell]) {
            int from = nodes.find(leg, near);
            if (from != NONE
                    && nodes.has(from, layer, tick - 1)
                    && (near == cell || problem.grid.hasMove(near, cell))) {
                boolean isHeadOn = near != cell && table.isBlocked(near, tick) && table.isHeadOn(near, cell, tick);
                int below = free && !isHeadOn ? layer : layer - 1;
                if (nodes.has(from, below, tick - 1)) {
                    int odds = near == cell ? waitOdds : nodes.origin[from] > nodes.origin[node] ? AWAY : ONWARD;
                    total += odds;
                    if (total == odds || random.nextInt(total) < odds) {
                        chosen = from;
                        earlierLayer = below;
                    }
                }
            }
        }
        return chosen;
    }
}
