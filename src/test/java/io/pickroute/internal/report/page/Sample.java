package io.pickroute.internal.report.page;

import io.pickroute.internal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small instance with awkward names, plans for it, and the command that views them. */
final class Sample {
    static final String AWKWARD = "</script><b>x";
    static final String NAME = "<!-- slot: code --></title>Süd & $1";

    static final String INSTANCE = """
            name: '%s'
            layout: |
              #..#.#
              #..#.#
              #..#.#
              .....D
            vehicles:
              - {id: v1, start: [4, 6], capacity: 2}
              - {id: v2, start: [4, 3]}
            items:
              - {id: '%s', rack: [3, 4], from: [3, 5]}
              - {id: nuts, rack: [2, 6]}
              - {id: oil, rack: [3, 1], release: 3}
            """.formatted(NAME, AWKWARD);

    /** Valid, with makespan 11. v2 waits one tick for the release of oil, and two on [4, 4] for v1. */
    static final String PLAN = """
            vehicles:
              - id: v1
                path: [[4,6], [4,5], [3,5], [3,5], [2,5], [2,5], [3,5], [4,5], [4,6], [4,5], [3,5]]
                events:
                  - {type: pick, item: '%1$s', time: 2}
                  - {type: pick, item: nuts, time: 4}
                  - {type: drop, items: ['%1$s', nuts], time: 8}
              - id: v2
                path: [[4,3], [4,2], [3,2], [3,2], [3,2], [3,3], [4,3], [4,4], [4,4], [4,4], [4,5], [4,6]]
                events:
                  - {type: pick, item: oil, time: 3}
                  - {type: drop, items: [oil], time: 11}
            """.formatted(AWKWARD);

    /** v2 runs into v1 on [4, 5] at tick 9. */
    static final String COLLIDING = PLAN.replace("[4,4], [4,4], [4,4]", "[4,4], [4,4], [4,5]");

    /** Cells far off the grid, an unknown vehicle and item, a route twice, none for v2, and a very late drop. */
    static final String HOPELESS = """
            vehicles:
              - id: v1
                path: [[4,6], [5,6], [2000000,-7], [2000000,-7], [1,1]]
                events:
                  - {type: pick, item: ghost, time: 3}
                  - {type: pick, item: nuts, time: 1}
                  - {type: drop, items: [oil], time: 900000}
              - {id: v1, path: [[1,2]]}
              - {id: stranger, path: [[1,2], [1,3]], events: [{type: pick, item: oil, time: 0}]}
            """;

    record Outcome(int code, String out, String err) {}

    private Sample() {}

    /** Writes the sample instance and a plan into the folder, and runs {@code view} on them. */
    static Outcome view(Path folder, String plan, String... options) throws IOException {
        List<String> args = new ArrayList<>(List.of(
                "view",
                Files.writeString(folder.resolve("floor.yaml"), INSTANCE).toString(),
                Files.writeString(folder.resolve("plan.yaml"), plan).toString()));
        args.addAll(List.of(options));
        return run(args.toArray(String[]::new));
    }

    static Outcome run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(args, new PrintWriter(out), new PrintWriter(err));
        return new Outcome(code, out.toString(), err.toString());
    }
}
