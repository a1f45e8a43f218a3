package io.pickroute.internal.study;

import io.pickroute.Engine;
import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.plan.Result;
import io.pickroute.plan.Status;
import io.pickroute.warehouse.Instance;
import java.time.Duration;

/** Justifies the horizon of an exported model: no optimum exceeds the makespan of a checked plan. */
public final class Horizon {
    private static final SolveOptions BRIEF = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(5));
    private static final int ITERATIONS = 1_000;

    private Horizon() {}

    /** Returns a short, repeatable annealing run; or, if that settles nothing, a run with the prover. */
    public static Result witness(Instance instance) {
        Result annealed = Pickroute.solve(
                instance, BRIEF.withEngine(Engine.ANNEAL).withThreads(1).withIterations(ITERATIONS));
        return annealed.status() == Status.UNKNOWN ? Pickroute.solve(instance, BRIEF) : annealed;
    }
}
