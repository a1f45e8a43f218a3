package io.pickroute.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.testing.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Path floors;

    @BeforeEach
    void copyTwoInstances() throws IOException {
        floors = Files.createDirectory(folder.resolve("floors"));
        for (String name : List.of("paper-01.yaml", "paper-15.yaml", "values.csv")) {
            Files.copy(Path.of("instances/paper", name), floors.resolve(name));
        }
    }

    private Launch compare(Object... options) {
        return Launch.inProcess(
                Stream.concat(Stream.of("compare", floors, "--threads=1", "--iterations=300"), Stream.of(options))
                        .toArray());
    }

    private static long fresh(Launch launch) {
        return launch.err()
                .lines()
                .filter(line -> !line.endsWith("(from the log)"))
                .count();
    }

    @Test
    void scoresPlansAndGoesOnPastWhatItCannotRun() throws IOException {
        Files.writeString(floors.resolve("broken.yaml"), "layout: [");
        Path mine = Files.createDirectory(folder.resolve("mine"));
        String best = "[3,3],[2,3],[1,3],[1,2],[1,2],[2,2],[3,2],[3,3]";
        Files.writeString(mine.resolve("paper-01.a.json"), "{\"vehicles\": [{\"path\": [" + best + "]}]}");
        Files.writeString(mine.resolve("paper-01.b.json"), "{\"vehicles\": [{\"path\": [[3,3],[3,3]," + best + "]}]}");
        Files.writeString(mine.resolve("paper-01.c.json"), "{\"vehicles\": [{\"path\": [[3,3],[1,1]]}]}");
        Launch launch = compare("--engines=s-shape,paper", "--runs=2", "--plans", mine, "--format=csv");
        assertEquals(2, launch.code());
        for (String row : List.of(
                "instance,engine,runs,plans,best,mean,worst,bound,gap_to,best_gap_percent,mean_gap_percent,seconds,note\n",
                "\npaper-01,mine/,3,2,7,8.0,9,7,optimum,0.0,14.3,,",
                "\npaper-01,s-shape,2,0,,,,,,,,,\"not applicable: ",
                "\npaper-15,paper,2,2,21,21.0,21,21,optimum,0.0,0.0,",
                "\npaper-15,mine/,1,0,,,,,,,,,missing",
                "\nbroken,,1,0,")) {
            assertTrue(launch.out().contains(row), row + " in " + launch.out());
        }
    }

    @Test
    void resumesAfterAKillAndRedoesWhatHasChanged() throws IOException {
        Path log = folder.resolve("log.csv");
        assertEquals(6, fresh(compare("--runs=3", "--log", log)));
        String whole = Files.readString(log);
        Files.writeString(log, whole.substring(0, whole.length() - 9));
        assertEquals(1, fresh(compare("--runs=3", "--log", log)));
        assertEquals(7, Files.readAllLines(log).size());
        assertEquals(6, fresh(compare("--runs=3", "--log", log, "--time-limit=31s")));
        Path changed = floors.resolve("paper-01.yaml");
        Files.writeString(changed, Files.readString(changed) + "rules: {pick_time: 2}\n");
        assertEquals(3, fresh(compare("--runs=3", "--log", log)));
    }

    @Test
    void shardsMakeEachRunOnce() {
        List<Object> merge = new ArrayList<>(List.of("--engines=auto,paper", "--runs=3", "--merge"));
        for (int k = 1; k <= 3; k++) {
            Path log = folder.resolve(k + ".csv");
            assertEquals(4, fresh(compare("--engines=auto,paper", "--runs=3", "--shard=" + k + "/3", "--log", log)));
            merge.add(log);
        }
        Launch merged = compare(merge.toArray());
        assertEquals(0, merged.code());
        assertEquals(0, fresh(merged));
    }

    @Test
    void triesAGridOfSchedules() {
        String grid = compare("--engines=paper", "--cooling-rate=0.98,0.9", "--chain-length=5000,2")
                .out();
        String star = compare("--engines=paper", "--cooling-rate=0.98,0.9", "--chain-length=5000,2", "--one-at-a-time")
                .out();
        assertTrue(grid.contains("paper rate=0.9 chain=2"));
        assertFalse(star.contains("paper rate=0.9 chain=2"));
        assertTrue(star.contains("paper rate=0.9 ") && star.contains("paper chain=2 "));
    }

    @Test
    void printsThePapersTablesBesideItsFigures() {
        String tables = compare("--paper-tables", "--format=markdown").out();
        assertEquals(3, tables.lines().filter(line -> line.startsWith("### ")).count());
        assertTrue(
                tables.lines()
                        .anyMatch(line -> line.matches("\\| paper-15 \\| 21 \\| optimal \\|.*\\| 21 \\| 0.903 \\|")),
                tables);
        assertTrue(tables.contains("| 200 | 0.001 | 0.99 | 5000 |"), tables);
    }

    @Test
    void savesThePageAndTheTable() throws IOException {
        Files.move(floors.resolve("paper-01.yaml"), floors.resolve("a&b.yaml"));
        compare("--html", folder.resolve("study.html"), "--output", folder.resolve("study.md"));
        String page = Files.readString(folder.resolve("study.html"));
        assertTrue(page.contains("<title>a&amp;b, auto: 0.0%</title>") && page.contains("log scale"), page);
        assertFalse(page.contains("a&b") || page.contains("NaN"));
        assertTrue(Files.readString(folder.resolve("study.md")).contains("| paper-15 | auto | 1 | 1 | 21 |"));
    }

    @Test
    void leavesAloneAFileThatIsNoLog() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.csv"), "a,b\n1");
        assertEquals(2, compare("--log", notes).code());
        assertEquals("a,b\n1", Files.readString(notes));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--runs=0",
                "--shard=0/2",
                "--shard=3/2",
                "--engines=best",
                "--cooling-rate=0.5",
                "--plans=absent"
            })
    void refusesBadOptionsBeforeAnyRun(String option) {
        Launch launch = compare(option);
        assertEquals(2, launch.code(), launch.err());
        assertFalse(launch.err().contains("[1/2]"));
    }
}
