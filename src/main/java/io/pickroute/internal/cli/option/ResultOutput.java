package io.pickroute.internal.cli.option;

import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.internal.cli.process.ExitCode;
import io.pickroute.internal.cli.process.FileGuard;
import io.pickroute.internal.cli.process.Invocation;
import io.pickroute.internal.format.layout.MovingAiMap;
import io.pickroute.internal.format.plan.PathWriter;
import io.pickroute.internal.format.plan.SimulationWriter;
import io.pickroute.internal.report.TextReport;
import io.pickroute.internal.report.page.Page;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Result;
import io.pickroute.plan.Simulation;
import io.pickroute.warehouse.Instance;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which forms. */
public final class ResultOutput {
    /** About what each item adds to the time that a page, a sheet or a table of paths takes. */
    private static final Duration VIEW_PER_ITEM = Duration.ofNanos(50_000);

    @Option(names = "--format", paramLabel = "text|json", description = "What to print (default: text).")
    private ResultFormat format = ResultFormat.TEXT;

    @Option(names = "--trips", description = "List every trip in the text, also with more than 40 items or vehicles.")
    private boolean trips;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the result as JSON.")
    private @Nullable Path json;

    @Option(names = "--html", paramLabel = "FILE", description = "Save a page that plays the plan.")
    private @Nullable Path html;

    @Option(names = "--csv", paramLabel = "FILE", description = "Save the paths as CSV: vehicle, tick, row, column.")
    private @Nullable Path csv;

    @Option(names = "--visualizer", paramLabel = "FILE", description = "Save the paths for mapf-visualizer.")
    private @Nullable Path visualizer;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "Save the floor as the .map that mapf-visualizer needs.")
    private @Nullable Path map;

    @Mixin
    private SheetOutput sheets = new SheetOutput();

    private enum ResultFormat {
        TEXT,
        JSON
    }

    /** Refuses, before the search, any file that could not be written after it. */
    public void claim(FileGuard files) {
        files.claimRenewal(json);
        files.claim(html, csv, visualizer, map);
        sheets.claim(files);
    }

    /** Returns the options with a time limit that leaves room for the views, since a run reckons only with its result. */
    public SolveOptions lessTimeForViews(SolveOptions options, Instance instance) {
        long views = sheets.files().stream().filter(Objects::nonNull).count()
                + Stream.of(html, csv, visualizer).filter(Objects::nonNull).count();
        Duration needed = VIEW_PER_ITEM.multipliedBy(views * instance.items().size());
        Duration most = options.timeLimit().dividedBy(4);
        return options.withTimeLimit(options.timeLimit().minus(needed.compareTo(most) < 0 ? needed : most));
    }

    /** Saves and prints a result, and returns its exit code. */
    public int deliver(Invocation call, Instance instance, Result result) {
        return deliver(call, instance, result, null);
    }

    /** Saves and prints a simulation, and returns its exit code. */
    public int deliver(Invocation call, Instance instance, Simulation simulation) {
        return deliver(call, instance, simulation.result(), simulation);
    }

    private int deliver(Invocation call, Instance instance, Result result, @Nullable Simulation simulation) {
        PrintWriter err = call.err();
        for (String note : result.notes()) {
            err.println("pickroute: note: " + note);
        }
        String data = "";
        if (json != null || format == ResultFormat.JSON) {
            data = simulation == null
                    ? Pickroute.toJson(instance, result)
                    : SimulationWriter.json(instance, simulation);
        }
        try {
            if (json != null && result.plan().isEmpty() && call.files().renewsPlan(json)) {
                err.println("pickroute: " + json + " keeps its plan, because there is no new one");
            } else if (json != null) {
                call.files().write(json, data);
            }
            saveViews(instance, result, call.files(), err);
        } finally {
            // A file that cannot be written must not cost the user the result of a long search.
            call.out().print(format == ResultFormat.JSON ? data : text(instance, result, simulation));
        }
        return ExitCode.of(result.status());
    }

    private String text(Instance instance, Result result, @Nullable Simulation simulation) {
        return simulation == null ? TextReport.of(instance, result, trips) : TextReport.of(instance, simulation, trips);
    }

    private void saveViews(Instance instance, Result result, FileGuard files, PrintWriter err) {
        if (map != null) {
            files.write(map, MovingAiMap.write(instance.layout()));
        }
        if (html != null) {
            files.write(html, Page.html(instance, result));
        }
        if (result.plan().isEmpty()) {
            Stream.concat(Stream.of(csv, visualizer), sheets.files().stream())
                    .filter(Objects::nonNull)
                    .forEach(file -> err.println("pickroute: " + file + " is not written, because there is no plan"));
            return;
        }
        Plan plan = result.plan().get();
        if (csv != null) {
            files.write(csv, PathWriter.csv(plan));
        }
        if (visualizer != null) {
            files.write(visualizer, PathWriter.visualizer(plan));
        }
        sheets.save(instance, plan, files);
    }
}
