package io.pickroute.internal.cli;

import io.pickroute.CrossCheck;
import io.pickroute.Pickroute;
import io.pickroute.SolveOptions;
import io.pickroute.internal.cli.option.EngineOptions;
import io.pickroute.internal.cli.option.InstanceInput;
import io.pickroute.internal.cli.option.ResultOutput;
import io.pickroute.internal.cli.option.TargetOptions;
import io.pickroute.internal.cli.option.TickOption;
import io.pickroute.internal.cli.process.ErrorReport;
import io.pickroute.internal.cli.process.Invocation;
import io.pickroute.internal.cli.process.Session;
import io.pickroute.internal.format.plan.PlanFile;
import io.pickroute.plan.InvalidPlanException;
import io.pickroute.plan.Result;
import io.pickroute.warehouse.Instance;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pickroute replan}. */
@Command(
        name = "replan",
        description = {
            "Plan the rest of a running shift anew.",
            "INSTANCE is the updated one: items added, or removed if not yet picked. Paths through tick T and services"
                    + " begun before T stay as they are. The result is a whole plan from tick 0."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  pickroute replan updated.yaml plan.json --at 120 --output next.json",
            "  pickroute replan floor.yaml plan.json --at 120 --time-limit 2s"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReplanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceInput input;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan that has been followed so far.")
    private Path planFile;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "T",
            description = "The present: a tick, or with units a time such as 08:15 or 20min.")
    private String present;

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
        int tick = new TickOption("--at", present).from(instance, call.err());
        PlanFile running = call.files().readPlan(planFile, instance);
        boolean idle = running.status().isPresent() && CrossCheck.lacksEvents(instance, running.plan());
        options = output.lessTimeForViews(target.applyTo(options, instance, call), instance);
        Result result;
        try (Session session = new Session(call)) {
            result = Pickroute.replan(
                    idle ? withoutPast(instance, tick) : instance,
                    running.plan(),
                    tick,
                    session.watch(call.lessTimeSpent(options)));
        } catch (InvalidPlanException e) {
            String cause = options.warmStart().isPresent()
                    ? " or the warm start does not fit the past of "
                    : " contradicts the past of ";
            return ErrorReport.refuse(
                    input.file() + cause + planFile + " through tick " + tick, e.verdict(), call.err());
        }
        return output.deliver(call, instance, result);
    }

    /** A result without events has served nothing yet. With every item released only now, no past is worked out for it. */
    private static Instance withoutPast(Instance instance, int tick) {
        return instance.withItems(instance.items().stream()
                .map(item -> item.withDue(item.dueTick()).withRelease(Math.max(tick, item.release())))
                .toList());
    }
}
