package io.pickroute.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.plan.Checker;
import io.pickroute.plan.Event;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.plan.Result;
import io.pickroute.plan.Route;
import io.pickroute.plan.Status;
import io.pickroute.plan.TimeUse;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The text that a person reads. */
class TextReportTest {
    @Test
    void tellsEachDriveWaitPickAndDrop() {
        Instance instance = new Instance(
                "lane",
                Layout.of("X.##", "D..."),
                Rules.DEFAULT,
                List.of(new Vehicle("ann", new Cell(2, 1), 1), new Vehicle("bob", new Cell(2, 3), 1)),
                List.of(Item.of("oil", new Cell(1, 4)).withRelease(2)));
        Plan plan = new Plan(List.of(
                new Route("ann", List.of(new Cell(2, 1), new Cell(2, 2), new Cell(1, 2)), List.of()),
                new Route(
                        "bob",
                        lane(3, 4, 4, 4, 3, 2, 1),
                        List.of(new Event.Pick("oil", 2), new Event.Drop(List.of("oil"), 6)))));
        List<TimeUse> uses = List.of(new TimeUse("ann", 0, 0, 0, 0), new TimeUse("bob", 4, 1, 1, 0));
        assertEquals("""
                lane: 2 x 4 cells, 2 vehicles, 1 item

                     1 2 3 4
                  1  X . # *
                  2  D . 2 .

                  D depot   # rack   * rack with items   X wall
                  Starts: ann on depot [2, 1], bob on 2

                ann, from [2, 1]: no items
                    0-2  make way to [1, 2]

                bob, from [2, 3]: 1 item in 1 trip
                  trip 1  0-1  drive to [2, 4]
                          1-2  wait on [2, 4]
                          2-3  pick oil from rack [1, 4], released at 2
                          3-6  drive to depot [2, 1]
                            6  drop oil

                vehicle  items  trips  travel  service  waiting  done at  congestion
                ann          0      0       0        0        0        0           0
                bob          1      1       4        1        1        6           0
                all          1      1       4        1        1                    0
                Travel 66.7%, service 16.7%, waiting 16.7%; 0 ticks (0.0%) lost to congestion.

                Status:       feasible (checked; a shorter plan may exist)
                Makespan:     6
                Lower bound:  5 (gap 20.0%)
                Reason:       a reason
                Lead time:    mean 4.0 ticks, worst 4 (release to delivery)
                What binds:   the releases (oil is released at tick 2, and cannot be delivered before tick 6)
                Search time:  1.2 s
                """, TextReport.of(instance, result(plan, 6, uses)));
    }

    @Test
    void aLargeJobTakesOneLineAVehicleUnlessTheTripsAreAskedFor() {
        List<Vehicle> fleet = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        List<TimeUse> uses = new ArrayList<>();
        for (int v = 1; v <= 50; v++) {
            fleet.add(new Vehicle("v" + v, new Cell(2, 2 * v), 1));
            items.add(Item.of("i" + v, new Cell(1, 2 * v)));
            routes.add(new Route(
                    "v" + v, lane(2 * v), List.of(new Event.Pick("i" + v, 5), new Event.Drop(List.of("i" + v), 6))));
            uses.add(new TimeUse("v" + v, 0, 1, 5, 0));
        }
        Instance instance =
                new Instance("wide", Layout.of("#".repeat(100), "D".repeat(100)), Rules.DEFAULT, fleet, items);
        Result result = result(new Plan(routes), 6, uses);
        List<String> lines = TextReport.of(instance, result).lines().toList();
        assertTrue(lines.size() < 65 && lines.stream().allMatch(line -> line.length() <= 100), lines::toString);
        assertTrue(TextReport.of(instance, result, true).contains("pick i50"));
        for (int v = 2; v <= 50; v++) {
            routes.set(v - 1, new Route("v" + v, lane(2 * v), List.of()));
        }
        String oneItem = TextReport.of(instance.withItems(items.subList(0, 1)), result(new Plan(routes), 6, uses));
        assertTrue(oneItem.lines().count() < 65 && oneItem.contains("--trips"), oneItem);
    }

    @Test
    void aUsersTextCannotSteerTheTerminal() {
        Instance instance = new Instance(
                "x", Layout.of("D."), Rules.DEFAULT, List.of(new Vehicle("\u001b[2J", new Cell(1, 1), 1)), List.of());
        String text = TextReport.of(Checker.check(instance, new Plan(List.of())));
        assertTrue(text.startsWith("invalid: 1 violation\n  fleet at tick 0"), text);
        assertFalse(text.contains("\u001b"));
    }

    @Test
    void progressShowsBestBoundAndTime() {
        Duration time = Duration.ofMillis(2540);
        assertEquals("no plan yet   2.5 s", TextReport.progress(null, time));
        assertEquals(
                "best 10001   bound 10000   gap <0.1%   2.5 s",
                TextReport.progress(new Progress(time, OptionalInt.of(10_001), 10_000), time));
    }

    private static List<Cell> lane(int... columns) {
        return Arrays.stream(columns).mapToObj(column -> new Cell(2, column)).toList();
    }

    private static Result result(Plan plan, int makespan, List<TimeUse> uses) {
        return new Result(
                "x",
                Status.FEASIBLE,
                Optional.of(plan),
                OptionalInt.of(makespan),
                makespan - 1,
                "a reason",
                uses,
                List.of(),
                List.of(),
                Duration.ofMillis(1234));
    }
}
