package io.pickroute.internal.report;

import io.pickroute.internal.format.plan.Measures;
import io.pickroute.internal.format.plan.Objectives;
import io.pickroute.plan.Deliveries;
import io.pickroute.plan.ObjectiveValue;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Progress;
import io.pickroute.plan.Result;
import io.pickroute.plan.Route;
import io.pickroute.plan.Simulation;
import io.pickroute.plan.Verdict;
import io.pickroute.plan.Violation;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Objective;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Results and verdicts as text for a terminal. The answer comes last, where it stays on the screen. */
public final class TextReport {
    /** The trips of a plan with more items, or more vehicles, are listed only on request. */
    private static final int MOST_LISTED = 40;

    private static final int MOST_LISTED_VIOLATIONS = 50;

    private TextReport() {}

    /** Returns the floor, the trips if they are few, where the time goes, and the status with its bound. */
    public static String of(Instance instance, Result result) {
        return of(instance, result, false);
    }

    /** Returns the same, and with {@code allTrips} lists the trips however many they are. */
    public static String of(Instance instance, Result result, boolean allTrips) {
        return details(instance, result, allTrips) + Summary.of(instance, result);
    }

    /** Returns the plan that was driven in the same form, and then what the simulation found. */
    public static String of(Instance instance, Simulation simulation, boolean allTrips) {
        Result result = simulation.result();
        return details(instance, result, allTrips)
                + (result.plan().isEmpty() ? Summary.of(instance, result) : Summary.of(instance, simulation));
    }

    private static String details(Instance instance, Result result, boolean allTrips) {
        StringBuilder text = new StringBuilder(heading(instance));
        FloorSketch.appendTo(text, instance);
        if (result.plan().isPresent()) {
            Plan plan = result.plan().get();
            boolean listed = allTrips
                    || Math.max(instance.items().size(), instance.vehicles().size()) <= MOST_LISTED;
            if (listed) {
                TripNarrative narrative = new TripNarrative(instance);
                for (Route route : plan.routes()) {
                    narrative.appendTo(text, route);
                }
            }
            new TimeUseTable(instance).appendTo(text, plan, result.timeUse());
            text.append(listed ? "" : "--trips lists every trip; --output and --html save the whole plan.\n");
        }
        return Phrases.printable(text.append('\n').toString());
    }

    /** Returns whether a plan is valid, with its makespan or its violations. */
    public static String of(Verdict verdict) {
        if (verdict.isValid()) {
            return "valid: makespan " + verdict.makespan() + "\n";
        }
        List<Violation> violations = verdict.violations();
        StringBuilder text = new StringBuilder("invalid: " + Phrases.count(violations.size(), "violation") + "\n");
        for (Violation violation : violations.subList(0, Math.min(violations.size(), MOST_LISTED_VIOLATIONS))) {
            text.append("  ").append(violation).append('\n');
        }
        if (violations.size() > MOST_LISTED_VIOLATIONS) {
            text.append("  and " + (violations.size() - MOST_LISTED_VIOLATIONS)
                    + " more; 'pickroute check --format json' lists them\n");
        }
        return Phrases.printable(text.toString());
    }

    /** Returns one line, without its end, on where a run stands. Three spaces part its figures. */
    public static String progress(@Nullable Progress latest, Duration elapsed) {
        String time = Measures.tenths(elapsed.toMillis() / 1000.0) + " s";
        if (latest == null) {
            return "no plan yet   " + time;
        }
        ObjectiveValue goal = Objectives.of(latest);
        String bound = "   bound " + goal.lowerBound() + "   ";
        if (goal.value().isEmpty()) {
            return "no plan yet" + bound + time;
        }
        OptionalDouble gap = Objectives.gap((double) goal.value().getAsLong(), goal.lowerBound());
        return (goal.name() == Objective.MAKESPAN ? "best" : goal.name()) + " "
                + goal.value().getAsLong() + bound
                + (gap.isPresent() ? "gap " + Phrases.percent(gap.getAsDouble()) + "   " : "") + time;
    }

    /** Returns the lines on a valid plan that the instance's units, objective, due times and releases call for. */
    public static String figures(Instance instance, Plan plan) {
        StringBuilder text = new StringBuilder();
        Measures measures = new Measures(instance);
        if (measures.hasTime()) {
            int makespan = measures.makespan(plan);
            text.append(
                    "time: " + measures.duration(makespan) + Summary.aside(Summary.doneAt(instance, makespan)) + "\n");
        }
        if (instance.objective() == Objective.LATENESS) {
            text.append("lateness: ")
                    .append(Deliveries.of(instance, plan).lateness())
                    .append('\n');
        }
        Summary.figures(instance, plan)
                .forEach((name, value) -> text.append(name.toLowerCase(Locale.ROOT) + " " + value + "\n"));
        return Phrases.printable(text.toString());
    }

    private static String heading(Instance instance) {
        return instance.name() + ": " + instance.layout().rows() + " x "
                + instance.layout().columns() + " cells, "
                + Phrases.count(instance.vehicles().size(), "vehicle") + ", "
                + Phrases.count(instance.items().size(), "item") + Phrases.units("; ", instance.units()) + "\n";
    }
}
