package io.pickroute.internal.exact;

import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Stop;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The search of one horizon's {@link FleetModel}, kept with all it has learnt from one spell to the next. */
final class WholeSearch {
    final int horizon;

    private final FleetModel model;
    private final Search search;

    /** Builds a fresh model, guided by a known plan if there is one. */
    WholeSearch(Geometry geometry, int horizon, @Nullable Schedule guide, long seed, Stop stop) {
        this.horizon = horizon;
        Formula formula = new Formula(stop);
        model = new FleetModel(formula, geometry, horizon);
        search = new Search(formula, model.schedulingVariables(), seed);
        if (guide != null) {
            model.guide(search, guide);
        }
    }

    Outcome run(Consumer<Schedule> found, long conflicts, Stop pause) {
        Outcome outcome = search.run(conflicts, pause);
        if (outcome == Outcome.SOLVED) {
            found.accept(model.decode());
        }
        return outcome;
    }
}
