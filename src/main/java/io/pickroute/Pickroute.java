package io.pickroute;

import io.pickroute.plan.Checker;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Result;
import io.pickroute.plan.Verdict;
import io.pickroute.warehouse.Instance;

/** The library's front. */
public final class Pickroute {
    private Pickroute() {}

    /** Solves an instance. Any plan in the result has passed the checker. */
    public static Result solve(Instance instance, SolveOptions options) {
        return new Run(instance, options).solve();
    }

    /** Returns a plan's makespan and the rules it breaks. */
    public static Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan);
    }
}
