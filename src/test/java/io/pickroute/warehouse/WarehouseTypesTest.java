package io.pickroute.warehouse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the types of an instance refuse, and what they work out. */
class WarehouseTypesTest {
    private static final Layout FLOOR = Layout.of("##.X", "#...", "D..#");
    private static final Item BOLTS = Item.of("bolts", new Cell(1, 2));

    @Test
    void cellsAreNumberedRowByRowFromOne() {
        assertEquals(new Cell(1, 1), FLOOR.cell(1));
        assertEquals(new Cell(2, 3), FLOOR.cell(7));
        assertEquals(12, FLOOR.number(new Cell(3, 4)));
        assertRefused("13", () -> FLOOR.cell(13));
        assertRefused("0", () -> FLOOR.cell(0));
    }

    @Test
    void depotsAreFloorAndTheOutsideIsWall() {
        assertEquals(List.of(new Cell(3, 1)), FLOOR.depots());
        assertTrue(FLOOR.isFloor(new Cell(3, 1)));
        assertFalse(FLOOR.isFloor(new Cell(1, 4)));
        assertEquals(Tile.WALL, FLOOR.tile(new Cell(2, 5)));
    }

    @Test
    void onlyASharedSideIsBeside() {
        assertTrue(new Cell(2, 2).isBeside(new Cell(2, 3)));
        assertFalse(new Cell(2, 2).isBeside(new Cell(3, 3)));
        assertFalse(new Cell(2, 2).isBeside(new Cell(2, 2)));
        assertFalse(new Cell(Integer.MAX_VALUE, 1).isBeside(new Cell(Integer.MIN_VALUE, 1)));
    }

    @Test
    void aLayoutIsARectangleOfKnownTilesWithADepot() {
        assertRefused("row 2", () -> Layout.of("D..", ".."));
        assertRefused("'?' at [1, 2]", () -> Layout.of("D?"));
        assertRefused("no depot", () -> Layout.of("..#"));
        assertRefused("cell count", () -> Layout.of());
    }

    @Test
    void anItemIsPickedFromAnySideUnlessItNamesOne() {
        Instance instance = instance(List.of(BOLTS), new Cell(3, 1));
        assertEquals(List.of(new Cell(1, 3), new Cell(2, 2)), instance.accessCells(BOLTS));
        assertEquals(List.of(new Cell(2, 2)), instance.accessCells(BOLTS.withFrom(new Cell(2, 2))));
        assertEquals(1, instance.pickTime(BOLTS));
        assertEquals(0, instance.pickTime(BOLTS.withPickTime(0)));
    }

    @Test
    void startsKeepTheRules() {
        assertRefused("[1, 1]", () -> instance(List.of(), new Cell(1, 1)));
        assertRefused("v1 and v2 both start on [2, 2]", () -> instance(List.of(), new Cell(2, 2), new Cell(2, 2)));
        assertRefused(
                "v1, v2, v3, v4 start on or beside [2, 3]",
                () -> instance(List.of(), new Cell(1, 3), new Cell(2, 2), new Cell(2, 4), new Cell(3, 3)));
        assertRefused("number of vehicles", () -> instance(List.of()));
    }

    @Test
    void itemsLieOnRacksThatCanBeReachedInto() {
        Cell depot = new Cell(3, 1);
        assertRefused("not a rack", () -> instance(List.of(Item.of("a", new Cell(1, 4))), depot));
        assertRefused("no floor beside", () -> instance(List.of(Item.of("a", new Cell(1, 1))), depot));
        assertRefused("picked from [3, 3]", () -> instance(List.of(BOLTS.withFrom(new Cell(3, 3))), depot));
    }

    @Test
    void idsAreUniqueAndNotEmpty() {
        Vehicle twin = new Vehicle("v", new Cell(2, 2), 1);
        assertRefused("id bolts", () -> instance(List.of(BOLTS, BOLTS), new Cell(3, 1)));
        assertRefused("id v", () -> new Instance("x", FLOOR, Rules.DEFAULT, List.of(twin, twin), List.of()));
        assertRefused("empty", () -> Item.of(" ", new Cell(1, 2)));
        assertRefused("empty", () -> new Vehicle("", new Cell(2, 2), 1));
    }

    @Test
    void numbersStayWithinTheirLimits() {
        assertRefused("capacity", () -> new Vehicle("v", new Cell(2, 2), 0));
        assertRefused("pick_time", () -> new Rules(-1, 0, OptionalInt.empty()));
        assertRefused("drop_time", () -> new Rules(0, Limits.SERVICE_TICKS + 1, OptionalInt.empty()));
        assertRefused("density_limit", () -> new Rules(1, 0, OptionalInt.of(0)));
        assertRefused("pick_time", () -> BOLTS.withPickTime(-1));
        assertRefused("release", () -> BOLTS.withRelease(Limits.TICKS + 1));
    }

    @Test
    void anInstanceDoesNotFollowTheListItWasMadeFrom() {
        List<Item> items = new ArrayList<>(List.of(BOLTS));
        Instance instance = instance(items, new Cell(3, 1));
        items.clear();
        assertEquals(List.of(BOLTS), instance.items());
    }

    private static Instance instance(List<Item> items, Cell... starts) {
        List<Vehicle> fleet = new ArrayList<>();
        for (Cell start : starts) {
            fleet.add(new Vehicle("v" + (fleet.size() + 1), start, 1));
        }
        return new Instance("test", FLOOR, Rules.DEFAULT, fleet, items);
    }

    private static void assertRefused(String cause, Executable making) {
        String message = assertThrows(InvalidInstanceException.class, making).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
