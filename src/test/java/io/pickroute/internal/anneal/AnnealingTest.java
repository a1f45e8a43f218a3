package io.pickroute.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import io.pickroute.testing.Exhaustive;
import io.pickroute.testing.Floors;
import io.pickroute.testing.Replay;
import io.pickroute.testing.RuledOptimum;
import io.pickroute.testing.Solved;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Limits;
import io.pickroute.warehouse.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AnnealingTest {
    private static final Rules SLOW = new Rules(2, 1, OptionalInt.of(3));

    /** Anneals until the goal is met or the iterations are spent, checking every plan on the way. */
    private static Incumbent anneal(Problem problem, int goal, long iterations, long seed, @Nullable Schedule draft) {
        Incumbent incumbent = new Incumbent(
                problem, Incumbent.NONE, changed -> Replay.makespan(problem, Objects.requireNonNull(changed.best())));
        Stop stop = Stop.never().or(() -> incumbent.makespan() <= goal);
        Annealing.run(problem, incumbent, new Effort(stop, seed, 1, iterations), draft);
        return incumbent;
    }

    private static Schedule plan(Problem problem, long iterations, long seed) {
        return Objects.requireNonNull(anneal(problem, 0, iterations, seed, null).best(), problem.instance.name());
    }

    private static void assertReachesTheOptimum(Instance instance) {
        int optimum = Exhaustive.optimum(instance).orElseThrow();
        assertEquals(
                optimum, anneal(Problem.of(instance), optimum, 100_000, 0, null).makespan());
    }

    private static int steps(int[] path) {
        int steps = 0;
        for (int tick = 1; tick < path.length; tick++) {
            steps += path[tick] == path[tick - 1] ? 0 : 1;
        }
        return steps;
    }

    @Test
    void crampedFloorsAllGetAPlanAndNearlyAllTheOptimum() {
        List<Integer> missed = new ArrayList<>();
        for (Solved solved : Solved.all()) {
            Incumbent incumbent = anneal(solved.problem(), solved.optimum(), 50_000, 0, null);
            Schedule best = Objects.requireNonNull(incumbent.best(), "seed " + solved.seed());
            Schedule tidy = Annealing.tidy(solved.problem(), best, Stop.never());
            Replay.makespan(solved.problem(), tidy);
            assertTrue(solved.optimum() <= tidy.makespan && tidy.makespan <= best.makespan);
            if (best.makespan > solved.optimum()) {
                missed.add(solved.seed());
            }
        }
        assertTrue(missed.size() <= Solved.all().size() / 100, "missed " + missed);
    }

    @Test
    void underTheOptionalRulesNearlyAllGetAPlanAndTheOptimum() {
        List<Integer> missed = new ArrayList<>();
        for (RuledOptimum solved : RuledOptimum.all()) {
            Problem problem = solved.problem();
            Incumbent incumbent = new Incumbent(
                    problem,
                    Incumbent.NONE,
                    changed -> Replay.makespan(problem, Objects.requireNonNull(changed.best())));
            LongSupplier value = problem.minimisesLateness ? incumbent::lateness : incumbent::makespan;
            Annealing.run(
                    problem,
                    incumbent,
                    new Effort(Stop.never().or(() -> value.getAsLong() <= solved.value()), 0, 1, 20_000),
                    null);
            Schedule best = incumbent.best();
            if (best != null) {
                Schedule tidy = Annealing.tidy(problem, best, Stop.never());
                assertTrue(Replay.makespan(problem, tidy) <= best.makespan);
                assertTrue(!problem.minimisesLateness || tidy.lateness <= best.lateness);
            }
            if (value.getAsLong() != solved.value()) {
                missed.add(best == null ? -solved.seed() : solved.seed());
            }
        }
        assertTrue(missed.size() <= RuledOptimum.all().size() / 20, "missed " + missed);
    }

    @Test
    void aParkedVehicleIsPassedOrStepsAside() {
        assertReachesTheOptimum(Floors.drawn(Rules.DEFAULT, "XX...XX", "a1.1..D"));
        assertReachesTheOptimum(Floors.drawn(Rules.DEFAULT, "XXXXX.X", "a1.1..D"));
    }

    @Test
    void vehiclesHeadOnInOneLaneUseThePassingPlace() {
        assertReachesTheOptimum(Floors.drawn(Rules.DEFAULT, "abX.XXX", "1....1D", "cdXXXXX"));
    }

    @Test
    void aFullVehicleMakesAnotherTrip() {
        Schedule schedule = plan(Problem.of(Floors.drawn(Rules.DEFAULT, "Xabcde", "D2....")), 1000, 0);
        assertEquals(
                3,
                Arrays.stream(schedule.tasks[0])
                        .filter(task -> task == Schedule.DROP)
                        .count());
    }

    @Test
    void fleetsGetThroughDepotsInALaneOrADeadEnd() {
        List<Layout> layouts = List.of(
                Floors.aisles(6, 8, 2, "XXXXXXXX.D.", "XXXXXXXXXXX"),
                Floors.aisles(6, 8, 2, "XXXXXXXXXD"),
                Floors.aisles(6, 8, 2, "XXXX.", "XXXX.", "XXXX.", "XXXXD"));
        for (Layout layout : layouts) {
            for (int density = 2; density <= 3; density++) {
                Rules rules = new Rules(2, 1, OptionalInt.of(density));
                Problem problem = Problem.of(Floors.filled(layout, rules, 10, density, 30, density));
                assertTrue(plan(problem, 1, 0).makespan > 0);
            }
        }
    }

    @Test
    void aDeadlockedFloorGivesNoPlanAndEnds() {
        Problem problem = Problem.of(Floors.drawn(Rules.DEFAULT, "a1.1D"));
        assertFalse(Exhaustive.optimum(problem).isPresent());
        assertNull(anneal(problem, 0, 1000, 0, null).best());
    }

    @Test
    void oneSeedGivesOnePlanAndAnotherSeedAnother() {
        Problem problem = Problem.of(Floors.filled(Floors.aisles(5, 6, 2, "D......D"), SLOW, 12, 3, 50, 1));
        Schedule plan = plan(problem, 5000, 7);
        assertArrayEquals(plan.paths, plan(problem, 5000, 7).paths);
        assertFalse(Arrays.deepEquals(plan.paths, plan(problem, 5000, 8).paths));
    }

    @Test
    void severalThreadsShareOnePlan() {
        Problem problem = Problem.of(Floors.filled(Floors.aisles(5, 6, 2, "D......D"), SLOW, 6, 3, 30, 2));
        Incumbent incumbent = new Incumbent(problem);
        Annealing.run(problem, incumbent, new Effort(Stop.never(), 0, 3, 3000), null);
        Replay.makespan(problem, Objects.requireNonNull(incumbent.best()));
    }

    @Test
    void aDraftIsCompletedAndItsIdleDropsGo() {
        Problem problem = Problem.of(Floors.drawn(Rules.DEFAULT, "XabcX", "D2..."));
        int[] path = {problem.start[0]};
        int[] tasks = {Schedule.DROP, 0, Schedule.DROP, Schedule.DROP};
        Schedule draft = new Schedule(problem, new int[][] {path}, new int[][] {tasks}, new int[][] {{0, 0, 2, 2}});
        int optimum = Exhaustive.optimum(problem).orElseThrow();
        assertEquals(optimum, anneal(problem, optimum, 5000, 0, draft).makespan());
    }

    @Test
    void theFirstPlanKeepsMostOfADraft() {
        Instance all = Floors.filled(Floors.aisles(8, 8, 2, "D.........D"), SLOW, 10, 3, 61, 4);
        Schedule draft = plan(Problem.of(all.withItems(all.items().subList(0, 60))), 5000, 0);
        Schedule first = Objects.requireNonNull(
                anneal(Problem.of(all), Incumbent.NONE - 1, 5000, 1, draft).best());
        int kept = 0;
        for (int v = 0; v < draft.tasks.length; v++) {
            kept += Arrays.equals(draft.tasks[v], first.tasks[v]) && draft.times[v][0] == first.times[v][0] ? 1 : 0;
        }
        assertTrue(kept >= 7, kept + " vehicles kept their work");
    }

    @Test
    void lateReleasesAndLongServicesAreWaitedOut() {
        Rules rules = new Rules(Limits.SERVICE_TICKS, 500, OptionalInt.of(3));
        Instance instance = Floors.filled(Floors.aisles(3, 4, 1, "XD"), rules, 3, 2, 6, 3);
        List<Item> items = new ArrayList<>(instance.items());
        items.set(0, items.get(0).withRelease(200_000));
        Incumbent incumbent = anneal(Problem.of(instance.withItems(items)), 210_600, 20_000, 0, null);
        assertTrue(incumbent.makespan() > 210_500 && incumbent.makespan() <= 210_600, "got " + incumbent.makespan());
    }

    @Test
    void shorteningTheLastWaveLeavesTheEarlierOnesAlone() {
        Instance instance = Floors.filled(Floors.aisles(5, 8, 1, "XXXXD"), SLOW, 6, 3, 90, 5);
        List<Item> items = new ArrayList<>();
        instance.items().forEach(item -> items.add(item.withRelease(1000 * (items.size() % 3))));
        Problem problem = Problem.of(instance.withItems(items));
        Incumbent incumbent = new Incumbent(problem);
        incumbent.raise(2000, "the last release");
        Effort effort = new Effort(Stop.never(), 0, 1, 20_000);
        new Annealing(problem, incumbent, null).findFirstPlan(effort);
        Schedule first = Objects.requireNonNull(incumbent.best());
        Budget budget = new Budget(effort, Stop.never());
        new Shortening(new SearchState(problem, new Distances(problem), budget, new SplittableRandom(0)), incumbent)
                .run();
        Schedule shorter = Objects.requireNonNull(incumbent.best());
        assertTrue(Replay.makespan(problem, shorter) < first.makespan);
        for (int v = 0; v < problem.vehicles; v++) {
            int early = (int)
                    Arrays.stream(first.times[v]).filter(tick -> tick < 1000).count();
            assertArrayEquals(Arrays.copyOf(first.times[v], early), Arrays.copyOf(shorter.times[v], early));
        }
    }

    @Test
    void tidyingEndsWanderingAndKeepsWhatIsNeeded() {
        Problem problem = Problem.of(Floors.drawn(Rules.DEFAULT, "a1..D", "X...1"));
        int[][] paths = {{0, 0, 4, 5, 1, 2, 3}, {7, 6, 7, 6, 7, 6, 7}};
        Schedule wandering =
                new Schedule(problem, paths, new int[][] {{0, Schedule.DROP}, {}}, new int[][] {{0, 6}, {}});
        Replay.makespan(problem, wandering);
        Schedule tidy = Annealing.tidy(problem, wandering, Stop.never());
        Replay.makespan(problem, tidy);
        assertEquals(List.of(4, 3, 0), List.of(tidy.makespan, steps(tidy.paths[0]), steps(tidy.paths[1])));
    }
}
