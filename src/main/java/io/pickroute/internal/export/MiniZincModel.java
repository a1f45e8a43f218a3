package io.pickroute.internal.export;

import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import io.pickroute.warehouse.Instance;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The model in models/pickroute.mzn, followed by the data of an instance. */
public final class MiniZincModel {
    private MiniZincModel() {}

    /** Returns one file that MiniZinc can solve, for plans of at most the horizon. */
    public static String write(Instance instance, int horizon) {
        Problem problem = Problem.of(instance);
        Grid grid = problem.grid;
        return Resource.text(MiniZincModel.class, "pickroute.mzn") + "\n% The data of " + json(instance.name()) + "\n"
                + assign("horizon", horizon)
                + assign("columns", grid.layout.columns())
                + assign("FLOOR", set(grid, IntStream.range(0, grid.size).toArray()))
                + assign("DEPOT", set(grid, grid.depots))
                + assign("drop_time", problem.dropTime)
                + assign("density_limit", problem.density)
                + assign("vehicles", problem.vehicles)
                + assign(
                        "id",
                        list(
                                problem.vehicles,
                                v -> quote(json(instance.vehicles().get(v).id()))))
                + assign("start", list(problem.vehicles, v -> number(grid, problem.start[v])))
                + assign("capacity", Arrays.toString(problem.capacity))
                + assign("items", problem.items)
                + assign("access", list(problem.items, i -> set(grid, problem.access[i])))
                + assign("pick_time", Arrays.toString(problem.pickTime))
                + assign("release", Arrays.toString(problem.release));
    }

    private static String assign(String name, Object value) {
        return name + " = " + value + ";\n";
    }

    private static String list(int size, IntFunction<String> element) {
        return IntStream.range(0, size).mapToObj(element).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String set(Grid grid, int[] cells) {
        return Arrays.stream(cells).mapToObj(cell -> number(grid, cell)).collect(Collectors.joining(", ", "{", "}"));
    }

    private static String number(Grid grid, int cell) {
        return Integer.toString(grid.layout.number(grid.cell(cell)));
    }

    /** Returns the text as a JSON string in plain ASCII, which also fits one comment line. */
    private static String json(String text) {
        return text.chars()
                .mapToObj(c ->
                        c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
