package io.pickroute.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
            "  pickroute solve instances/paper/paper-09.yaml",
            "  pickroute solve floor.yaml --time-limit 10s --output plan.json",
            "  pickroute check floor.yaml plan.json",
            "  pickroute solve --help"
        })
public final class Main implements Callable<Integer> {
    private static final List<String> COMMANDS = List.of(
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
    private static final long BOOT_NANOS = 50_000_000;

    private final long began;
    private final boolean ownsProcess;

    @Spec
    private CommandSpec spec;

    @SuppressWarnings("NullAway.Init") // picocli sets the spec
    private Main(long began, boolean ownsProcess) {
        this.began = began;
        this.ownsProcess = ownsProcess;
    }

    /** Runs a command and ends the process with its exit code. */
    public static void main(String[] args) {
        Main main = new Main(System.nanoTime() - BOOT_NANOS, true);
        // Picocli would load java.sql and java.time by reflection, for converters that no command uses.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        StandardStream output = StandardStream.output();
        PrintWriter err = StandardStream.error().writer();
        int code = main.execute(args, output.writer(), err);
        if (output.failure() != null) {
            err.println("pickroute: cannot write to standard output: " + output.failure());
            code = ExitCode.BAD_INPUT;
        }
        Interruption.finish(code);
        System.exit(code);
    }

    /** Runs a command inside this process, and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return new Main(System.nanoTime(), false).execute(args, out, err);
    }

    /** Returns the root of a running command. */
    static Main of(CommandSpec command) {
        return (Main) command.commandLine().getCommandSpec().root().userObject();
    }

    /** Returns the {@link System#nanoTime} at which the run began. */
    long began() {
        return began;
    }

    /** Returns whether the process's terminal and signals are this run's. */
    boolean ownsProcess() {
        return ownsProcess;
    }

    /** Without a command, shows the usage. */
    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.BAD_INPUT;
    }

    private int execute(String[] args, PrintWriter out, PrintWriter err) {
        try {
            CommandLine line = new CommandLine(this);
            boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
            for (String name : named ? List.of(args[0]) : COMMANDS) {
                add(line, name);
            }
            if (!named) {
                line.addSubcommand(new CommandLine.HelpCommand());
            }
            Faults faults = new Faults();
            return line.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(faults)
                    .setExecutionExceptionHandler(faults)
                    .execute(args);
        } catch (RuntimeException | Error e) {
            return Faults.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void add(CommandLine line, String name) {
        String type = Main.class.getPackageName() + "." + name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1) + "Command";
        try {
            CommandLine command = new CommandLine(Class.forName(type));
            if (command.getCommandSpec().findOption("--help") == null) {
                command.getCommandSpec()
                        .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                                .usageHelp(true)
                                .description("Show this help message and exit.")
                                .build());
            }
            command.getCommandSpec().versionProvider(new Version());
            command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
            line.addSubcommand(name, command);
        } catch (ClassNotFoundException absent) {
            return;
        }
    }
}
