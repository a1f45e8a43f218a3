package io.pickroute.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Plans;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.plan.Checker;
import java.util.List;

/** Checks an engine's schedule: by the checker, and for what a shift in progress adds to the rules. */
public final class Replay {
    private Replay() {}

    /** Asserts that the schedule is valid, and returns its makespan. */
    public static int makespan(Problem problem, Schedule schedule) {
        String name = problem.instance.name();
        assertEquals(
                List.of(),
                Checker.check(problem.instance, Plans.toPlan(problem, schedule)).violations(),
                name);
        for (int v = 0; v < problem.vehicles; v++) {
            for (int tick = 0; tick <= Math.min(problem.ready[v], schedule.makespan); tick++) {
                assertEquals(problem.start[v], schedule.cellAt(v, tick), name + ": leaves before it is ready");
            }
            int load = problem.load[v];
            for (int k = 0; k < schedule.tasks[v].length; k++) {
                assertTrue(schedule.times[v][k] >= problem.ready[v], name + ": serves before it is ready");
                boolean drops = schedule.tasks[v][k] == Schedule.DROP;
                assertTrue(drops ? load > 0 : load < problem.capacity[v], name + ": drops nothing or carries too much");
                load = drops ? 0 : load + 1;
            }
            assertEquals(0, load, name + ": ends loaded");
        }
        return schedule.makespan;
    }
}
