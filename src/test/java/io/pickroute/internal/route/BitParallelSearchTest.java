package io.pickroute.internal.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.grid.Distances;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.testing.Floors;
import io.pickroute.testing.Replay;
import io.pickroute.warehouse.Rules;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The bit-parallel router against a plain table of the fewest conflicts by tick, leg and cell. */
class BitParallelSearchTest {
    private static final int[] TASKS = {0, 1, Schedule.DROP, 2, Schedule.DROP};
    private static final int MANY = 1000;

    @Test
    void findsAWayWithTheFewestClashes() {
        int[] seen = new int[DelaySets.LAYERS + 1];
        int narrowed = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Rules rules = new Rules(seed % 3, seed % 2, OptionalInt.of(2 + seed % 4));
            Problem problem = Problem.of(Floors.filled(Floors.aisles(3, 4, 2, "D.XXD"), rules, 1, 2, 3, seed));
            ReservationTable table =
                    new ReservationTable(Problem.of(Floors.filled(problem.grid.layout, rules, 6, 1, 0, seed)));
            Legs legs = new Legs(problem, new Distances(problem));
            Segment whole = Segment.whole(problem, 0, TASKS);
            legs.load(whole);
            int deadline = legs.finishAlone() + (seed % 10 == 0 ? 63 : random.nextInt(8));
            table.setHorizon(deadline);
            for (int other = 0; other < 5; other++) {
                table.add(wander(problem, deadline, random));
            }
            BitParallelSearch bitParallel = new BitParallelSearch(problem, legs, table, random);
            assertTrue(bitParallel.suits(whole, deadline));
            TimedPath way = bitParallel.search(whole, deadline, Traffic.ANY, Long.SIZE);
            int conflicts =
                    way == null ? DelaySets.LAYERS : new ConflictSample(table, random).find(way, 1, deadline, false);
            assertEquals(Math.min(DelaySets.LAYERS, fewest(problem, legs, table)), conflicts, "seed " + seed);
            seen[conflicts]++;
            TimedPath direct = bitParallel.search(whole, deadline, Traffic.ANY, 0);
            int onTheWay = direct == null
                    ? DelaySets.LAYERS
                    : new ConflictSample(table, random).find(direct, 1, deadline, false);
            assertTrue(onTheWay >= conflicts && onTheWay <= DelaySets.LAYERS, "seed " + seed);
            narrowed += onTheWay > conflicts ? 1 : 0;
            if (way != null) {
                int[][] paths = {way.path(way.finish)};
                Replay.makespan(problem, new Schedule(problem, paths, new int[][] {TASKS}, new int[][] {way.times}));
                assertTrue(way.finish <= deadline);
            }
        }
        assertTrue(Arrays.stream(seen).allMatch(count -> count > 0), Arrays.toString(seen));
        assertTrue(narrowed > 10 && narrowed < 200, narrowed + " needed a detour");
    }

    private static TimedPath wander(Problem problem, int ticks, SplittableRandom random) {
        int[] cells = new int[ticks];
        int[] arrivals = new int[ticks];
        cells[0] = random.nextInt(problem.grid.size);
        for (int stay = 1; stay < ticks; stay++) {
            int[] beside = problem.grid.neighbours[cells[stay - 1]];
            cells[stay] = beside[random.nextInt(beside.length)];
            arrivals[stay] = stay;
        }
        return new TimedPath(problem, new int[0], new int[0], cells, arrivals);
    }

    private static int fewest(Problem problem, Legs legs, ReservationTable table) {
        int[][][] least = new int[table.horizon() + 4][TASKS.length + 1][problem.grid.size];
        Arrays.stream(least).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, MANY));
        least[0][0][problem.start[0]] = 0;
        for (int tick = 0; tick <= table.horizon(); tick++) {
            for (int leg = 0; leg <= TASKS.length; leg++) {
                for (int cell = 0; cell < problem.grid.size; cell++) {
                    int conflicts = least[tick][leg][cell];
                    for (int next : problem.grid.around[cell]) {
                        boolean conflict = table.isBlocked(next, tick + 1)
                                || (next != cell && table.isHeadOn(cell, next, tick + 1));
                        least[tick + 1][leg][next] =
                                Math.min(least[tick + 1][leg][next], conflicts + (conflict ? 1 : 0));
                    }
                    if (leg < TASKS.length && legs.isGoal(leg, cell)) {
                        int end = tick + legs.duration(leg);
                        for (int during = tick + 1; during <= end; during++) {
                            conflicts += table.isBlocked(cell, during) ? 1 : 0;
                        }
                        least[end][leg + 1][cell] = Math.min(least[end][leg + 1][cell], conflicts);
                    }
                }
            }
        }
        return Arrays.stream(least[table.horizon()][TASKS.length]).min().orElseThrow();
    }
}
