package io.pickroute.internal.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.grid.Tasks;
import io.pickroute.internal.search.Stop;
import io.pickroute.testing.Cramped;
import io.pickroute.testing.Floors;
import io.pickroute.testing.Replay;
import io.pickroute.testing.Ruled;
import io.pickroute.warehouse.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever the settings and the signs, a plan that is built forwards in time passes the checker. */
class DispatcherTest {
    private static final int SEEDS = 400;

    private static List<Problem> crampedProblems() {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> seed % 2 == 0 ? Cramped.problem(seed) : Ruled.problem(seed))
                .filter(problem -> new Distances(problem).regions.obstacle().isEmpty())
                .toList();
    }

    private static Problem oneDepotInDemand(int seed) {
        Rules rules = new Rules(3, 2, OptionalInt.of(3));
        return Problem.of(Floors.filled(Floors.aisles(6, 8, 1 + seed % 2, "XXXXXXXXXD"), rules, 10, 3, 90, seed));
    }

    @Test
    void anySettingsGiveValidPlansAndEndings() {
        List<Problem> problems = crampedProblems();
        SplittableRandom random = new SplittableRandom(1);
        int plans = 0;
        for (Problem problem : problems) {
            Dispatcher dispatcher = new Dispatcher(problem, new Distances(problem), random, Stop.never());
            Schedule plan = dispatcher.dispatch(DispatchPolicy.random(random), Pace.NONE);
            if (plan != null) {
                plans++;
                assertEquals(plan.makespan, Replay.makespan(problem, plan));
                Schedule other = dispatcher.resume(plan, plan.makespan / 2, DispatchPolicy.random(random), Pace.NONE);
                assertTrue(other == null || other.makespan == Replay.makespan(problem, other));
            }
        }
        assertTrue(plans > problems.size() / 2, plans + " of " + problems.size());
    }

    @Test
    void aPlanThatIsMadeWindowByWindowIsValid() {
        List<Problem> problems = crampedProblems();
        SplittableRandom random = new SplittableRandom(4);
        int plans = 0;
        for (Problem problem : problems) {
            Dispatcher dispatcher = new Dispatcher(problem, new Distances(problem), random, Stop.never());
            PartialPlan plan = dispatcher.extend(null, 0, DispatchPolicy.random(random), 2);
            for (int until = 5; plan != null && !plan.isWhole; until += 3) {
                int from = until - 3 - random.nextInt(6);
                plan = dispatcher.extend(
                        plan, from, DispatchPolicy.random(random), until < 90 ? until : Integer.MAX_VALUE);
            }
            if (plan != null) {
                plans++;
                assertEquals(plan.schedule.makespan, Replay.makespan(problem, plan.schedule));
            }
        }
        assertTrue(plans > problems.size() / 2, plans + " of " + problems.size());
    }

    @Test
    void aRollingWindowBeatsTheBestOfWholeRunsThatTakeAsLong() {
        Rules rules = new Rules(1, 0, OptionalInt.of(3));
        long rolled = 0;
        long drawn = 0;
        for (int seed = 0; seed < 3; seed++) {
            Problem problem = Problem.of(Floors.filled(Floors.aisles(6, 8, 1, "XXXXXXXXXD"), rules, 6, 1, 150, seed));
            SplittableRandom random = new SplittableRandom(seed);
            Dispatcher dispatcher = new Dispatcher(problem, new Distances(problem), random, Stop.never());
            Schedule best = Objects.requireNonNull(dispatcher.dispatch(DispatchPolicy.QUEUED, Pace.NONE));
            RollingDispatch rolling = new RollingDispatch(problem, dispatcher, DispatchPolicy.QUEUED, best, random);
            Schedule last = null;
            for (int step = 0; step < 400; step++) {
                last = Objects.requireNonNullElse(rolling.step(step / 400.0), last == null ? best : last);
            }
            rolled += Replay.makespan(problem, last);
            int shortest = best.makespan;
            for (long end = 2 * dispatcher.work(); dispatcher.work() < end; ) {
                Schedule other = dispatcher.dispatch(DispatchPolicy.QUEUED, Pace.NONE);
                shortest = other == null ? shortest : Math.min(shortest, other.makespan);
            }
            drawn += shortest;
        }
        assertTrue(rolled < drawn, rolled + " against " + drawn);
    }

    @Test
    void stepwiseRoutingGivesValidPlans() {
        List<Problem> problems = crampedProblems();
        SplittableRandom random = new SplittableRandom(2);
        int plans = 0;
        for (Problem problem : problems) {
            Distances distances = new Distances(problem);
            Schedule known =
                    new Dispatcher(problem, distances, random, Stop.never()).dispatch(DispatchPolicy.USUAL, Pace.NONE);
            if (known != null) {
                int[][] tasks = new int[problem.vehicles][];
                Arrays.setAll(tasks, v -> Tasks.of(problem, known, v));
                Schedule plan = StepwiseRouting.of(problem, distances, tasks, random, Stop.never());
                plans += plan == null ? 0 : 1;
                assertTrue(plan == null || plan.makespan == Replay.makespan(problem, plan));
            }
        }
        assertTrue(plans > problems.size() / 2, plans + " of " + problems.size());
    }

    @Test
    void signsLeaveEveryCellWithinReachOfTheDepotAndBack() {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = oneDepotInDemand(seed);
            List<int[][]> ladder = new SignPlanner(problem, new Distances(problem).regions)
                    .ladder(seed, seed % 2, new SplittableRandom(seed));
            assertTrue(ladder.size() > 1);
            for (int[][] moves : ladder) {
                Grid signed = problem.restrictedTo(moves).grid;
                assertTrue(signed.isOneWay);
                assertArrayEquals(
                        new int[0],
                        IntStream.range(0, signed.size)
                                .filter(cell -> signed.toDepot[cell] + signed.fromDepot[cell] >= Grid.FAR)
                                .toArray());
            }
        }
    }

    @Test
    void theSearchImprovesOnItsFirstPlanWhereADepotIsInDemand() {
        Problem problem = oneDepotInDemand(0);
        DispatchSearch search =
                new DispatchSearch(problem, new Distances(problem), new SplittableRandom(3), Stop.never());
        search.tryQuickly();
        Schedule first = search.best();
        assertNotNull(first);
        for (int attempt = 0; attempt < 30; attempt++) {
            search.tryAnother();
            search.tryAnotherEnding(0.5);
        }
        assertTrue(Replay.makespan(problem, Objects.requireNonNull(search.best())) < first.makespan);
    }
}
