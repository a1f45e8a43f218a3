package io.pickroute.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Plans;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.plan.Checker;
import io.pickroute.plan.Rule;
import io.pickroute.plan.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link Cramped} problem that has a plan, with its optimum. They are solved once for all tests.
 *
 * @param seed the problem's seed
 * @param problem the problem
 * @param optimum its least makespan
 */
public record Solved(int seed, Problem problem, int optimum) {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final List<Solved> ALL = new ArrayList<>();

    /** Returns the problems of the first seeds; the system property {@code seeds} says how many. */
    public static synchronized List<Solved> all() {
        for (int seed = ALL.isEmpty() ? 0 : SEEDS; seed < SEEDS; seed++) {
            Problem problem = Cramped.problem(seed);
            int optimum = Exhaustive.optimum(problem).orElse(-1);
            if (optimum >= 0) {
                ALL.add(new Solved(seed, problem, optimum));
            }
        }
        return List.copyOf(ALL);
    }

    /** Asserts that a schedule keeps every rule, also those of a shift in progress, which the checker cannot see. */
    public static void assertValid(Problem problem, Schedule schedule) {
        String name = problem.instance.name();
        Verdict verdict = Checker.check(problem.instance, Plans.toPlan(problem, schedule));
        assertTrue(verdict.isValid(), () -> name + ": " + verdict);
        if (problem.settled == 0 && Arrays.stream(problem.load).sum() == 0) {
            assertEquals(schedule.makespan, verdict.makespan(), name);
        }
        for (int v = 0; v < problem.vehicles; v++) {
            for (int tick = 0; tick <= Math.min(problem.ready[v], schedule.makespan); tick++) {
                assertEquals(problem.start[v], schedule.cellAt(v, tick), name + " moves before it is ready");
            }
            int aboard = problem.load[v];
            for (int k = 0; k < schedule.tasks[v].length; k++) {
                boolean drop = schedule.tasks[v][k] == Schedule.DROP;
                assertTrue(schedule.times[v][k] >= problem.ready[v], name + " serves before it is ready");
                assertTrue(drop ? aboard > 0 : aboard < problem.capacity[v], name + " breaks " + Rule.CAPACITY);
                aboard = drop ? 0 : aboard + 1;
            }
            assertEquals(0, aboard, name + " keeps its load");
        }
    }
}
