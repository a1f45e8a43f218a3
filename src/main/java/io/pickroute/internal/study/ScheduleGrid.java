package io.pickroute.internal.study;

import io.pickroute.PaperSchedule;
import java.util.ArrayList;
import java.util.List;

/**
 * The values to try for each parameter of the paper's annealer. The first of each list is its base value.
 *
 * @param starts the start temperatures
 * @param ends the end temperatures
 * @param rates the cooling rates
 * @param chains the chain lengths
 */
public record ScheduleGrid(List<Double> starts, List<Double> ends, List<Double> rates, List<Integer> chains) {
    /** Returns every combination; or only those that differ from the base in at most one parameter. The base is first. */
    public List<PaperSchedule> schedules(boolean oneAtATime) {
        List<PaperSchedule> schedules = new ArrayList<>();
        for (int c = 0; c < chains.size(); c++) {
            for (int r = 0; r < rates.size(); r++) {
                for (int e = 0; e < ends.size(); e++) {
                    for (int s = 0; s < starts.size(); s++) {
                        int changes = Math.min(c, 1) + Math.min(r, 1) + Math.min(e, 1) + Math.min(s, 1);
                        if (!oneAtATime || changes <= 1) {
                            schedules.add(new PaperSchedule(starts.get(s), ends.get(e), rates.get(r), chains.get(c)));
                        }
                    }
                }
            }
        }
        return schedules.stream().distinct().toList();
    }
}
