package io.pickroute.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A shift in which items became known only at their release.
 *
 * @param result the plan that was driven. Its status and bound are about the instance with everything known, so it is
 *     optimal only if not knowing cost nothing.
 * @param informedMakespan the best makespan found with everything known from tick 0, which is proved optimal if it
 *     equals the result's bound; empty if the result has no plan
 * @param plans how many plans were made while the shift ran, the first included
 * @param leadTimes by item id, the ticks from its release to its delivery
 */
public record Simulation(Result result, OptionalInt informedMakespan, int plans, Map<String, Integer> leadTimes) {
    /** Copies the map, in its order. */
    public Simulation {
        leadTimes = Collections.unmodifiableMap(new LinkedHashMap<>(leadTimes));
    }

    /** Returns the mean time from release to delivery; 0 if nothing was delivered. */
    public double meanLeadTime() {
        return leadTimes.values().stream().mapToInt(Integer::intValue).average().orElse(0);
    }

    /** Returns the longest time from release to delivery; 0 if nothing was delivered. */
    public int worstLeadTime() {
        return leadTimes.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    }

    /** Returns by how many ticks the shift ended later than the best plan found with everything known. */
    public OptionalInt cost() {
        return informedMakespan.isPresent()
                ? OptionalInt.of(result.makespan().orElseThrow() - informedMakespan.getAsInt())
                : OptionalInt.empty();
    }
}
