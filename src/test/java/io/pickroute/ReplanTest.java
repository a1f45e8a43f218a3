package io.pickroute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.plan.Event;
import io.pickroute.plan.InvalidPlanException;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Result;
import io.pickroute.plan.Route;
import io.pickroute.plan.Status;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Replanning in one lane, where every answer can be counted off. */
class ReplanTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
    private static final Item NEAR = Item.of("near", new Cell(1, 2));
    private static final Item FAR = Item.of("far", new Cell(1, 4));
    private static final Instance LANE = new Instance(
            "lane",
            Layout.of("X###", "D..."),
            new Rules(2, 2, OptionalInt.of(3)),
            List.of(new Vehicle("v1", new Cell(2, 1), 2)),
            List.of(FAR));
    /** Picks the far item in ticks 3 to 5, and drops it in ticks 8 to 10. */
    private static final Plan RUNNING = plan(3, 8, 1, 2, 3, 4, 4, 4, 3, 2, 1, 1, 1);

    @Test
    void aNewItemJoinsTheLoadAboard() {
        Result result = Pickroute.replan(LANE.withItems(List.of(FAR, NEAR)), RUNNING, 4, OPTIONS);
        assertOptimal(12, result);
        assertEquals(
                List.of(
                        new Event.Pick("far", 3),
                        new Event.Pick("near", 7),
                        new Event.Drop(List.of("far", "near"), 10)),
                route(result).events());
        assertTrue(result.reason().contains("counting tick 4 as 0"), result.reason());
    }

    @Test
    void aDropUnderWayRunsToItsEnd() {
        assertOptimal(10, Pickroute.replan(LANE, RUNNING, 9, OPTIONS));
        assertOptimal(16, Pickroute.replan(LANE.withItems(List.of(FAR, NEAR)), RUNNING, 9, OPTIONS));
    }

    @Test
    void aFinishedShiftKeepsItsMakespanHoweverLateItIs() {
        for (int tick : new int[] {10, 11, 1_000_000}) {
            Result result = Pickroute.replan(LANE, RUNNING, tick, OPTIONS);
            assertOptimal(10, result);
            assertEquals(RUNNING, result.plan().orElseThrow());
        }
    }

    @Test
    void anItemAddedAfterTheShiftStartsFromNow() {
        assertOptimal(56, Pickroute.replan(LANE.withItems(List.of(FAR, NEAR)), RUNNING, 50, OPTIONS));
    }

    @Test
    void removingAllWorkKeepsTheMovesAlreadyMade() {
        Result result = Pickroute.replan(LANE.withItems(List.of()), RUNNING, 3, OPTIONS);
        assertOptimal(0, result);
        assertEquals(RUNNING.routes().get(0).path().subList(0, 4), route(result).path());
    }

    @Test
    void anUpdateThatContradictsThePastIsRefusedWithItsCause() {
        assertRefused("picks far, which the instance lacks", LANE.withItems(List.of(NEAR)));
        assertRefused("before its release", LANE.withItems(List.of(FAR.withRelease(4))));
        assertRefused("away from its access cells", LANE.withItems(List.of(Item.of("far", NEAR.rack()))));
        assertRefused("moves during a pick", LANE.withItems(List.of(FAR.withPickTime(3))));
        assertRefused(
                "leaves the floor",
                new Instance("x", Layout.of("X###", "D.X."), LANE.rules(), LANE.vehicles(), LANE.items()));
        List<Vehicle> other = List.of(new Vehicle("v9", new Cell(2, 1), 2));
        assertRefused("has no route", new Instance("x", LANE.layout(), LANE.rules(), other, LANE.items()));
    }

    @Test
    void anUpdateThatOnlyBreaksTheFutureIsPlannedRound() {
        assertOptimal(14, Pickroute.replan(LANE.withItems(List.of(FAR.withRelease(7))), RUNNING, 3, OPTIONS));
        Result slower = Pickroute.replan(LANE.withItems(List.of(FAR.withPickTime(5))), RUNNING, 4, OPTIONS);
        assertOptimal(13, slower);
        assertTrue(slower.notes().toString().contains("from scratch"), slower.notes()::toString);
    }

    @Test
    void theHorizonCountsFromTickZero() {
        assertOptimal(10, Pickroute.replan(LANE, RUNNING, 6, OPTIONS.withHorizon(10)));
        for (int tick : new int[] {6, 9, 20}) {
            for (int horizon : new int[] {2, 9}) {
                assertEquals(
                        Status.INFEASIBLE,
                        Pickroute.replan(LANE, RUNNING, tick, OPTIONS.withHorizon(horizon))
                                .status());
            }
        }
    }

    @Test
    void aWarmStartMustShareThePast() {
        Plan dawdling = plan(3, 9, 1, 2, 3, 4, 4, 4, 4, 3, 2, 1, 1, 1);
        SolveOptions noSearch = OPTIONS.withTimeLimit(Duration.ZERO).withWarmStart(RUNNING);
        assertEquals(
                OptionalInt.of(10),
                Pickroute.replan(LANE, dawdling, 5, noSearch).makespan());
        assertThrows(InvalidPlanException.class, () -> Pickroute.replan(LANE, dawdling, 6, noSearch));
    }

    @Test
    void withoutTimeTheNewItemsFollowTheOldPlan() {
        Instance updated = LANE.withItems(List.of(FAR, NEAR));
        Result result = new Replanning(updated, RUNNING, 4, OPTIONS.withTimeLimit(Duration.ZERO))
                .solveOrAppend(Duration.ofMinutes(10));
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(OptionalInt.of(17), result.makespan());
        assertTrue(result.lowerBound() <= 12, "the bound is still about the best continuation");
        assertEquals(RUNNING.routes().get(0).events(), route(result).events().subList(0, 2));
        assertTrue(result.notes().toString().contains("follow the old plan"), result.notes()::toString);
    }

    @Test
    void aNegativeTickIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Pickroute.replan(LANE, RUNNING, -1, OPTIONS));
    }

    private static void assertRefused(String cause, Instance updated) {
        String message = assertThrows(InvalidPlanException.class, () -> Pickroute.replan(updated, RUNNING, 6, OPTIONS))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertOptimal(int makespan, Result result) {
        assertEquals(OptionalInt.of(makespan), result.makespan());
        assertEquals(Status.OPTIMAL, result.status());
    }

    private static Route route(Result result) {
        return result.plan().orElseThrow().routes().get(0);
    }

    private static Plan plan(int pick, int drop, int... columns) {
        List<Cell> path =
                Arrays.stream(columns).mapToObj(column -> new Cell(2, column)).toList();
        return new Plan(List.of(
                new Route("v1", path, List.of(new Event.Pick("far", pick), new Event.Drop(List.of("far"), drop)))));
    }
}
