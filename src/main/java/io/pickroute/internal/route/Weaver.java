package io.pickroute.internal.route;

import io.pickroute.internal.grid.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The fast router, for a stretch with less than 64 ticks to spare: it draws at random one of the ways with the fewest
 * clashes. For each leg and cell, one word holds all the delays with which the vehicle can be there; a step towards the
 * goal keeps the word, waiting shifts it by one and a step away by two. Layer k holds what k clashes can reach.
 */
final class Weaver {
    /** The most clashes in a way. */
    static final int MOST_CLASHES = 3;

    private static final int LAYERS = MOST_CLASHES + 1;
    private static final int MOST_SPOTS = 1 << 21;
    private static final int NONE = -1;
    static final int WAIT = (int) Tune.of("wait", 4),
            AWAY = (int) Tune.of("away", 1),
            ON = (int) Tune.of("on", 4),
            CLEAR = (int) Tune.of("clear", 6);
    static final double EARLY = Tune.of("early", 0.8);

    private final Problem problem;
    private final int[][] neighbours;
    private final Legs legs;
    private final Reservations table;
    private final SplittableRandom random;
    /** By leg and cell, its spot, if that spot says the same. */
    private int[] index = {};
    /** By leg, its first spot; {@code following} chains the others. */
    private int[] firstSpot = {};

    private int[] following = new int[64];
    private int[] place = new int[64];
    private int[] cellOf = new int[64];
    /** By spot, the tick that a delay of 0 stands for. */
    private int[] origin = new int[64];

    private long[] blocked = new long[64];
    private long[] reached = new long[64 * LAYERS];
    private boolean[] queued = new boolean[64];
    private final int[] queue;
    private int head;
    private int tail;
    private int spots;
    private int earliest;
    private int slack;
    private long allowed;
    private long visits;

    Weaver(Problem problem, Legs legs, Reservations table, SplittableRandom random) {
        this.problem = problem;
        this.legs = legs;
        this.table = table;
        this.random = random;
        neighbours = problem.grid.neighbours;
        queue = new int[2 * Integer.highestOneBit(neighbours.length)];
    }

    long visits() {
        return visits;
    }

    /** Returns whether the loaded stretch can be woven to end by the deadline. */
    boolean suits(Stretch stretch, int deadline) {
        for (int leg = 0; leg < legs.count(); leg++) {
            if (legs.duration(leg) >= Long.SIZE) {
                return false;
            }
        }
        return legs.count() > 0
                && (legs.count() + 1L) * neighbours.length <= MOST_SPOTS
                && deadline - stretch.tick() - legs.timeLeft(0, stretch.cell()) < Long.SIZE;
    }

    /** Returns a way through the loaded stretch with the fewest clashes, or null if it would have too many. */
    @Nullable
    Itinerary weave(Stretch stretch, int deadline, int mostClashes) {
        int last = legs.count();
        if (index.length < (last + 1) * neighbours.length) {
            index = new int[(last + 1) * neighbours.length];
            firstSpot = new int[last + 1];
        }
        Arrays.fill(firstSpot, 0, last + 1, NONE);
        spots = 0;
        earliest = stretch.tick() + legs.timeLeft(0, stretch.cell());
        slack = deadline - earliest;
        allowed = -1L >>> ~slack;
        int start = spot(0, stretch.cell());
        for (int layer = 0; layer <= Math.min(MOST_CLASHES, mostClashes); layer++) {
            reach(start, layer, 1);
            for (int leg = 0; leg <= last && firstSpot[leg] != NONE; leg++) {
                if (layer > 0) {
                    clashOnce(leg, layer);
                }
                if (leg > 0) {
                    serve(leg - 1, layer);
                }
                spread(leg, layer, leg < last || stretch.isOpen());
                if (leg < last) {
                    addGoals(leg);
                }
            }
            int end = end(layer);
            if (end != NONE) {
                return traceBack(stretch, end, layer);
            }
        }
        return null;
    }

    private void addGoals(int leg) {
        for (int k = 0; k < legs.choices(leg); k++) {
            if (find(leg, legs.goal(leg, k)) != NONE) {
                spot(leg + 1, legs.goal(leg, k));
            }
        }
    }

    private int find(int leg, int cell) {
        int at = leg * neighbours.length + cell;
        int spot = index[at];
        return spot < spots && place[spot] == at ? spot : NONE;
    }

    private int spot(int leg, int cell) {
        int spot = find(leg, cell);
        return spot != NONE ? spot : newSpot(leg, cell);
    }

    private int newSpot(int leg, int cell) {
        if (spots == place.length) {
            following = Arrays.copyOf(following, 2 * spots);
            place = Arrays.copyOf(place, 2 * spots);
            cellOf = Arrays.copyOf(cellOf, 2 * spots);
            origin = Arrays.copyOf(origin, 2 * spots);
            blocked = Arrays.copyOf(blocked, 2 * spots);
            queued = Arrays.copyOf(queued, 2 * spots);
            reached = Arrays.copyOf(reached, 2 * spots * LAYERS);
        }
        int spot = spots++;
        place[spot] = leg * neighbours.length + cell;
        index[place[spot]] = spot;
        cellOf[spot] = cell;
        origin[spot] = earliest - (leg < legs.count() ? legs.timeLeft(leg, cell) : 0);
        blocked[spot] = table.blockedFrom(cell, origin[spot]);
        for (int layer = 0; layer < LAYERS; layer++) {
            reached[spot * LAYERS + layer] = 0;
        }
        following[spot] = firstSpot[leg];
        firstSpot[leg] = spot;
        return spot;
    }

    /** Adds delays to a spot, with all those to which it can wait on without a clash. */
    private void reach(int spot, int layer, long delays) {
        int at = spot * LAYERS + layer;
        if ((delays & allowed & ~reached[at]) != 0) {
            long open = ~blocked[spot] | delays;
            reached[at] |= (((open + delays) ^ open) & open | delays) & allowed;
            if (!queued[spot]) {
                queued[spot] = true;
                queue[tail++ & (queue.length - 1)] = spot;
            }
        }
    }

    /** Begins a leg's layer with the one before, and all that one step more reaches whatever is in the way. */
    private void clashOnce(int leg, int layer) {
        for (int spot = firstSpot[leg]; spot != NONE; spot = following[spot]) {
            reached[spot * LAYERS + layer] |= reached[spot * LAYERS + layer - 1];
        }
        for (int spot = firstSpot[leg]; spot != NONE; spot = following[spot]) {
            long delays = reached[spot * LAYERS + layer - 1];
            if (delays != 0) {
                visits++;
                reach(spot, layer, delays << 1);
                for (int cell : neighbours[cellOf[spot]]) {
                    int next = find(leg, cell);
                    if (next != NONE) {
                        reach(next, layer, delays << (origin[spot] + 1 - origin[next]));
                    }
                }
            }
        }
    }

    private void spread(int leg, int layer, boolean moving) {
        while (head != tail) {
            int spot = queue[head++ & (queue.length - 1)];
            queued[spot] = false;
            long delays = reached[spot * LAYERS + layer];
            visits++;
            for (int k = 0; moving && k < neighbours[cellOf[spot]].length; k++) {
                int next = spot(leg, neighbours[cellOf[spot]][k]);
                int shift = origin[spot] + 1 - origin[next];
                long arrivals = delays << shift & ~blocked[next] & allowed & ~reached[next * LAYERS + layer];
                // Only a vehicle that is about to take this cell can come the other way.
                for (long risky = arrivals & (blocked[spot] >>> 1 | Long.MIN_VALUE) << shift;
                        risky != 0;
                        risky &= risky - 1) {
                    if (table.isHeadOn(cellOf[spot], cellOf[next], origin[next] + Long.numberOfTrailingZeros(risky))) {
                        arrivals &= ~Long.lowestOneBit(risky);
                    }
                }
                reach(next, layer, arrivals);
            }
        }
    }

    private void serve(int leg, int layer) {
        for (int k = 0; k < legs.choices(leg); k++) {
            int spot = find(leg, legs.goal(leg, k));
            if (spot != NONE) {
                int next = spot(leg + 1, cellOf[spot]);
                int shift = origin[spot] + legs.duration(leg) - origin[next];
                long served = 0;
                for (long rest = reached[spot * LAYERS + layer]; rest != 0; rest &= rest - 1) {
                    served |= layerBeforeService(leg, spot, layer, Long.numberOfTrailingZeros(rest)) >= 0
                            ? rest & -rest
                            : 0;
                }
                reach(next, layer, shift < Long.SIZE ? served << shift : 0);
            }
        }
    }

    /** Returns the layer from which a service that starts with a delay leads into the given one, or a negative number. */
    private int layerBeforeService(int leg, int spot, int layer, int delay) {
        int begin = origin[spot] + delay;
        if (delay < 0 || delay > slack || begin < legs.release(leg)) {
            return NONE;
        }
        int duration = legs.duration(leg);
        int before =
                duration == 0 ? layer : layer - Long.bitCount(table.blockedFrom(cellOf[spot], begin + 1) << -duration);
        return before >= 0 && has(spot, before, delay) ? before : NONE;
    }

    private boolean has(int spot, int layer, int delay) {
        return delay >= 0 && delay <= slack && (reached[spot * LAYERS + layer] >>> delay & 1) != 0;
    }

    /** Returns a spot on which the vehicle can be at the deadline, its work done, and rather not near a depot. */
    private int end(int layer) {
        int best = NONE;
        int highest = Integer.MIN_VALUE;
        for (int spot = firstSpot[legs.count()]; spot != NONE; spot = following[spot]) {
            if (has(spot, layer, slack)) {
                int merit = -Math.abs(problem.grid.toDepot[cellOf[spot]] - CLEAR) * 4 + random.nextInt(16);
                best = merit > highest ? spot : best;
                highest = Math.max(highest, merit);
            }
        }
        return best;
    }

    private int[] trailCells = new int[64];
    private int[] trailTicks = new int[64];

    private Itinerary traceBack(Stretch stretch, int end, int lastLayer) {
        int[] times = new int[legs.count()];
        int most = earliest + slack - stretch.tick() + 1;
        if (trailCells.length < most) {
            trailCells = new int[2 * most];
            trailTicks = new int[2 * most];
        }
        int first = most;
        int spot = end;
        int layer = lastLayer;
        int leg = legs.count();
        boolean early = random.nextDouble() < EARLY;
        for (int tick = earliest + slack; leg > 0 || tick > stretch.tick(); ) {
            int cell = cellOf[spot];
            int chosen = NONE;
            int chosenLayer = 0;
            int total = 0;
            boolean free = (blocked[spot] >>> (tick - origin[spot]) & 1) == 0;
            for (int near : problem.grid.around[cell]) {
                int from = find(leg, near);
                if (from != NONE && has(from, layer, tick - 1 - origin[from])) {
                    int below = free && (near == cell || !table.isHeadOn(near, cell, tick)) ? layer : layer - 1;
                    if (below >= 0 && has(from, below, tick - 1 - origin[from])) {
                        int weight = near == cell ? (early ? 8 * WAIT : WAIT) : origin[from] > origin[spot] ? AWAY : ON;
                        total += weight;
                        if (total == weight || random.nextInt(total) < weight) {
                            chosen = from;
                            chosenLayer = below;
                        }
                    }
                }
            }
            int served = leg > 0 && legs.isGoal(leg - 1, cell) ? find(leg - 1, cell) : NONE;
            int begin = served == NONE ? 0 : tick - legs.duration(leg - 1);
            int below = served == NONE ? NONE : layerBeforeService(leg - 1, served, layer, begin - origin[served]);
            if (below >= 0 && (chosen == NONE || (!early && random.nextBoolean()))) {
                times[--leg] = begin;
                tick = begin;
                spot = served;
                layer = below;
            } else {
                if (chosen != spot) {
                    trailCells[--first] = cell;
                    trailTicks[first] = tick;
                }
                tick--;
                spot = chosen;
                layer = chosenLayer;
            }
        }
        trailCells[--first] = stretch.cell();
        trailTicks[first] = 0;
        return new Itinerary(
                problem,
                stretch.tasks(),
                times,
                Arrays.copyOfRange(trailCells, first, most),
                Arrays.copyOfRange(trailTicks, first, most));
    }
}
