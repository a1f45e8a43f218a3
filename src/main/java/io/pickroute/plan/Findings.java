package io.pickroute.plan;

import io.pickroute.warehouse.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The violations of one check, capped so that a hopeless plan cannot fill the heap. */
final class Findings {
    private final List<Violation> violations = new ArrayList<>();
    private final Map<Rule, Integer> counts = new EnumMap<>(Rule.class);

    void add(Rule rule, int tick, @Nullable Cell cell, List<String> vehicles, String message) {
        if (counts.merge(rule, 1, Integer::sum) <= Checker.MOST_VIOLATIONS) {
            violations.add(new Violation(rule, tick, Optional.ofNullable(cell), vehicles, message));
        }
    }

    /** Adds a violation by one vehicle, on the cell where it stands at the tick. */
    void add(Rule rule, int tick, Route route, String deed) {
        add(rule, tick, route.cellAt(Math.max(0, tick)), List.of(route.vehicle()), route.vehicle() + " " + deed);
    }

    List<Violation> earliestFirst() {
        if (violations.size() > 1) {
            violations.sort(Comparator.comparingInt(Violation::tick));
        }
        return violations;
    }
}
