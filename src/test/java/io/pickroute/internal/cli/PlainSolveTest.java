package io.pickroute.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.pickroute.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The shortcut reads arguments as picocli does, or leaves them to it. */
class PlainSolveTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.yaml",
                "--format json a=b.yaml",
                "a.yaml --format=text --output=x=y.json",
                "a.yaml --engine Largest-Gap --time-limit=1.5m --horizon 12",
                "--seed 007 --threads=1 a.yaml --iterations +5 --output plan.json"
            })
    void agreesWithPicocli(String arguments) {
        PlainSolve plain = PlainSolve.recognise(("solve " + arguments).split(" "));
        assertNotNull(plain);
        CommandLine line = new CommandLine(SolveCommand.class).setCaseInsensitiveEnumValuesAllowed(true);
        line.parseArgs(arguments.split(" "));
        CommandSpec spec = line.getCommandSpec();
        SolveOptions options = ((EngineOptions) spec.mixins().get("engine").userObject()).toOptions();
        Integer horizon = spec.findOption("--horizon").getValue();

        assertEquals(settings(horizon == null ? options : options.withHorizon(horizon)), settings(plain.options()));
        assertEquals(spec.positionalParameters().get(0).<Path>getValue(), plain.file());
        assertEquals(spec.findOption("--output").<Path>getValue(), plain.saved());
        assertEquals(spec.findOption("--format").getValue().toString().equals("JSON"), plain.printsJson());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a.yaml",
                "solve",
                "solve a.yaml b.yaml",
                "solve a.yaml --help",
                "solve --help a.yaml",
                "solve -h",
                "solve -- a.yaml",
                "solve a.yaml --seed",
                "solve a.yaml --seed 1 --seed 2",
                "solve a.yaml --seed one",
                "solve a.yaml --threads 0",
                "solve a.yaml --output --trips",
                "solve a.yaml --output=",
                "solve a.yaml --format xml",
                "solve --trips a.yaml",
                "solve a.yaml --html a.html"
            })
    void leavesAllElseToPicocli(String arguments) {
        assertNull(PlainSolve.recognise(arguments.split(" ")));
    }

    private static List<Object> settings(SolveOptions options) {
        return List.of(
                options.engine(),
                options.timeLimit(),
                options.iterations(),
                options.seed(),
                options.threads(),
                options.horizon(),
                options.paperSchedule());
    }
}
