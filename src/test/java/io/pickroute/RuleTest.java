package io.pickroute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.plan.Result;
import io.pickroute.plan.Rule;
import io.pickroute.plan.Status;
import io.pickroute.plan.Violation;
import io.pickroute.testing.Exhaustive;
import io.pickroute.testing.Exhaustive.Lifted;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Rules;
import io.pickroute.warehouse.Vehicle;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** For each rule, an instance whose proved optimum falls when the rule is lifted. */
class RuleTest {
    private static final Layout LINE = Layout.of("D...", "####");
    private static final Item FAR = Item.of("far", new Cell(2, 4));
    private static final Item NEAR = Item.of("near", new Cell(2, 3));
    private static final Rules INSTANT = new Rules(0, 0, OptionalInt.empty());

    @Test
    void move() {
        Layout walled = Layout.of("DX.#", "...X");
        List<Item> item = List.of(Item.of("i", new Cell(1, 4)));
        Instance open = new Instance("open", Layout.of("D..#", "...X"), INSTANT, List.of(vehicle(1, 1, 1)), item);
        assertLifting(Rule.MOVE, new Instance("walled", walled, INSTANT, open.vehicles(), item), 8, open, 4);
    }

    @Test
    void cell() {
        Instance queue = new Instance(
                "queue",
                Layout.of(".D.", "#X#"),
                INSTANT,
                List.of(vehicle(1, 1, 1), vehicle(1, 3, 1)),
                List.of(Item.of("a", new Cell(2, 1)), Item.of("b", new Cell(2, 3))));
        assertEquals(2, solve(queue).makespan().orElseThrow());
        assertEquals(OptionalInt.of(1), Exhaustive.optimumWithout(Lifted.CELL, queue));
    }

    @Test
    void swap() {
        Instance headOn = new Instance(
                "head-on",
                Layout.of("D...", "#.##"),
                INSTANT,
                List.of(vehicle(1, 4, 1), vehicle(1, 3, 1)),
                List.of(FAR, Item.of("far too", FAR.rack())));
        int optimum = solve(headOn).makespan().orElseThrow();
        assertEquals(OptionalInt.of(optimum), Exhaustive.optimum(headOn));
        assertEquals(OptionalInt.of(4), Exhaustive.optimumWithout(Lifted.SWAP, headOn));
        assertTrue(optimum > 4, "optimum " + optimum);
    }

    @Test
    void density() {
        Layout wide = Layout.of("#...#", "..D..", ".....", ".....");
        List<Item> items = List.of(Item.of("a", new Cell(1, 1)), Item.of("b", new Cell(1, 5)));
        Instance spaced = new Instance(
                "spaced", wide, new Rules(0, 0, OptionalInt.of(1)), List.of(vehicle(1, 2, 1), vehicle(3, 4, 1)), items);
        Instance lifted = new Instance("lifted", wide, INSTANT, spaced.vehicles(), items);
        assertLifting(Rule.DENSITY, spaced, Exhaustive.optimum(spaced).orElseThrow(), lifted, 4);
    }

    @Test
    void pickTime() {
        assertLifting(Rule.PICK, line(new Rules(2, 0, OptionalInt.empty()), 1, FAR), 8, line(INSTANT, 1, FAR), 6);
    }

    @Test
    void release() {
        assertLifting(Rule.PICK, line(INSTANT, 1, FAR.withRelease(7)), 10, line(INSTANT, 1, FAR), 6);
    }

    @Test
    void accessCell() {
        Layout island = Layout.of("D..", ".#.", "...");
        Item item = Item.of("i", new Cell(2, 2));
        Instance any = new Instance("any", island, INSTANT, List.of(vehicle(1, 1, 1)), List.of(item));
        assertLifting(Rule.PICK, any.withItems(List.of(item.withFrom(new Cell(3, 2)))), 6, any, 2);
    }

    @Test
    void dropTime() {
        Rules slow = new Rules(0, 2, OptionalInt.empty());
        assertLifting(Rule.DROP, line(slow, 1, FAR, NEAR), 14, line(INSTANT, 1, FAR, NEAR), 10);
    }

    /** Two picks on one cell that could overlap would take as long as the one of them. */
    @Test
    void service() {
        Item first = FAR.withPickTime(2);
        Item second = Item.of("beside", FAR.rack());
        assertEquals(
                10,
                solve(line(INSTANT, 2, first, second.withPickTime(2)))
                        .makespan()
                        .orElseThrow());
        assertEquals(8, solve(line(INSTANT, 2, first, second)).makespan().orElseThrow());
    }

    @Test
    void capacity() {
        assertLifting(Rule.CAPACITY, line(INSTANT, 1, FAR, NEAR), 10, line(INSTANT, 2, FAR, NEAR), 6);
    }

    private static Vehicle vehicle(int row, int column, int capacity) {
        return new Vehicle("v" + row + column, new Cell(row, column), capacity);
    }

    private static Instance line(Rules rules, int capacity, Item... items) {
        return new Instance("line", LINE, rules, List.of(vehicle(1, 1, capacity)), List.of(items));
    }

    /** Asserts both optima, and that the checker rejects the shorter plan under the rule. */
    private static void assertLifting(Rule rule, Instance strict, int optimum, Instance lifted, int lower) {
        assertTrue(lower < optimum);
        assertEquals(optimum, solve(strict).makespan().orElseThrow());
        Result result = solve(lifted);
        assertEquals(lower, result.makespan().orElseThrow());
        Set<Rule> broken = Pickroute.check(strict, result.plan().orElseThrow()).violations().stream()
                .map(Violation::rule)
                .collect(Collectors.toSet());
        assertTrue(broken.contains(rule), broken.toString());
    }

    private static Result solve(Instance instance) {
        SolveOptions options = SolveOptions.defaults().withEngine(Engine.EXACT).withTimeLimit(Duration.ofMinutes(5));
        Result result = Pickroute.solve(instance, options);
        assertEquals(Status.OPTIMAL, result.status());
        return result;
    }
}
