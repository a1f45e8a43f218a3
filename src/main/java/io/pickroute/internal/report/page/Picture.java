package io.pickroute.internal.report.page;

import io.pickroute.internal.report.page.Palette.Paint;
import io.pickroute.plan.Status;
import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.Item;
import io.pickroute.warehouse.Layout;
import io.pickroute.warehouse.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A still picture of the routes, as SVG on white. */
public final class Picture {
    private static final String INK = "#19212c";
    private static final String MUTED = "#586474";
    private static final String DEPOT_INK = "#00694d";
    private static final Paint UNPICKED = new Paint("#ffffff", INK);
    /** Dashes tell the routes apart in grey print, and where the colours repeat. In widths of the line. */
    private static final double[][] DASHES = {{}, {4, 1.5}, {1.2, 1.2}, {5, 1.2, 1.2, 1.2}};

    private static final int MOST_LANES = 4;
    private static final int MOST_KEYS = 24;
    private static final int NARROWEST = 440;
    private static final int KEY_WIDTH = 128;
    private static final int LINE = 22;

    private final Scene scene;
    private final Layout layout;
    private final Sheet sheet;
    private final double unit;
    private final Svg svg = new Svg();

    private Picture(Scene scene) {
        this.scene = scene;
        layout = scene.instance.layout();
        sheet = Sheet.of(scene);
        unit = sheet.unit();
    }

    /** Returns the picture of a scene, in ASCII. */
    public static String svg(Scene scene) {
        return new Picture(scene).draw();
    }

    private String draw() {
        int width = Math.max(NARROWEST, sheet.width());
        int keys = scene.journeys.size() <= MOST_KEYS ? scene.journeys.size() : 0;
        int keysAcross = (width - 2 * sheet.margin()) / KEY_WIDTH;
        int height = sheet.height() + LINE * (2 + (keys + keysAcross - 1) / keysAcross);
        svg.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='?' height='?' viewBox='0 0 ? ?' role='img'"
                        + " font-family='Helvetica, Arial, sans-serif'>",
                width,
                height,
                width,
                height);
        svg.add("<title>?: ?</title>", scene.instance.name(), caption());
        svg.add("<rect width='?' height='?' fill='#fff'/>", width, height);
        drawFloor();
        drawRulers();
        drawRoutes();
        drawItems();
        drawStarts();
        drawViolations();
        svg.add(
                "<text x='?' y='?' font-size='14' font-weight='bold' fill='?'>?</text>",
                sheet.margin(),
                sheet.height() - 2,
                INK,
                shorten(scene.instance.name(), width / 10));
        svg.add(
                "<text x='?' y='?' font-size='12' fill='?'>?</text>",
                sheet.margin(),
                sheet.height() + 16,
                MUTED,
                caption());
        for (int index = 0; index < keys; index++) {
            drawKey(
                    index,
                    sheet.margin() + index % keysAcross * KEY_WIDTH,
                    sheet.height() + 38 + index / keysAcross * LINE);
        }
        svg.add("</svg>");
        return svg.toString();
    }

    private String caption() {
        int violations = scene.violations().size();
        if (violations > 0) {
            return "invalid: " + violations + (violations == 1 ? " violation" : " violations");
        }
        if (scene.makespan().isEmpty()) {
            return scene.status();
        }
        String makespan = "makespan " + scene.makespan().getAsInt();
        return scene.claim
                .map(claim -> makespan
                        + (claim.status() == Status.OPTIMAL ? ", optimal" : ", lower bound " + claim.bound())
                        + (claim.quoted() ? " as stated in the plan's file" : ""))
                .orElse(makespan);
    }

    private void drawFloor() {
        int margin = sheet.margin();
        svg.add(
                "<rect x='?' y='?' width='?' height='?' fill='#f9fafb' stroke='#c3cbd7'/>",
                margin,
                margin,
                layout.columns() * unit,
                layout.rows() * unit);
        drawTiles(Tile.RACK, "#cfd6e0");
        drawTiles(Tile.WALL, "#566173");
        if (sheet.isRoomy()) {
            StringBuilder grid = new StringBuilder();
            for (int row = 1; row < layout.rows(); row++) {
                grid.append("M" + margin + " " + (margin + row * sheet.unit()) + "H" + (sheet.width() - margin));
            }
            for (int column = 1; column < layout.columns(); column++) {
                grid.append("M" + (margin + column * sheet.unit()) + " " + margin + "V" + (sheet.height() - margin));
            }
            svg.add("<path d='?' fill='none' stroke='#e6eaef'/>", grid);
        }
        for (Cell depot : layout.depots()) {
            svg.add(
                    "<rect x='?' y='?' width='?' height='?' fill='#d3f0e4' stroke='?'/>",
                    sheet.x(depot) - unit / 2,
                    sheet.y(depot) - unit / 2,
                    unit,
                    unit,
                    DEPOT_INK);
            if (sheet.isRoomy()) {
                svg.label(sheet.x(depot) + unit * 0.34, sheet.y(depot) + unit * 0.34, unit * 0.26, DEPOT_INK, "D");
            }
        }
    }

    /** Draws all the tiles of a kind as one shape, so that no seams show between them. */
    private void drawTiles(Tile tile, String fill) {
        Pattern run = Pattern.compile(tile.symbol() + "+");
        StringBuilder shape = new StringBuilder();
        for (int row = 0; row < layout.rows(); row++) {
            Matcher found = run.matcher(layout.lines().get(row));
            while (found.find()) {
                int length = found.group().length() * sheet.unit();
                shape.append("M" + (sheet.margin() + found.start() * sheet.unit()) + " "
                        + (sheet.margin() + row * sheet.unit()) + "h" + length + "v" + sheet.unit() + "h-" + length
                        + "z");
            }
        }
        drawShape(shape.toString(), fill);
    }

    private void drawShape(String data, String fill) {
        if (!data.isEmpty()) {
            svg.add("<path d='?' fill='?'/>", data, fill);
        }
    }

    private void drawRulers() {
        int step = sheet.isRoomy() ? 1 : 5;
        svg.add("<g font-size='10' fill='?' text-anchor='middle'>", MUTED);
        for (int column = step; column <= layout.columns(); column += step) {
            svg.add("<text x='?' y='?'>?</text>", sheet.x(new Cell(1, column)), sheet.margin() - 7, column);
        }
        for (int row = step; row <= layout.rows(); row += step) {
            svg.add("<text x='?' y='?'>?</text>", sheet.margin() - 13, sheet.y(new Cell(row, 1)) + 3.5, row);
        }
        svg.add("</g>");
    }

    private void drawRoutes() {
        int lanes = Math.min(MOST_LANES, scene.journeys.size());
        double width = Math.max(0.8, unit * 0.045);
        for (int index = 0; index < scene.journeys.size(); index++) {
            double offset = unit * 0.42 * (index % lanes + 0.6) / Math.max(2, lanes);
            Track track = new Track(sheet, scene.journeys.get(index).route.path(), offset);
            drawLine(index, track.line(), width);
            drawShape(
                    track.arrows(width * 1.7, sheet.isRoomy() ? 2 : 6),
                    Palette.of(index).fill());
        }
    }

    private void drawLine(int vehicle, String data, double width) {
        List<String> dashes = new ArrayList<>();
        for (double dash : DASHES[vehicle % DASHES.length]) {
            dashes.add(Svg.number(dash * width));
        }
        if (!data.isEmpty()) {
            svg.add(
                    "<path d='?' fill='none' stroke='?' stroke-width='?' stroke-dasharray='?'/>",
                    data,
                    Palette.of(vehicle).fill(),
                    width,
                    dashes.isEmpty() ? "none" : String.join(" ", dashes));
        }
    }

    /** Draws each item in the colour of the vehicle that picks it; those of one rack share its box in stripes. */
    private void drawItems() {
        Map<String, Paint> paints = new HashMap<>();
        for (int index = 0; index < scene.journeys.size(); index++) {
            for (Journey.Service service : scene.journeys.get(index).services) {
                for (String id : service.items()) {
                    paints.putIfAbsent(id, Palette.of(index));
                }
            }
        }
        Map<Cell, List<Item>> racks = new LinkedHashMap<>();
        for (Item item : scene.instance.items()) {
            racks.computeIfAbsent(item.rack(), rack -> new ArrayList<>()).add(item);
        }
        racks.forEach((rack, stock) -> {
            double side = unit * 0.6;
            double stripe = side / stock.size();
            for (int index = 0; index < stock.size(); index++) {
                String id = stock.get(index).id();
                Paint paint = paints.getOrDefault(id, UNPICKED);
                double top = sheet.y(rack) - side / 2 + index * stripe;
                svg.add(
                        "<rect x='?' y='?' width='?' height='?' fill='?' stroke='?' stroke-width='?'>"
                                + "<title>?</title></rect>",
                        sheet.x(rack) - side / 2,
                        top,
                        side,
                        stripe,
                        paint.fill(),
                        paints.containsKey(id) ? "#fff" : INK,
                        unit / 50,
                        id);
                double size = Math.min(Math.min(unit * 0.28, stripe * 0.8), side * 1.4 / id.length());
                if (size >= 6) {
                    svg.label(sheet.x(rack), top + stripe / 2, size, paint.ink(), id);
                }
            }
        });
    }

    private void drawStarts() {
        for (int index = 0; index < scene.journeys.size(); index++) {
            Cell start = scene.journeys.get(index).route.cellAt(0);
            drawDisc(index, sheet.x(start), sheet.y(start), Math.min(unit * 0.48, Math.max(10, unit * 0.25)));
        }
    }

    private void drawDisc(int vehicle, double x, double y, double radius) {
        Paint paint = Palette.of(vehicle);
        svg.add("<circle cx='?' cy='?' r='?' fill='?' stroke='#fff'/>", x, y, radius, paint.fill());
        if (radius >= 8) {
            svg.label(
                    x,
                    y,
                    radius * 0.85,
                    paint.ink(),
                    scene.journeys.get(vehicle).badge(vehicle));
        }
    }

    private void drawViolations() {
        double side = unit * 0.7;
        scene.violations().stream()
                .flatMap(violation -> violation.cell().stream())
                .distinct()
                .forEach(cell -> svg.add(
                        "<path d='M? ?l? ?m0 -?l-? ?' stroke='#b3261e' stroke-width='?'/>",
                        sheet.x(cell) - side / 2,
                        sheet.y(cell) - side / 2,
                        side,
                        side,
                        side,
                        side,
                        side,
                        Math.max(1.5, unit / 14)));
    }

    private void drawKey(int vehicle, int x, int y) {
        Journey journey = scene.journeys.get(vehicle);
        String id = journey.route.vehicle();
        drawLine(vehicle, "M" + (x + 18) + " " + y + "h26", 2);
        drawDisc(vehicle, x + 10, y, 10);
        String finish = journey.finish() == 0 ? "idle" : "done at " + journey.finish();
        svg.add(
                "<text x='?' y='?' font-size='11' fill='?'>?</text>",
                x + 49,
                y + 4,
                INK,
                journey.badge(vehicle).equals(id) ? finish : shorten(id, 12));
    }

    private static String shorten(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
