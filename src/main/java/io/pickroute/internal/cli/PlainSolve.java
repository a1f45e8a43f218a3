package io.pickroute.internal.cli;

import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.internal.format.OutputFile;
import io.pickroute.plan.Result;
import io.pickroute.warehouse.Instance;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut past picocli for a {@code solve} with only the everyday options: setting picocli up takes longer than
 * solving a small instance. Anything else, and every mistake in usage, is left to {@link SolveCommand}.
 *
 * @param file the instance
 * @param options how to solve it
 * @param printsJson whether to print JSON rather than text
 * @param saved where to save the JSON, if anywhere
 */
record PlainSolve(
        Path file,
        SolveOptions options,
        boolean printsJson,
        @Nullable Path saved) {
    /** Returns the solve that the arguments ask for, or null if they are not beyond doubt a plain one. */
    static @Nullable PlainSolve recognise(String... args) {
        if (args.length == 0 || !args[0].equals("solve")) {
            return null;
        }
        Map<String, String> given = new HashMap<>();
        for (int i = 1; i < args.length; i++) {
            String name = "";
            String value = args[i];
            int sign = value.indexOf('=');
            if (value.startsWith("--") && sign > 0) {
                name = value.substring(0, sign);
                value = value.substring(sign + 1);
            } else if (value.startsWith("--") && i + 1 < args.length) {
                name = value;
                value = args[++i];
            }
            if (value.isEmpty() || value.startsWith("-") || given.put(name, value) != null) {
                return null;
            }
        }
        try {
            return of(given);
        } catch (RuntimeException badValue) {
            return null;
        }
    }

    /** Takes the values by option; the instance's is under the empty name. */
    private static @Nullable PlainSolve of(Map<String, String> given) {
        String file = given.remove("");
        String format = given.remove("--format");
        String saved = given.remove("--output");
        if (file == null || !(format == null || format.equals("text") || format.equals("json"))) {
            return null;
        }
        SolveOptions options = SolveOptions.defaults();
        for (Map.Entry<String, String> option : given.entrySet()) {
            String value = option.getValue();
            switch (option.getKey()) {
                case "--engine" -> options = options.withEngine(new EngineOptions.ByName().convert(value));
                case "--time-limit" -> options = options.withTimeLimit(new DurationConverter().convert(value));
                case "--horizon" -> options = options.withHorizon(new TickConverter().convert(value));
                case "--iterations" -> options = options.withIterations(Long.parseLong(value));
                case "--seed" -> options = options.withSeed(Long.parseLong(value));
                case "--threads" -> options = options.withThreads(Integer.parseInt(value));
                default -> {
                    return null;
                }
            }
        }
        return new PlainSolve(Path.of(file), options, "json".equals(format), saved == null ? null : Path.of(saved));
    }

    /** Solves, and returns the exit code. */
    int run(Invocation call) {
        if (saved != null) {
            OutputFile.requireDistinct(saved, file);
            OutputFile.requireWritable(saved);
        }
        Instance instance = Pickroute.readInstance(file);
        Result result;
        try (Session session = new Session(call)) {
            result = Pickroute.solve(instance, session.watch(call.lessTimeSpent(options)));
        }
        return new ResultOutput(printsJson, saved).deliver(call, instance, result);
    }
}
