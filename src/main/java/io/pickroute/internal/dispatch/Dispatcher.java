package io.pickroute.internal.dispatch;

import io.pickroute.internal.dispatch.DispatchPolicy.Setting;
import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.IndexSort;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.grid.Turns;
import io.pickroute.internal.route.GrowingPlan;
import io.pickroute.internal.route.TripSearch;
import io.pickroute.internal.route.Way;
import io.pickroute.internal.search.Stop;
import io.pickroute.warehouse.Limits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a shift forwards in time, so that no state has a conflict. The vehicle whose plan ends first goes next. Usually
 * it is routed to its drop and on through the picks of its next trip, so that drops get their slots first come, first
 * served, and whoever has a slot also has a way out. Where the policy says so, a trip books its drop as it sets out. A
 * vehicle with nothing to do rests where little traffic passes, and makes way.
 */
public final class Dispatcher {
    private final Problem problem;
    private final Distances distances;
    private final SplittableRandom random;
    private final Stop stop;
    private final GrowingPlan plan;
    private final OpenOrders orders;
    private final TrafficFlow flow;
    private final TripChoice choice;
    private final Deconfliction deconfliction;
    private final Turns turns;
    private final boolean[] works;
    private final Resting resting;

    /** Prepares a problem in which every item can be reached. */
    public Dispatcher(Problem problem, Distances distances, SplittableRandom random, Stop stop) {
        this.problem = problem;
        this.distances = distances;
        this.random = random;
        this.stop = stop;
        plan = new GrowingPlan(problem, distances, stop);
        orders = new OpenOrders(problem, distances.regions);
        flow = new TrafficFlow(problem, distances.regions);
        turns = new Turns(problem.vehicles);
        resting = new Resting(problem, plan, orders, flow, turns, random);
        choice = new TripChoice(problem, distances, plan, orders, resting.notice, random);
        deconfliction =
                new Deconfliction(problem, plan, resting.lookAhead, random, v -> turns.bringForward(v, plan.end(v)));
        works = new boolean[problem.vehicles];
    }

    /** Returns a count of the search steps so far, which does not depend on the clock. */
    public long work() {
        return plan.work() + choice.work();
    }

    /** Returns, by item, the cell near which it is picked if it has many places, for the caller to set. */
    public int[] sites() {
        return plan.sites();
    }

    /** Returns the {@link TrafficFlow#usefulShare} of the fleet. */
    double usefulShare() {
        return flow.usefulShare(problem);
    }

    /** Fixes, by vehicle, the cell of each task that {@link #follow} will be given. */
    void pin(int[][] cells) {
        for (int v = 0; v < cells.length; v++) {
            plan.pin(v, cells[v]);
        }
    }

    /** Returns how fast the last run gave out its trips. */
    Pace pace(Schedule schedule) {
        return new Pace(orders.pace.clone(), schedule.makespan);
    }

    /** Makes up the trips as it goes. Returns null if it falls far behind a rival, cannot go on, or time is up. */
    @Nullable
    Schedule dispatch(DispatchPolicy policy, Pace rival) {
        setOut();
        return finish(policy, rival);
    }

    /** Keeps the trips of a schedule that have set out by a tick, and makes up the others anew. */
    @Nullable
    Schedule resume(Schedule schedule, int tick, DispatchPolicy policy, Pace rival) {
        new PartialPlan(problem, schedule).keepTrips(plan, tick);
        return finish(policy, rival);
    }

    /** Does the same with a draft, or with none, but stops once every vehicle is planned through a later tick. */
    @Nullable
    PartialPlan extend(@Nullable PartialPlan draft, int tick, DispatchPolicy policy, int until) {
        if (draft == null) {
            setOut();
        } else {
            draft.keepTrips(plan, tick);
        }
        if (!run(policy, Pace.NONE, until)) {
            return null;
        }
        return isFinished() ? new PartialPlan(problem, plan.schedule(plan.makespan())) : new PartialPlan(problem, plan);
    }

    /**
     * Times given tasks. Returns null if the vehicles cannot be untangled or time is up.
     *
     * @param tasks by vehicle, its {@link Tasks}
     * @param draft a schedule whose paths are kept for as long as their tasks are the same
     */
    public @Nullable Schedule follow(int[][] tasks, @Nullable Schedule draft, DispatchPolicy policy) {
        int[] served = new int[problem.vehicles];
        if (draft != null) {
            for (int v = 0; v < served.length; v++) {
                int same = Arrays.mismatch(tasks[v], Tasks.of(problem, draft, v));
                served[v] = same < 0 ? tasks[v].length : same;
            }
            int[] sites = sites().clone();
            new PartialPlan(problem, draft).keep(plan, served, 0);
            System.arraycopy(sites, 0, sites(), 0, sites.length);
        } else {
            restart();
        }
        for (int v = 0; v < served.length; v++) {
            plan.keepTasks(v, served[v]);
            plan.append(v, Arrays.copyOfRange(tasks[v], served[v], tasks[v].length));
        }
        return finish(policy, Pace.NONE);
    }

    private void restart() {
        int[][] starts =
                Arrays.stream(problem.start).mapToObj(cell -> new int[] {cell}).toArray(int[][]::new);
        int[][] none = new int[problem.vehicles][0];
        plan.load(new Schedule(problem, starts, none, none), new int[problem.vehicles], problem.ready);
    }

    private void setOut() {
        restart();
        for (int v = 0; v < problem.vehicles; v++) {
            plan.append(v, Tasks.toEmpty(problem, distances, v));
        }
    }

    private @Nullable Schedule finish(DispatchPolicy policy, Pace rival) {
        return run(policy, rival, Integer.MAX_VALUE) ? plan.schedule(plan.makespan()) : null;
    }

    /** Plans to the end or through a tick, and returns whether it got there. */
    private boolean run(DispatchPolicy policy, Pace rival, int until) {
        begin(policy);
        while (!stop.now()) {
            int vehicle = turns.next();
            int now = turns.now();
            if (now >= until || (plan.served(vehicle) == plan.count(vehicle) && isFinished())) {
                return true;
            }
            if (now >= Limits.TICKS || rival.isFarAhead(now, orders) || !advance(vehicle, now)) {
                break;
            }
        }
        return false;
    }

    private boolean isFinished() {
        return orders.items() == 0 && plan.makespan() <= turns.now();
    }

    private void begin(DispatchPolicy policy) {
        orders.reset(plan);
        plan.begin(random.nextLong(), (int) (TripSearch.TICK * Math.pow(policy.get(Setting.DISTURBANCE), 2)));
        double dearest = TripSearch.TICK * Math.pow(policy.get(Setting.WAITING), 2);
        double least = Arrays.stream(flow.passing).min().orElse(0);
        Arrays.setAll(plan.waitPrices(), cell -> (int) Math.round(dearest * (flow.passing[cell] - least)));
        int workers = (int) Math.max(1, Math.round(policy.get(Setting.FLEET) * problem.vehicles));
        int sign = policy.isOn(Setting.OUTER_FIRST) ? 1 : -1;
        int[] order = IndexSort.falling(problem.vehicles, v -> sign * problem.grid.toDepot[problem.start[v]]);
        choice.follow(policy, workers);
        deconfliction.follow(policy);
        turns.reset(order);
        for (int k = 0; k < order.length; k++) {
            int v = order[k];
            works[v] = k < workers;
            plan.rest(v, plan.served(v) == plan.count(v) && (!works[v] || orders.items() == 0));
            turns.set(v, firstTurn(v));
        }
        resting.endLull();
    }

    /** Returns when a vehicle goes on from a path that was kept: at its last drop, or at the pick before an unbooked one. */
    private int firstTurn(int vehicle) {
        int served = plan.served(vehicle);
        int done = plan.doneWith(vehicle, served);
        if (served == 0 || plan.end(vehicle) > done + Resting.TURN) {
            return plan.end(vehicle);
        }
        return orders.items() == 0 || choice.books(false) ? done : plan.doneWith(vehicle, served - 1);
    }

    /** Plans a vehicle's next piece, and returns false if that is hopeless. */
    private boolean advance(int vehicle, int now) {
        plan.cut(vehicle, now);
        int stillTicks = Resting.TURN * deconfliction.backOff(vehicle);
        if (stillTicks > 0) {
            return rest(vehicle, deconfliction.route(vehicle, plan.served(vehicle), now, stillTicks), now, stillTicks);
        }
        int picks = plan.served(vehicle);
        while (picks < plan.count(vehicle) && plan.task(vehicle, picks) < 0) {
            picks++;
        }
        Way way = null;
        if (picks == plan.count(vehicle) && works[vehicle] && orders.items() > 0) {
            way = choice.choose(vehicle, deconfliction.tail(vehicle), resting.lookAhead);
        }
        int until = endOfPicks(vehicle, picks, now);
        boolean endsTrip = until < plan.count(vehicle) && plan.task(vehicle, until) < 0;
        boolean books = endsTrip && choice.books(picks == 0);
        until += books ? 1 : 0;
        if (until == plan.served(vehicle) && !deconfliction.isTroubled(vehicle) && resting.staysPut(vehicle, now)) {
            return !resting.isLullEndless() || orders.items() == 0 || employIdleVehicles();
        }
        way = way != null && endsTrip ? way : deconfliction.route(vehicle, until, now, 0);
        if (way == null || !endsTrip) {
            return rest(vehicle, way, now, Resting.TURN);
        }
        plan.follow(vehicle, way, books ? way.done() + Resting.TURN : Integer.MAX_VALUE);
        turns.set(vehicle, way.done());
        resting.endLull();
        return true;
    }

    /** Follows a way that ends at a place to rest, for so many ticks past its services, and returns whether there is one. */
    private boolean rest(int vehicle, @Nullable Way way, int now, int ticks) {
        if (way != null) {
            resting.follow(vehicle, way, now, ticks);
        }
        return way != null;
    }

    /** Returns where a run of picks on an agenda ends, or the first of them that is far from its release. */
    private int endOfPicks(int vehicle, int first, int now) {
        int until = first;
        while (until < plan.count(vehicle) && plan.task(vehicle, until) >= 0) {
            int item = plan.task(vehicle, until);
            int early = problem.release[item] - 2 * Resting.TURN;
            if (early > now + resting.notice && early > plan.estimate(vehicle, until) + resting.notice) {
                break;
            }
            until++;
        }
        return until;
    }

    /** Nobody has work, though orders are open. Calls on the whole fleet, and returns false if that has not helped. */
    private boolean employIdleVehicles() {
        resting.endLull();
        Arrays.fill(works, true);
        return IntStream.range(0, problem.vehicles).anyMatch(choice::hasOffer);
    }
}
