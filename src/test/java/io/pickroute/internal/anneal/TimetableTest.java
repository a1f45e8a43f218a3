package io.pickroute.internal.anneal;

import static io.pickroute.internal.anneal.Timetable.DODGING;
import static io.pickroute.internal.grid.Schedule.DROP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import io.pickroute.internal.search.Stop;
import io.pickroute.testing.Cramped;
import io.pickroute.testing.Floors;
import io.pickroute.testing.Replay;
import io.pickroute.testing.Ruled;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.OptionalRule;
import io.pickroute.warehouse.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The forecast of waiting behind pickers and at depots, and the search that is built on it. */
class TimetableTest {
    private static final int PICK = 20;
    private static final Rules LONG_PICKS = new Rules(10, 5, OptionalInt.of(3));

    private static SearchState state(Problem problem, long iterations, long seed) {
        Budget budget = new Budget(new Effort(Stop.never(), seed, 1, iterations), Stop.never());
        return new SearchState(problem, new Distances(problem), budget, new SplittableRandom(seed));
    }

    private static Timetable simulated(Tours tours) {
        Timetable timetable = new Timetable(tours);
        timetable.readAll();
        timetable.simulate();
        return timetable;
    }

    /** Returns when each service begins. Items are numbered as they are drawn, from the top. */
    private static int[][] times(Instance instance, int[]... tasks) {
        Tours tours = state(Problem.of(instance), 0, 0).tours;
        for (int v = 0; v < tasks.length; v++) {
            tours.assign(v, tasks[v], tasks[v].length);
        }
        return simulated(tours).draft().times;
    }

    private static Instance blindAisle(String foot) {
        return Floors.drawn(
                new Rules(PICK, 0, OptionalInt.empty()), "XXa.XXXX", "XXb.XXXX", "XXc.XXXX", "XXd.XXXX", foot);
    }

    private static Layout blindAisles(int aisles, int bays) {
        List<String> rows = new ArrayList<>(Collections.nCopies(bays, "#.#".repeat(aisles)));
        rows.add("...".repeat(aisles / 2) + "D.." + "...".repeat(aisles - aisles / 2 - 1));
        return Layout.of(rows);
    }

    @Test
    void aPickerNearTheMouthWorksAtTheSameTimeAndKeepsTheDeeperOneIn() {
        int[][] times = times(blindAisle("..D22..."), new int[] {0, DROP}, new int[] {2, 3, DROP});
        assertEquals(4, times[0][0]);
        assertEquals(3, times[1][0]);
        // The second is out on the cross aisle at 3 + 2 picks + 2, and the first a tick later, a step from the depot.
        assertEquals(3 + 2 * PICK + 2 + 1 + 1 + DODGING, times[0][1]);
    }

    @Test
    void aVehicleLetsOneGoFirstThatComesSoonAfterAndGoesDeeper() {
        int[][] times = times(blindAisle("D..2..2."), new int[] {3, DROP}, new int[] {0, DROP});
        assertEquals(3 + 4, times[1][0]);
        assertEquals(3 + 1 + 1, times[0][0]);
    }

    @Test
    void aVehicleThatWouldHaveToPassAPickerWaitsOutside() {
        int[][] times = times(blindAisle("D..22..."), new int[] {1, 3, DROP}, new int[] {2, DROP});
        int firstIsOut = 3 + PICK + 2 + PICK + 1;
        assertEquals(firstIsOut + 2 + 2, times[1][0]);
    }

    @Test
    void aDepotTakesLongerToChangeHandsIfTheNextComesFromWhereTheLastGoes() {
        Instance floor = Floors.drawn(new Rules(0, 9, OptionalInt.empty()), "a1XXXbc", "X..D.1.", "XXXX.XX");
        int[][] goesOn = times(floor, new int[] {0, DROP}, new int[] {1, DROP, 2, DROP});
        assertEquals(goesOn[1][1] + 9 + 1, goesOn[0][1]);
        Instance oneSide = Floors.drawn(new Rules(0, 9, OptionalInt.empty()), "XXXXXabc", "X..D.11.", "XXXX.XXX");
        int[][] turnsBack = times(oneSide, new int[] {0, DROP, 2, DROP}, new int[] {1, DROP});
        assertEquals(turnsBack[0][1] + 9 + 1 + 2, turnsBack[1][1]);
    }

    private static List<Problem> variousProblems() {
        List<Problem> problems = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            Layout layout = seed % 2 == 0 ? blindAisles(4, 6) : Floors.aisles(4, 5, 2, "XXXXD");
            Instance plain = Floors.filled(layout, LONG_PICKS, 4, 4, 20, seed);
            EnumSet<OptionalRule> rules = EnumSet.of(OptionalRule.values()[seed % OptionalRule.values().length]);
            problems.add(Problem.of(Ruled.apply(plain, rules, new Random(seed))));
            problems.add(Cramped.problem(seed));
            problems.add(Ruled.problem(seed));
        }
        problems.removeIf(problem ->
                problem.items == 0 || new Distances(problem).regions.obstacle().isPresent());
        return problems;
    }

    @Test
    void changesThatAreKeptOrUndoneGiveTheTimesOfAFreshReading() {
        int delayed = 0;
        for (Problem problem : variousProblems()) {
            SearchState state = state(problem, Long.MAX_VALUE / 2, 1);
            if (!state.annealing.complete(0)) {
                continue;
            }
            Timetable timetable = simulated(state.tours);
            for (int step = 0; step < 40; step++) {
                int[] before = finishes(problem, simulated(state.tours));
                state.moves.movePicks();
                if (Double.isInfinite(state.tours.rise(state.balance))) {
                    state.tours.undo();
                    continue;
                }
                if (!timetable.readChanges()) {
                    assertArrayEquals(before, finishes(problem, simulated(state.tours)));
                }
                if (state.random.nextBoolean()) {
                    timetable.undo();
                }
                state.tours.keep();
                timetable.simulate();
                assertArrayEquals(finishes(problem, simulated(state.tours)), finishes(problem, timetable));
                assertTrue(state.tours.isFeasible());
                int alone = Arrays.stream(state.tours.finish).max().orElseThrow();
                assertTrue(timetable.draft().makespan >= alone);
                delayed += timetable.finish(0) > alone + 10 * DODGING ? 1 : 0;
            }
        }
        assertTrue(delayed > 100, delayed + " were delayed");
    }

    private static int[] finishes(Problem problem, Timetable timetable) {
        return IntStream.range(0, problem.vehicles).map(timetable::finish).toArray();
    }

    @Test
    void underAllRulesTheSearchGivesOnlyValidPlans() {
        int improved = 0;
        for (Problem problem : variousProblems()) {
            Incumbent incumbent = new Incumbent(
                    problem,
                    Incumbent.NONE,
                    changed -> Replay.makespan(problem, Objects.requireNonNull(changed.best())));
            new Annealing(problem, incumbent, null).findFirstPlan(new Effort(Stop.never(), 0, 1, 1));
            int first = incumbent.makespan();
            if (incumbent.best() != null && !problem.minimisesLateness) {
                new TimetableSearch(state(problem, 1000, 2), incumbent).run();
                improved += incumbent.makespan() < first ? 1 : 0;
            }
        }
        assertTrue(improved > 40, improved + " were improved");
    }

    @Test
    void inCrowdedBlindAislesItBeatsToursThatArePricedOnAnEmptyFloor() {
        Problem problem = Problem.of(Floors.filled(blindAisles(6, 20), LONG_PICKS, 10, 8, 160, 3));
        Incumbent timetabled = new Incumbent(problem);
        new Annealing(problem, timetabled, null).findFirstPlan(new Effort(Stop.never(), 0, 1, 1));
        Schedule first = Objects.requireNonNull(timetabled.best());
        Incumbent plain = new Incumbent(problem);
        plain.offer(first);
        new Annealer(state(problem, 40_000, 0), plain).run(() -> false);
        new TimetableSearch(state(problem, 40_000, 0), timetabled).run();
        int makespan = Replay.makespan(problem, Objects.requireNonNull(timetabled.best()));
        assertTrue(makespan < plain.makespan(), makespan + " against " + plain.makespan());
    }
}
