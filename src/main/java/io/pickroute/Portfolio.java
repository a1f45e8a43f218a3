package io.pickroute;

import io.pickroute.internal.anneal.Annealing;
import io.pickroute.internal.bound.Bounds;
import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;
import org.jspecify.annotations.Nullable;

/** Shares a run's time and threads among the bounds, the annealer and the prover. */
final class Portfolio {
    private final Problem problem;
    private final Incumbent incumbent;
    private final Effort effort;
    private final @Nullable Schedule draft;

    Portfolio(Problem problem, Incumbent incumbent, Effort effort, @Nullable Schedule draft) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.effort = effort;
        this.draft = draft;
    }

    void run(Engine engine) {
        Annealing.run(problem, incumbent, effort, draft);
        Bounds.deepen(problem, incumbent, effort.stop());
    }
}
