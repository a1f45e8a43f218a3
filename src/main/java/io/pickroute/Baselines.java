package io.pickroute;

import io.pickroute.internal.grid.Problem;
import io.pickroute.internal.search.Effort;
import io.pickroute.internal.search.Incumbent;

/** Runs the engines that exist for comparison. */
final class Baselines {
    private Baselines() {}

    static void run(Problem problem, Incumbent incumbent, Effort effort, SolveOptions options) {}
}
