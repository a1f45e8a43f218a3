package io.pickroute.internal.cli;

import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.internal.cli.option.EngineOptions;
import io.pickroute.internal.cli.option.InstanceInput;
import io.pickroute.internal.cli.option.ResultOutput;
import io.pickroute.internal.cli.option.TargetOptions;
import io.pickroute.internal.cli.process.Invocation;
import io.pickroute.internal.cli.process.Session;
import io.pickroute.plan.Result;
import io.pickroute.warehouse.Instance;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pickroute solve}. */
@Command(
        name = "solve",
        description = {
            "Plan the routes, and prove how good they are.",
            "The run ends at a proof, at the time limit or at Ctrl-C, with the best plan so far."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  pickroute solve instances/paper/paper-09.yaml",
            "  pickroute solve floor.yaml --time-limit 10s --output plan.json --html p.html",
            "  pickroute solve floor.yaml --warm-start plan.json --format json",
            "  pickroute solve floor.yaml --threads 1 --iterations 100000 --seed 7"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceInput input;

    @Mixin
    private ResultOutput output;

    @Mixin
    private TargetOptions target;

    @Mixin
    private EngineOptions engine;

    @Override
    public Integer call() {
        Invocation call = Invocation.of(spec);
        SolveOptions options = engine.toOptions();
        output.claim(call.files());
        Instance instance = input.read();
        options = output.lessTimeForViews(target.applyTo(options, instance, call), instance);
        Result result;
        try (Session session = new Session(call)) {
            result = Pickroute.solve(instance, session.watch(call.lessTimeSpent(options)));
        }
        return output.deliver(call, instance, result);
    }
}
