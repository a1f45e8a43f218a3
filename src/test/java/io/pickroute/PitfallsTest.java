package io.pickroute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.plan.Result;
import io.pickroute.plan.Status;
import io.pickroute.testing.Exhaustive;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.InvalidInstanceException;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where route planners are known to fail, tried through the library's front. */
class PitfallsTest {
    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(10));
    private static final Path LARGE = Path.of("instances/ladder/ladder-16.yaml");

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "ANNEAL"})
    void anUnreachableItemIsInfeasibleAndNamed(Engine engine) {
        Instance instance = instance(Layout.of("D.X.#"), List.of(new Cell(1, 1)), Item.of("marooned", new Cell(1, 5)));
        Result result = Pickroute.solve(instance, OPTIONS.withEngine(engine));
        assertEquals(Status.INFEASIBLE, result.status());
        assertTrue(result.reason().contains("marooned"), result.reason());
    }

    @Test
    void equalStartsAreAnInputError() {
        assertThrows(
                InvalidInstanceException.class,
                () -> instance(Layout.of("D.#"), List.of(new Cell(1, 1), new Cell(1, 1))));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "ANNEAL"})
    void oneSeedGivesOnePlan(Engine engine) {
        Instance instance = Pickroute.readInstance(Path.of("instances/ladder/ladder-06.yaml"));
        SolveOptions counted = OPTIONS.withEngine(engine).withIterations(500).withSeed(7);
        assertEquals(
                Pickroute.solve(instance, counted).plan().orElseThrow(),
                Pickroute.solve(instance, counted).plan().orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "ANNEAL"})
    void aVehicleParkedOnTheOnlyDepotStepsAside(Engine engine) {
        Instance instance = instance(
                Layout.of("D...#", "X.XXX"), List.of(new Cell(1, 1), new Cell(1, 4)), Item.of("a", new Cell(1, 5)));
        Plan plan = solveToOptimum(instance, engine);
        assertNotEquals(new Cell(1, 1), plan.routes().get(0).cellAt(plan.lastTick()));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "ANNEAL"})
    void vehiclesHeadOnInOneLaneUseThePassingPlace(Engine engine) {
        Item first = Item.of("a", new Cell(1, 7));
        Instance instance = instance(
                Layout.of("D.....#", "XX.XXXX"),
                List.of(new Cell(1, 1), new Cell(1, 6)),
                first,
                Item.of("b", first.rack()));
        solveToOptimum(instance, engine);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "ANNEAL"})
    void moreItemsThanRoomTakeASecondTrip(Engine engine) {
        Cell rack = new Cell(1, 4);
        Instance instance =
                instance(Layout.of("D..#"), List.of(new Cell(1, 1)), Item.of("a", rack), Item.of("b", rack));
        List<Event> events = solveToOptimum(instance, engine).routes().get(0).events();
        assertEquals(2, events.stream().filter(Event.Drop.class::isInstance).count());
    }

    @Test
    void aCancelledRunGivesItsBestPlanAndReportedEveryStep() {
        Instance instance = Pickroute.readInstance(LARGE);
        List<Progress> steps = new ArrayList<>();
        AtomicBoolean planned = new AtomicBoolean();
        SolveOptions options = OPTIONS.withCancel(planned::get).withListener(step -> {
            steps.add(step);
            planned.set(step.makespan().isPresent());
        });
        Result result = Pickroute.solve(instance, options);
        assertTrue(Pickroute.check(instance, result.plan().orElseThrow()).isValid());
        assertEquals(result.history(), steps);
        assertEquals(result.makespan(), steps.get(steps.size() - 1).makespan());
    }

    private static Plan solveToOptimum(Instance instance, Engine engine) {
        SolveOptions options = OPTIONS.withEngine(engine);
        Result result = Pickroute.solve(instance, engine == Engine.ANNEAL ? options.withIterations(5_000) : options);
        assertEquals(Exhaustive.optimum(instance), result.makespan());
        assertTrue(Pickroute.check(instance, result.plan().orElseThrow()).isValid());
        return result.plan().orElseThrow();
    }

    private static Instance instance(Layout layout, List<Cell> starts, Item... items) {
        List<Vehicle> fleet = new ArrayList<>();
        for (Cell start : starts) {
            fleet.add(new Vehicle("v" + (fleet.size() + 1), start, 1));
        }
        return new Instance("pitfall", layout, Rules.DEFAULT, fleet, List.of(items));
    }
}
