package io.pickroute.internal.dispatch;

import io.pickroute.internal.grid.Hold;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.route.GrowingPlan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A plan or its beginning, for the dispatcher to go on from: paths without a conflict, each up to a tick of its own. */
final class PartialPlan {
    /** The services so far. Unless the plan is whole, a vehicle may still carry something after its last. */
    final Schedule schedule;

    final boolean isWhole;

    private final Problem problem;
    /** By vehicle, the last tick of its path. */
    private final int[] ends;
    /** By vehicle, the {@link Tasks} that it has served and those that it has yet to. */
    private final int[][] agendas;

    /** Takes a valid plan. */
    PartialPlan(Problem problem, Schedule whole) {
        this.problem = problem;
        schedule = whole;
        isWhole = true;
        ends = new int[problem.vehicles];
        Arrays.fill(ends, whole.makespan);
        agendas = new int[problem.vehicles][];
        Arrays.setAll(agendas, v -> Tasks.of(problem, whole, v));
    }

    /** Takes what a plan has grown to. */
    PartialPlan(Problem problem, GrowingPlan plan) {
        this.problem = problem;
        schedule = plan.schedule(Integer.MAX_VALUE);
        isWhole = false;
        ends = IntStream.range(0, problem.vehicles).map(plan::end).toArray();
        agendas = new int[problem.vehicles][];
        Arrays.setAll(agendas, plan::agenda);
    }

    /** Makes a plan keep the trips that have set out by a tick. What they have not yet served stays on their agendas. */
    void keepTrips(GrowingPlan plan, int tick) {
        int[] kept = new int[problem.vehicles];
        int[] served = new int[problem.vehicles];
        Hold hold = new Hold(problem);
        for (int v = 0; v < kept.length; v++) {
            int made = schedule.tasks[v].length;
            hold.start(v);
            for (int k = 0; hold.size() > 0 || (k < made && doneWith(v, k) < tick); kept[v] = ++k) {
                int task = agendas[v][k];
                if (task >= 0) {
                    hold.add(task);
                } else {
                    hold.drop(Tasks.namesCell(task) ? Tasks.cellOf(task) : problem.grid.depots[0]);
                }
            }
            served[v] = Math.min(kept[v], made);
        }
        keep(plan, served, tick);
        for (int v = 0; v < kept.length; v++) {
            plan.append(v, Arrays.copyOfRange(agendas[v], served[v], kept[v]));
        }
    }

    /**
     * Makes a plan keep so many services of each vehicle, and its way clear of the last.
     *
     * @param idleUntil the tick through which a vehicle that is done earlier keeps its path all the same
     */
    void keep(GrowingPlan plan, int[] served, int idleUntil) {
        int[] end = new int[served.length];
        for (int v = 0; v < end.length; v++) {
            int done = doneWith(v, served[v]);
            boolean keepsAll = served[v] == schedule.tasks[v].length;
            int next = keepsAll ? ends[v] : schedule.times[v][served[v]];
            int clear = keepsAll && !isWhole ? next : Math.max(done + Resting.TURN / 2, idleUntil);
            end[v] = Math.max(done, Math.min(next, clear));
        }
        plan.load(schedule, served, end);
    }

    /** Returns the tick at which so many of a vehicle's services have ended. */
    int doneWith(int vehicle, int count) {
        return count == 0
                ? problem.ready[vehicle]
                : schedule.times[vehicle][count - 1] + Tasks.duration(problem, schedule.tasks[vehicle][count - 1]);
    }
}
