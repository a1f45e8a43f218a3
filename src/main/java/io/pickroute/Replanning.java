package io.pickroute;

import io.pickroute.internal.grid.Schedule;
import io.pickroute.internal.replan.Continuation;
import io.pickroute.plan.Plan;
import io.pickroute.plan.Result;
import io.pickroute.warehouse.Instance;
import java.util.ArrayList;
import java.util.List;

/** Runs the engines on the rest of a shift, starting from what the old plan had in mind. */
final class Replanning {
    private Replanning() {}

    static Result run(Instance instance, Plan running, int now, SolveOptions options) {
        Run run = new Run(instance, options);
        Continuation rest = new Continuation(instance, running, now);
        Schedule inherited = rest.inherited();
        Schedule warm = inherited != null && rest.servesAll(inherited) ? inherited : null;
        if (options.warmStart().isPresent()) {
            Schedule given = rest.adopt(options.warmStart().get());
            warm = warm == null || given.makespan < warm.makespan ? given : warm;
        }
        Result result = run.solve(rest.problem(), rest.origin(), warm, warm == null ? inherited : null, rest::stitch);

        List<String> notes = new ArrayList<>(result.notes());
        if (inherited == null && warm == null && !rest.isOver()) {
            notes.add("the old plan breaks a rule after tick " + now + ", so the rest was planned from scratch");
        }
        String reason = rest.isOver()
                ? "the last item was delivered at tick " + rest.origin() + ", which is past"
                : now == 0
                        ? result.reason()
                        : "with the past fixed, and counting tick " + now + " as 0: " + result.reason();
        return new Result(
                result.instance(),
                result.status(),
                result.plan(),
                result.makespan(),
                result.lowerBound(),
                reason,
                result.timeUse(),
                result.history(),
                notes,
                result.elapsed());
    }
}
