package io.pickroute.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.internal.format.table.CsvRows;
import io.pickroute.internal.format.text.Mistake;
import io.pickroute.testing.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What-if questions, as a user asks them. */
class WhatIfCommandTest {
    private static final String FLOOR = """
            layout: {aisles: 2, bays: 3, depots: [bottom-left]}
            rules: {drop_time: 9}
            vehicles: {count: 2, capacity: 1}
            items: [{aisle: 1, bay: 1, side: left}, {aisle: 1, bay: 3, side: left}, {aisle: 2, bay: 2, side: left}, {aisle: 2, bay: 3, side: right}]
            """;
    private static final String HALL = "instances/what-if/hall.yaml";

    @TempDir
    Path folder;

    private Path floor;

    @BeforeEach
    void writeFloor() throws IOException {
        floor = Files.writeString(folder.resolve("floor.yaml"), FLOOR);
    }

    private static Launch run(String command, Object file, String options, Object... more) {
        return Launch.inProcess(Stream.of(Stream.of(command, file), Stream.of(options.split(" ")), Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    private static Launch succeeded(Launch launch) {
        assertEquals(0, launch.code(), launch.err());
        return launch;
    }

    private static List<String> column(Launch launch, String heading) throws Mistake {
        CsvRows rows = new CsvRows(succeeded(launch).out(), ',');
        int column = rows.next().cells().indexOf(heading);
        List<String> cells = new ArrayList<>();
        for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
            cells.add(row.text(column));
        }
        return cells;
    }

    @Test
    void rowsComeInTheOrderGivenWithTheOptimaOfSolve() throws Mistake {
        Launch study = run("compare", floor, "--vary vehicles.count=2,1 --vary vehicles.capacity=1..4:3 --format csv");
        assertEquals(List.of("2", "2", "1", "1"), column(study, "vehicles.count"));
        assertEquals(List.of("1", "4", "1", "4"), column(study, "vehicles.capacity"));
        assertEquals(List.of("", "proved", "proved", "proved"), column(study, "verdict"));
        for (int row = 0; row < 4; row++) {
            String settings = "--set " + column(study, "scenario").get(row).replace(", ", " --set ");
            String solved = run("solve", floor, settings + " --format json").out();
            assertTrue(
                    solved.contains("\"makespan\": " + column(study, "makespan").get(row) + ","), settings);
        }
    }

    @Test
    void namedScenariosSetSeveralKeysAndTheirPlansAreSaved() throws IOException, Mistake {
        Path ideas = Files.writeString(folder.resolve("ideas.yaml"), """
                scenarios:
                  large carts:
                    vehicles: {capacity: 2}
                    rules.pick_time: 2
                  second depot: {layout.depots.2: bottom-right}
                """);
        Path plans = folder.resolve("plans");
        Launch study = run("compare", floor, "--format csv --scenarios", ideas, "--save-plans", plans);
        assertEquals(List.of("as it is", "large carts", "second depot"), column(study, "scenario"));
        Launch check = Launch.inProcess(
                "check",
                floor,
                plans.resolve("scenario-2.json"),
                "--set",
                "vehicles.capacity=2",
                "--set",
                "rules.pick_time=2");
        assertTrue(
                succeeded(check)
                        .out()
                        .startsWith(
                                "valid: makespan " + column(study, "makespan").get(1) + "\n"),
                check.out());
        assertEquals(
                2, run("compare", floor, "--scenarios", ideas, "--html", ideas).code(), "the file is an input");
        Files.writeString(ideas, "scenarios:\n  a: {}\n  b:\n    rules.pik_time: 2\n");
        String refusal = run("compare", floor, "--scenarios", ideas).err();
        assertTrue(refusal.contains("ideas.yaml:4: unknown key 'pik_time' in rules"), refusal);
    }

    @Test
    void onTheHallMorePickersNeverLookWorseAndASecondDepotBeatsThemAll() throws IOException, Mistake {
        Path page = folder.resolve("hall.html");
        Launch study = run(
                "compare",
                HALL,
                "--vary vehicles.count=12,30 --vary layout.depots.2=bottom-right --one-at-a-time --runs 1"
                        + " --set rules.drop_time=150 --iterations 0 --threads 1 --time-limit 10m --format csv --html",
                page);
        List<Integer> makespans =
                column(study, "makespan").stream().map(Integer::valueOf).toList();
        assertTrue(makespans.get(1) <= makespans.get(0), makespans.toString());
        assertEquals("proved", column(study, "verdict").get(2));
        assertTrue(Files.readString(page).contains("bottom-right&#39; beats any number of pickers"), study.out());
    }

    @Test
    void aSecondDepotDoesNotDrawTheFleetAwayAndSoIsNeverWorse() throws Mistake {
        String far = "--set layout.bays=12 --set items.bay=12 --set rules.drop_time=0";
        Launch study =
                run("compare", floor, far + " --vary layout.depots=bottom-left,[bottom-left,top-left] --format csv");
        assertEquals(List.of("", "equal"), column(study, "direction"));
        String both = far + " --set layout.depots.2=top-left --format json";
        String optimum = "\"makespan\": " + column(study, "makespan").get(1) + ",";
        assertFalse(run("solve", floor, both).out().contains(optimum));
        assertTrue(
                run("solve", floor, both + " --set vehicles.near=[14,1]").out().contains(optimum));
        assertTrue(run("solve", floor, "--set vehicles.near=[2,1]").err().contains("are to stand round"));
    }

    @Test
    void thePapersQuestionIsAnsweredByProvedOptima() throws Mistake {
        Launch study = run(
                "compare",
                "instances/what-if/aisles.yaml",
                "--vary vehicles.count=3,6 --vary layout.aisle_width=1,2 --time-limit 10m --format csv");
        assertEquals(Collections.nCopies(4, "optimal"), column(study, "status"));
        assertEquals(List.of("37", "40", "23", "22"), column(study, "makespan"));
    }

    @Test
    void shardsAndLogsMakeEachRunOnceAndKeepItsPlan() throws IOException, Mistake {
        String options =
                "--vary vehicles.count=2,3 --engines anneal --iterations 2000 --threads 1 --format csv --set rules.drop_time=0";
        Path one = folder.resolve("1.csv");
        Path two = folder.resolve("2.csv");
        Path all = folder.resolve("all.csv");
        Launch whole = succeeded(run("compare", floor, options));
        long made = succeeded(run("compare", floor, options, "--shard", "1/2", "--log", one))
                        .err()
                        .lines()
                        .count()
                + succeeded(run("compare", floor, options, "--shard", "2/2", "--log", two))
                        .err()
                        .lines()
                        .count();
        Launch merged = run("compare", floor, options, "--log", all, "--merge", one, two);
        assertEquals(6, made);
        assertEquals(
                made,
                merged.err()
                        .lines()
                        .filter(line -> line.endsWith("(from the log)"))
                        .count());
        assertTrue(
                merged.err().lines().allMatch(line -> line.endsWith("(from the log)") || line.contains("continued")));
        assertEquals(column(whole, "makespan"), column(merged, "makespan"));
        Launch again = run("compare", floor, options, "--log", all, "--merge", one, two);
        assertTrue(again.err().lines().allMatch(line -> line.endsWith("(from the log)")), again.err());
        assertEquals(merged.out(), again.out());
        Files.writeString(one, Files.readString(one).replace("| plan eJ", "| plan AA"));
        assertFalse(succeeded(run("compare", floor, options, "--shard", "1/2", "--log", one))
                .err()
                .contains("from the log"));
    }

    @Test
    void noTimeGoesToAComparisonThatIsProved() {
        Launch study = succeeded(run("compare", floor, "--vary rules.drop_time=0,90 --engines anneal --iterations 20"));
        assertTrue(study.out().contains("feasible") && study.out().contains("proved worse"), study.out());
        assertEquals(2, study.err().lines().count(), study.err());
    }

    @Test
    void finishByGivesTheFewestPickersAndTheMostThatCannot() throws Mistake {
        List<String> optima = column(run("compare", floor, "--vary vehicles.count=1,2 --format csv"), "makespan");
        String answer =
                succeeded(run("compare", floor, "--finish-by " + optima.get(1))).out();
        assertTrue(
                answer.endsWith("The fewest pickers known to finish by tick " + optima.get(1) + " are 2, who take "
                        + optima.get(1) + " ticks. The most that provably cannot is 1.\n"),
                answer);
        answer = succeeded(
                        run("compare", floor, "--set units.tick_seconds=60 --set units.start=06:00 --finish-by 06:30"))
                .out();
        assertTrue(
                answer.contains("No number of pickers can finish by 06:30:00 (tick 30): the depot must take 4 loads"),
                answer);
        assertEquals(
                List.of("no", "yes"),
                column(
                        run("compare", floor, "--vary vehicles=1,2 --format csv --finish-by " + optima.get(1)),
                        "in_time"));
    }

    @Test
    void ticksOfDifferentLengthsAreComparedInSeconds() throws Mistake {
        Launch study = run(
                "compare",
                floor,
                "--set units.tick_seconds=1 --set rules.drop_time=12s --vary units.tick_seconds=1,4 --format csv");
        assertEquals(List.of("seconds", "seconds"), column(study, "unit"));
        assertEquals("worse", column(study, "direction").get(1), "though it takes fewer ticks");
    }

    @Test
    void aScenarioWithoutAPlanIsProvedWorse() throws Mistake {
        Launch study = run("compare", floor, "--set items.order=o --vary vehicles.capacity=4,3 --format csv");
        assertEquals(List.of("optimal", "infeasible"), column(study, "status"));
        assertEquals(List.of("", "proved"), column(study, "verdict"));
    }

    @Test
    void aWarmStartMayBeForFewerVehicles() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path paths = folder.resolve("paths.csv");
        succeeded(run("solve", floor, "--set vehicles=1 -o", plan, "--csv", paths));
        for (Path start : List.of(plan, paths)) {
            Launch more = succeeded(
                    run("solve", floor, "--set vehicles=3 --iterations 0 --engine anneal --warm-start", start));
            assertTrue(
                    more.err()
                            .matches(
                                    "(?s).*is for 1 of the 3 vehicles, and has a makespan of (\\d+); .* it has \\1\n.*"),
                    more.err());
        }
        assertEquals(
                2,
                run("solve", floor, "--set vehicles=3 --set rules.pick_time=2 --warm-start", plan)
                        .code());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --vary vehicles.count                        | must be KEY=A,B,C
            --vary vehicles.count=1,,2                   | a value is empty
            --vary vehicles.count=1,1                    | '1' is given twice
            --vary vehicles.count=3..1                   | must rise
            --vary vehicles.count=1,x                    | --vary vehicles.count=x: the number of vehicles is 'x'
            --vary layout.aisles=2,1                     | (in the scenario layout.aisles=1)
            --vary vehicles=1 --vary vehicles.count=2    | is varied twice
            --vary name=1..99 --vary rules.pick_time=1..9| more than the limit of 200
            --vary objective=makespan,lateness           | their objectives differ
            --vary vehicles=1,2 --engines s-shape        | runs one engine
            --vary vehicles=1,2 --runs 0                 | at least 1
            --vary vehicles=1,2 instances                | take one instance file
            --finish-by 08:00                            | --finish-by
            --finish-by 50 --shard 1/2                   | name the sizes
            --finish-by 50 --set objective=lateness      | is about the makespan
            --svg chart.svg                              | need --vary
            """)
    void aQuestionThatMakesNoSenseIsRefusedBeforeAnyRun(String options, String cause) {
        Launch refused = run("compare", floor, options);
        assertEquals(2, refused.code(), refused.err());
        assertTrue(refused.err().contains(cause) && !refused.err().contains("seed 1"), refused.err());
    }
}
