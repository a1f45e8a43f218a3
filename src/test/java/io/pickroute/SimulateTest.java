package io.pickroute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.plan.Event;
import io.pickroute.plan.Route;
import io.pickroute.plan.Simulation;
import io.pickroute.plan.Status;
import io.pickroute.testing.Cramped;
import io.pickroute.testing.Exhaustive;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Shifts whose items become known at their release. */
class SimulateTest {
    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));
    private static final Instance LANE = new Instance(
            "lane",
            Layout.of("X###", "D..."),
            Rules.DEFAULT,
            List.of(new Vehicle("v1", new Cell(2, 1), 1)),
            List.of(
                    Item.of("now", new Cell(1, 2)),
                    Item.of("late", new Cell(1, 4)).withRelease(7)));

    @Test
    void anItemWaitsForTheNextRenewalAndTheDriveThatForesightWouldSave() {
        Simulation simulation = Pickroute.simulate(LANE, 5, OPTIONS);
        assertEquals(OptionalInt.of(17), simulation.result().makespan());
        assertEquals(Status.FEASIBLE, simulation.result().status());
        assertEquals(OptionalInt.of(11), simulation.informedMakespan());
        assertEquals(OptionalInt.of(6), simulation.cost());
        assertEquals(Map.of("now", 3, "late", 10), simulation.leadTimes());
        assertEquals(6.5, simulation.meanLeadTime());
        assertEquals(10, simulation.worstLeadTime());
        assertEquals(2, simulation.plans());
    }

    @Test
    void aReleaseOnARenewalIsSeenAtOnce() {
        assertEquals(
                OptionalInt.of(14),
                Pickroute.simulate(LANE, 7, OPTIONS).result().makespan());
    }

    @Test
    void withoutReleasesNotKnowingCostsNothing() {
        Simulation simulation = Pickroute.simulate(LANE.withItems(LANE.items().subList(0, 1)), 5, OPTIONS);
        assertEquals(Status.OPTIMAL, simulation.result().status());
        assertEquals(OptionalInt.of(0), simulation.cost());
    }

    @Test
    void aLateItemOutOfReachMakesTheShiftInfeasible() {
        Instance walled =
                new Instance("walled", Layout.of("X###", "D.X."), Rules.DEFAULT, LANE.vehicles(), LANE.items());
        Simulation simulation = Pickroute.simulate(walled, 5, OPTIONS);
        assertEquals(Status.INFEASIBLE, simulation.result().status());
        assertEquals(OptionalInt.empty(), simulation.cost());
    }

    @Test
    void senselessOptionsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Pickroute.simulate(LANE, 0, OPTIONS));
        assertThrows(IllegalArgumentException.class, () -> Pickroute.simulate(LANE, 1, OPTIONS.withHorizon(9)));
    }

    @Test
    void noItemIsPickedBeforeItIsKnownAndHindsightIsTheOptimum() {
        int costly = 0;
        for (long seed = 0; seed < 80; seed++) {
            Instance instance = Cramped.instance(seed);
            Map<String, Integer> releases =
                    instance.items().stream().collect(Collectors.toMap(Item::id, Item::release));
            if (releases.values().stream().allMatch(release -> release == 0)) {
                continue;
            }
            OptionalInt optimum = Exhaustive.optimum(instance);
            if (optimum.isPresent()) {
                int every = 1 + (int) (seed % 5);
                Simulation simulation = Pickroute.simulate(instance, every, OPTIONS);
                assertEquals(optimum, simulation.informedMakespan(), "seed " + seed);
                assertTrue(Pickroute.check(instance, simulation.result().plan().orElseThrow())
                        .isValid());
                for (Route route : simulation.result().plan().orElseThrow().routes()) {
                    for (Event event : route.events()) {
                        if (event instanceof Event.Pick pick) {
                            assertTrue(pick.time() / every * every >= releases.get(pick.item()), "seed " + seed);
                        }
                    }
                }
                costly += Integer.signum(simulation.cost().orElseThrow());
            }
        }
        assertTrue(costly >= 5, "too few of the shifts exercise a renewal");
    }
}
