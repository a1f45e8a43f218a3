package io.pickroute.internal.route;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import io.pickroute.testing.Floors;
import io.pickroute.testing.Replay;
import io.pickroute.warehouse.Rules;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Changes to parts of paths against a recount of the whole. */
class TrafficTest {
    private static final int ITEMS_EACH = 4;

    private static Problem problem(int vehicles, int seed) {
        Rules rules = new Rules(seed % 4, seed % 3, OptionalInt.of(vehicles > 6 ? 5 : 2 + seed % 3));
        return Problem.of(
                Floors.filled(Floors.aisles(5, 5, 2, "XXXXD"), rules, vehicles, 2, ITEMS_EACH * vehicles, seed));
    }

    private static int[] tasks(int vehicle, boolean isReversed) {
        int first = ITEMS_EACH * vehicle;
        int third = first + (isReversed ? 3 : 2);
        return new int[] {first, first + 1, Schedule.DROP, third, 2 * first + 5 - third, Schedule.DROP};
    }

    private static Traffic laidOut(Problem problem, int horizon, SplittableRandom random) {
        Traffic traffic = new Traffic(problem, new Distances(problem), random, Stop.never());
        traffic.setHorizon(horizon);
        for (int v = 0; v < problem.vehicles; v++) {
            assertTrue(traffic.routeFrom(v, tasks(v, false), 0));
        }
        return traffic;
    }

    private static void change(Traffic traffic, int vehicles, SplittableRandom random) {
        ConflictFinder conflict = traffic.drawConflict();
        int vehicle = conflict == null ? random.nextInt(vehicles) : conflict.vehicle();
        if (random.nextBoolean()) {
            traffic.reroute(vehicle);
        } else {
            int[] pair = {vehicle, (vehicle + 1) % vehicles};
            traffic.retime(pair, 1 + random.nextInt(2), v -> tasks(v, random.nextBoolean()), random.nextInt(2));
        }
    }

    @Test
    void theCountOfBreachesStaysTrueAndNoneMeansAValidPlan() {
        int valid = 0;
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            // Many vehicles under a short horizon pile up on the depot, beyond what the table can count on one cell.
            Problem problem = problem(seed % 8 == 0 ? 20 : 5, seed);
            Traffic traffic = laidOut(problem, 70 + 4 * seed, random);
            for (int step = 0; step < 100; step++) {
                change(traffic, problem.vehicles, random);
                if (step % 20 == 0) {
                    traffic.pauseAtConflict(2);
                }
                long breaches = traffic.breaches();
                traffic.liftAll();
                assertEquals(0, traffic.breaches(), "seed " + seed);
                IntStream.range(0, problem.vehicles).forEach(v -> traffic.place(v, traffic.timedPath(v)));
                assertTrue(problem.vehicles > 7 || breaches == traffic.breaches(), "seed " + seed);
                if (traffic.isValid()) {
                    Replay.makespan(problem, traffic.schedule());
                    valid++;
                }
            }
        }
        assertTrue(valid > 1000 && valid < 3900, valid + " were valid");
    }

    @Test
    void aPauseKeepsAValidPlanValid() {
        Problem problem = problem(5, 7);
        SplittableRandom random = new SplittableRandom(0);
        Traffic traffic = laidOut(problem, 300, random);
        for (int step = 0; step < 1000 && !traffic.isValid(); step++) {
            change(traffic, problem.vehicles, random);
        }
        Schedule plan = traffic.schedule();
        int makespan = Replay.makespan(problem, plan);
        for (int tick = 0; tick < makespan - problem.dropTime; tick++) {
            traffic.load(plan);
            traffic.liftAll();
            for (int v = 0; v < problem.vehicles; v++) {
                traffic.place(v, traffic.timedPath(v).paused(problem, tick, 3));
            }
            assertEquals(makespan + 3, Replay.makespan(problem, traffic.schedule()));
        }
    }

    @Test
    void servicesBeforeAFrozenTickStayAsTheyAre() {
        Problem problem = problem(5, 7);
        SplittableRandom random = new SplittableRandom(0);
        Traffic traffic = laidOut(problem, 300, random);
        Schedule before = traffic.schedule();
        int frozen = before.makespan / 2;
        traffic.freezeBefore(frozen);
        for (int step = 0; step < 300; step++) {
            change(traffic, problem.vehicles, random);
        }
        Schedule after = traffic.schedule();
        for (int v = 0; v < problem.vehicles; v++) {
            int early = (int) Arrays.stream(before.times[v], 0, 5)
                    .filter(tick -> tick < frozen)
                    .count();
            assertArrayEquals(Arrays.copyOf(before.times[v], early), Arrays.copyOf(after.times[v], early));
        }
        assertFalse(Arrays.deepEquals(before.times, after.times));
    }
}
