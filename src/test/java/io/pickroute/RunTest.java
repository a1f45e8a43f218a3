package io.pickroute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.format.InstanceReader;
import io.pickroute.plan.Event;
import io.pickroute.plan.InvalidPlanException;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Result;
import io.pickroute.plan.Route;
import io.pickroute.plan.Rule;
import io.pickroute.plan.Status;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a run promises at its edges. */
class RunTest {
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));
    private static final Instance PAPER_9 = InstanceReader.read(Path.of("instances/paper/paper-09.yaml"));
    private static final Item AT_THE_END = Item.of("i", new Cell(1, 5));

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT"})
    void vehiclesThatCannotPassInOneLaneAreInfeasible(Engine engine) {
        Instance instance = instance(Layout.of("D...#"), List.of(AT_THE_END), new Cell(1, 1), new Cell(1, 3));
        for (SolveOptions options : List.of(PATIENT, PATIENT.withThreads(1), PATIENT.withIterations(100))) {
            Result result = Pickroute.solve(instance, options.withEngine(engine));
            assertEquals(Status.INFEASIBLE, result.status());
            assertTrue(result.reason().contains("block each other"), result.reason());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT", "ANNEAL"})
    void noItemsTakeNoTime(Engine engine) {
        Result result = Pickroute.solve(PAPER_9.withItems(List.of()), PATIENT.withEngine(engine));
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(0, result.makespan().orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT"})
    void aHorizonBelowTheOptimumIsInfeasible(Engine engine) {
        Result below = Pickroute.solve(PAPER_9, PATIENT.withEngine(engine).withHorizon(12));
        assertEquals(Status.INFEASIBLE, below.status());
        assertEquals(13, below.lowerBound());
        assertEquals(
                Status.OPTIMAL,
                Pickroute.solve(PAPER_9, PATIENT.withEngine(engine).withHorizon(13))
                        .status());
    }

    @Test
    void aWarmStartIsKeptWithoutTimeAndImprovedWithIt() {
        Plan slow = delayed(Pickroute.solve(PAPER_9, PATIENT).plan().orElseThrow(), 5);
        Result kept = Pickroute.solve(PAPER_9, PATIENT.withWarmStart(slow).withTimeLimit(Duration.ZERO));
        assertTrue(kept.makespan().orElseThrow() <= 18);
        Result improved =
                Pickroute.solve(PAPER_9, PATIENT.withEngine(Engine.EXACT).withWarmStart(slow));
        assertEquals(18, improved.history().get(0).makespan().orElseThrow());
        assertEquals(13, improved.makespan().orElseThrow());
        assertEquals(Status.OPTIMAL, improved.status());
    }

    @Test
    void anInvalidWarmStartIsRefusedWithItsViolations() {
        Plan idle = new Plan(PAPER_9.vehicles().stream()
                .map(vehicle -> new Route(vehicle.id(), List.of(vehicle.start()), List.of()))
                .toList());
        InvalidPlanException refusal =
                assertThrows(InvalidPlanException.class, () -> Pickroute.solve(PAPER_9, PATIENT.withWarmStart(idle)));
        assertEquals(
                Collections.nCopies(3, Rule.PICK),
                refusal.verdict().violations().stream().map(v -> v.rule()).toList());
    }

    @Test
    void aModelTooLargeForAnyHeapIsNeverBuilt() {
        List<String> rows = new ArrayList<>(Collections.nCopies(200, ".".repeat(200)));
        rows.set(0, "D" + ".".repeat(198) + "#");
        Cell[] starts =
                IntStream.range(0, 40).mapToObj(v -> new Cell(3 + 3 * v, 5)).toArray(Cell[]::new);
        List<Item> items = IntStream.range(0, 90)
                .mapToObj(i -> Item.of("i" + i, new Cell(1, 200)).withRelease(9_000))
                .toList();
        Instance instance = instance(Layout.of(rows), items, starts);

        Result refused = Pickroute.solve(instance, PATIENT.withEngine(Engine.EXACT));
        assertEquals(Status.UNKNOWN, refused.status());
        assertTrue(
                refused.notes().get(0).contains("cell variables and needs about"),
                refused.notes().toString());

        Result annealed = Pickroute.solve(instance, PATIENT.withTimeLimit(Duration.ofMillis(200)));
        assertTrue(
                annealed.notes().get(0).startsWith("annealing and bounds only"),
                annealed.notes().toString());
    }

    private static Instance instance(Layout layout, List<Item> items, Cell... starts) {
        List<Vehicle> fleet = IntStream.range(0, starts.length)
                .mapToObj(v -> new Vehicle("v" + v, starts[v], 1))
                .toList();
        return new Instance("test", layout, Rules.DEFAULT, fleet, items);
    }

    private static Plan delayed(Plan plan, int ticks) {
        List<Route> routes = new ArrayList<>();
        for (Route route : plan.routes()) {
            List<Cell> path = new ArrayList<>(Collections.nCopies(ticks, route.cellAt(0)));
            path.addAll(route.path());
            List<Event> events = route.events().stream()
                    .<Event>map(event -> event instanceof Event.Pick pick
                            ? new Event.Pick(pick.item(), pick.time() + ticks)
                            : new Event.Drop(((Event.Drop) event).items(), event.time() + ticks))
                    .toList();
            routes.add(new Route(route.vehicle(), path, events));
        }
        return new Plan(routes);
    }
}
