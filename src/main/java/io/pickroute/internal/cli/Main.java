package io.pickroute.internal.cli;

import io.pickroute.internal.cli.process.ErrorReport;
import io.pickroute.internal.cli.process.ExitCode;
import io.pickroute.internal.cli.process.Interruption;
import io.pickroute.internal.cli.process.Invocation;
import io.pickroute.internal.cli.process.Preloading;
import io.pickroute.internal.cli.process.StandardStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The {@code pickroute} command. It loads only the subcommand that is asked for, which keeps the start short. */
@Command(
        name = "pickroute",
        description = "Plans collision-free routes for order pickers, and proves how good they are.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:a plan, or a valid plan",
            " 1:infeasible, or an invalid plan",
            " 2:bad input or usage",
            " 3:unknown: no plan and no proof within the limits",
            "70:out of memory, or a fault in pickroute"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  pickroute init picks.csv --output floor.yaml",
            "  pickroute solve instances/paper/paper-09.yaml",
            "  pickroute solve floor.yaml --time-limit 10s --output plan.json",
            "  pickroute check floor.yaml plan.json",
            "  pickroute solve --help"
        })
public final class Main implements Callable<Integer>, Invocation.Root {
    private static final List<String> COMMANDS = List.of(
            "init",
            "solve",
            "check",
            "view",
            "show",
            "replan",
            "simulate",
            "compare",
            "export",
            "import",
            "generate",
            "completion");
    /** About what the JVM takes before it calls {@link #main}; asking it would cost half as much again. */
    private static final long BOOT_NANOS = 100_000_000;

    private final Invocation invocation;

    @Spec
    private CommandSpec spec;

    @SuppressWarnings("NullAway.Init") // picocli sets the spec
    private Main(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Runs a command and ends the process with its exit code. */
    public static void main(String[] args) {
        long began = System.nanoTime() - BOOT_NANOS;
        // Picocli would load java.sql and java.time by reflection, for converters that no command uses.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        StandardStream output = StandardStream.output();
        PrintWriter err = StandardStream.error().writer();
        int code = execute(args, new Invocation(output.writer(), err, began, true));
        if (output.failure() != null) {
            err.println("pickroute: cannot write to standard output: " + output.failure());
            code = ExitCode.BAD_INPUT;
        }
        Interruption.finish(code);
        System.exit(code);
    }

    /** Runs a command inside this process, and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return execute(args, new Invocation(out, err, System.nanoTime(), false));
    }

    @Override
    public Invocation invocation() {
        return invocation;
    }

    /** Without a command, shows the usage. */
    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.BAD_INPUT;
    }

    private static int execute(String[] args, Invocation call) {
        try {
            return new Main(call).parseAndRun(args);
        } catch (RuntimeException | Error e) {
            return ErrorReport.report(e, call.err());
        } finally {
            call.out().flush();
            call.err().flush();
        }
    }

    private int parseAndRun(String[] args) {
        Preloading preloading = new Preloading();
        if (invocation.ownsProcess() && args.length > 1 && Runtime.getRuntime().availableProcessors() > 1) {
            preloading.start();
        }
        CommandLine line = new CommandLine(this);
        boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, subcommand(name));
        }
        if (!named) {
            line.addSubcommand(new CommandLine.HelpCommand());
        }
        ErrorReport errors = new ErrorReport();
        return line.setOut(invocation.out())
                .setErr(invocation.err())
                .setExecutionStrategy(preloading)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(errors)
                .setExecutionExceptionHandler(errors)
                .execute(args);
    }

    private static CommandLine subcommand(String name) {
        CommandLine command = new CommandLine(type(name));
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help message and exit.")
                    .build());
        }
        spec.versionProvider(new Version()).usageMessage().abbreviateSynopsis(true);
        return command;
    }

    private static Class<?> type(String name) {
        return switch (name) {
            case "init" -> InitCommand.class;
            case "solve" -> SolveCommand.class;
            case "check" -> CheckCommand.class;
            case "view" -> ViewCommand.class;
            case "show" -> ShowCommand.class;
            case "replan" -> ReplanCommand.class;
            case "simulate" -> SimulateCommand.class;
            case "compare" -> CompareCommand.class;
            case "export" -> ExportCommand.class;
            case "import" -> ImportCommand.class;
            case "generate" -> GenerateCommand.class;
            case "completion" -> CompletionCommand.class;
            default -> throw new IllegalArgumentException("no command " + name);
        };
    }
}
