package io.pickroute.internal.study;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How one engine did on one instance.
 *
 * @param trials its runs, at least one
 * @param bound the best bound that any run proved for the instance
 * @param isOptimum whether some plan meets that bound
 */
record Score(List<Trial> trials, int bound, boolean isOptimum) {
    String instance() {
        return trials.get(0).key().instance();
    }

    String engine() {
        return trials.get(0).key().engine();
    }

    /** Returns the makespans of the runs that have a plan. */
    IntSummaryStatistics makespans() {
        return trials.stream().flatMapToInt(trial -> trial.makespan().stream()).summaryStatistics();
    }

    boolean hasPlan() {
        return makespans().getCount() > 0;
    }

    OptionalDouble bestGap() {
        return gapOf(makespans().getMin());
    }

    OptionalDouble meanGap() {
        return gapOf(makespans().getAverage());
    }

    OptionalDouble meanSeconds() {
        return trials.stream()
                .flatMapToDouble(trial -> trial.seconds().stream())
                .average();
    }

    /** Returns why the first run without a plan has none. */
    String note() {
        return trials.stream()
                .filter(trial -> trial.makespan().isEmpty())
                .map(Trial::outcome)
                .findFirst()
                .orElse("");
    }

    /** Returns a figure about the makespans, or nothing if there are none. */
    String ifPlanned(Object figure) {
        return hasPlan() ? figure.toString() : "";
    }

    private OptionalDouble gapOf(double makespan) {
        return hasPlan() && (bound > 0 || isOptimum) ? OptionalDouble.of(gap(makespan, bound)) : OptionalDouble.empty();
    }

    static double gap(double makespan, int bound) {
        return (makespan - bound) / Math.max(1, bound);
    }

    static String percent(OptionalDouble share) {
        return share.isPresent() ? decimal(100 * share.getAsDouble()) : "";
    }

    static String decimal(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    static String seconds(OptionalDouble time) {
        return time.isPresent() ? String.format(Locale.ROOT, "%.3f", time.getAsDouble()) : "";
    }
}
