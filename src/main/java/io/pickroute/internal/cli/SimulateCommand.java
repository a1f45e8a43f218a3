package io.pickroute.internal.cli;

import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.internal.cli.option.EngineOptions;
import io.pickroute.internal.cli.option.InstanceInput;
import io.pickroute.internal.cli.option.ResultOutput;
import io.pickroute.internal.cli.option.TickOption;
import io.pickroute.internal.cli.process.Invocation;
import io.pickroute.internal.cli.process.Session;
import io.pickroute.plan.Simulation;
import io.pickroute.warehouse.Instance;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code pickroute simulate}. */
@Command(
        name = "simulate",
        description = {
            "Play a shift whose items become known at their release.",
            "Reports the makespan, the times from release to delivery, and the cost against planning with everything"
                    + " known. The time limit covers all the runs together."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  pickroute simulate shift.yaml --every 20",
            "  pickroute simulate shift.yaml --every 5 --time-limit 2m --html shift.html"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceInput input;

    @Option(
            names = "--every",
            required = true,
            paramLabel = "K",
            description = "Renew the plan every K ticks, or with units after a time such as 5min.")
    private String interval;

    @Mixin
    private ResultOutput output;

    @Mixin
    private EngineOptions engine;

    @Override
    public Integer call() {

        Invocation call = Invocation.of(spec);
        SolveOptions options = engine.toOptions();
        output.claim(call.files());
        Instance instance = input.read();
        int every = new TickOption("--every", interval).duration(instance, call.err());
        if (every == 0) {
            throw new ParameterException(spec.commandLine(), "--every must be at least 1 tick");
        }
        options = output.lessTimeForViews(options, instance);
        Simulation simulation;
        try (Session session = new Session(call)) {
            simulation = Pickroute.simulate(instance, every, session.watch(call.lessTimeSpent(options)));
        }
        return output.deliver(call, instance, simulation);
    }
}
