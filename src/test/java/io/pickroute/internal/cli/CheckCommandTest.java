package io.pickroute.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.testing.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
    private static final String INSTANCE = "instances/paper/paper-01.yaml";
    private static final String BEST = "[3,3],[2,3],[1,3],[1,2],[1,2],[2,2],[3,2],[3,3]";

    @TempDir
    Path folder;

    private Path plan(String cells, String events) throws IOException {
        return Files.writeString(
                folder.resolve("plan.json"),
                "{\"vehicles\": [{\"id\": \"v1\", \"path\": [" + cells + "]" + events + "}]}");
    }

    private static JsonNode json(Launch launch) {
        return new JsonMapper().readTree(launch.out());
    }

    @Test
    void judgesTheEventsGivenWithoutMendingThem() throws IOException {
        String events =
                ", \"events\": [{\"type\": \"pick\", \"item\": \"i1\", \"time\": %d}, {\"type\": \"drop\", \"items\": [\"i1\"], \"time\": 7}]";
        assertEquals(
                new Launch(0, "valid: makespan 7\n", ""),
                Launch.inProcess("check", INSTANCE, plan(BEST, events.formatted(3))));
        Launch late =
                Launch.inProcess("check", INSTANCE, plan(BEST, events.formatted(4)), "--format", "json", "--prove");
        assertEquals(1, late.code());
        assertEquals("pick", json(late).at("/violations/0/rule").asString());
        assertFalse(json(late).has("status"));
    }

    @Test
    void pointsOutAMakespanThatThePlanDoesNotHave() throws IOException {
        Path plan = plan(BEST, "");
        Files.writeString(plan, "{\"makespan\": 6, " + Files.readString(plan).substring(1));
        Launch launch = Launch.inProcess("check", INSTANCE, plan);
        assertEquals(0, launch.code());
        assertTrue(launch.err().contains("states a makespan of 6, but its last delivery is at tick 7"), launch.err());
    }

    @Test
    void provesBarePathsOptimal() throws IOException {
        Launch launch = Launch.inProcess("check", INSTANCE, plan(BEST, ""), "--prove");
        assertEquals(0, launch.code());
        assertTrue(launch.out().contains("\noptimal: "), launch.out());
    }

    @Test
    void beatsASlowPlanAndSavesTheBetterOne() throws IOException {
        Path best = folder.resolve("best.json");
        Path slow = plan("[3,3]," + BEST, "");
        JsonNode answer = json(Launch.inProcess("check", INSTANCE, slow, "--prove", "--format", "json", "-o", best));
        assertEquals("suboptimal", answer.get("status").asString());
        assertEquals(8, answer.get("makespan").asInt());
        assertEquals(7, answer.at("/better/makespan").asInt());
        assertEquals(1 / 7.0, answer.get("gap").asDouble(), 1e-6);
        assertEquals(
                "valid: makespan 7\n", Launch.inProcess("check", INSTANCE, best).out());
        assertTrue(Launch.inProcess("check", INSTANCE, slow, "--prove")
                .out()
                .endsWith("suboptimal: 14.3% above the optimum of 7\n"));
    }

    @Test
    void givesTheGapWhenThereIsNoTimeToDecide() {
        Path plan = folder.resolve("plan.json");
        String ladder = "instances/ladder/ladder-12.yaml";
        Launch.inProcess("solve", ladder, "--engine", "s-shape", "--output", plan);
        JsonNode answer =
                json(Launch.inProcess("check", ladder, plan, "--prove", "--time-limit", "0", "--format", "json"));
        assertTrue(answer.get("lower_bound").asInt() < answer.get("makespan").asInt());
        assertEquals(
                answer.has("better") ? "suboptimal" : "undecided",
                answer.get("status").asString());
    }

    @Test
    void namesTheItemsThatPathsCannotServe() throws IOException {
        Path hasty = plan(BEST.replace("[1,2],[1,2]", "[1,2]"), "");
        Launch launch = Launch.inProcess("check", INSTANCE, hasty, "-o", folder.resolve("none.json"));
        assertEquals(1, launch.code());
        assertTrue(launch.out().contains("the paths cannot serve: i1"), launch.out());
        assertFalse(Files.exists(folder.resolve("none.json")));
        assertEquals(
                "[\"i1\"]",
                json(Launch.inProcess("check", INSTANCE, hasty, "--format", "json"))
                        .get("unserved")
                        .toString());
    }

    @Test
    void aSearchCutShortIsUnknownAndNotInvalid() throws IOException {
        Path hasty = plan(BEST.replace("[1,2],[1,2]", "[1,2]"), "");
        assertEquals(
                3,
                Launch.inProcess("check", INSTANCE, hasty, "--time-limit", "0").code());
    }

    @Test
    void refusesAMissingPlanAndToOverwriteOne() throws IOException {
        assertEquals(
                2,
                Launch.inProcess("check", INSTANCE, folder.resolve("absent.json"))
                        .code());
        Path plan = plan(BEST, "");
        assertEquals(
                2, Launch.inProcess("check", INSTANCE, plan, "--output", plan).code());
    }
}
