package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Turns;
import io.pickroute.internal.route.GrowingPlan;
import io.pickroute.internal.route.Way;
import io.pickroute.warehouse.Limits;
import java.util.SplittableRandom;

/** Looks after the vehicles that have nothing to do. They rest where little traffic passes, and make way when they must. */
final class Resting {
    /** An idle vehicle commits to so many ticks at a time. */
    static final int TURN = 8;

    /** A place to rest must stay free for about a trip's length, but no longer than this. */
    private static final int LONGEST_LOOK_AHEAD = 64;
    /** A vehicle that has come to rest where fewer than this share of the trips pass stays there until it must go. */
    private static final double QUIET = 0.25;

    /** The ticks for which a place to rest must stay free. */
    final int lookAhead;
    /** How long before its release an order may be set out for. */
    final int notice;

    private final Problem problem;
    private final GrowingPlan plan;
    private final OpenOrders orders;
    private final TrafficFlow flow;
    private final Turns turns;
    private final SplittableRandom random;
    /** A tick before which no vehicle with work will be planned. */
    private int lull;

    Resting(
            Problem problem,
            GrowingPlan plan,
            OpenOrders orders,
            TrafficFlow flow,
            Turns turns,
            SplittableRandom random) {
        this.problem = problem;
        this.plan = plan;
        this.orders = orders;
        this.flow = flow;
        this.turns = turns;
        this.random = random;
        notice = TURN + (int) flow.length / 2;
        lookAhead = 2 * TURN + (int) Math.min(flow.length, LONGEST_LOOK_AHEAD);
    }

    /** Notes that some vehicle has, or may have, work again. */
    void endLull() {
        lull = 0;
    }

    /** Returns whether no vehicle has work, and none is to come, as far as {@link #staysPut} has seen. */
    boolean isLullEndless() {
        return lull >= Grid.FAR;
    }

    /** Follows a way that ends at a place to rest, for so many ticks past its services. */
    void follow(int vehicle, Way way, int now, int ticks) {
        int end = Math.max(way.done(), now) + ticks;
        plan.follow(vehicle, way, end);
        plan.stay(vehicle, Math.min(end, plan.freeThrough(vehicle)));
        plan.rest(vehicle, true);
        turns.set(vehicle, way.done() <= now ? plan.end(vehicle) : way.done());
        lull = way.times().length > 0 ? 0 : lull;
    }

    /** Lets a vehicle rest on where it has come to rest, if nobody needs the place, and returns whether it does. */
    boolean staysPut(int vehicle, int now) {
        int cell = plan.cellAt(vehicle, now);
        int since = now - TURN;
        boolean hasSettled =
                since >= plan.doneWith(vehicle, plan.served(vehicle)) && plan.cellAt(vehicle, since) == cell;
        if (!hasSettled || plan.freeThrough(vehicle) < now + lookAhead) {
            return false;
        }
        lull = lull <= now ? nextWork(now) : lull;
        if (flow.passing[cell] >= QUIET && lull <= now + lookAhead && random.nextInt(4) == 0) {
            return false;
        }
        int wanted = lull < Grid.FAR ? Math.min(lull, Limits.TICKS) : plan.makespan() < Grid.FAR ? plan.makespan() : 0;
        int end = Math.max(now + TURN, Math.min(wanted, plan.freeThrough(vehicle) - lookAhead));
        plan.stay(vehicle, end);
        plan.rest(vehicle, true);
        turns.set(vehicle, end);
        return true;
    }

    /** Returns the first tick at which a vehicle may have more to do than to rest, or {@link Grid#FAR}. */
    private int nextWork(int now) {
        int next = orders.nextRelease() < Grid.FAR ? orders.nextRelease() - notice : Grid.FAR;
        for (int v = 0; v < problem.vehicles; v++) {
            int served = plan.served(v);
            if (served < plan.count(v)) {
                int task = plan.task(v, served);
                next = Math.min(next, Math.max(turns.of(v), task < 0 ? 0 : problem.release[task] - 2 * TURN - notice));
            } else if (served > 0 && plan.doneWith(v, served) >= now - TURN) {
                next = Math.min(next, plan.doneWith(v, served));
            }
        }
        return Math.max(now + 1, next);
    }
}
