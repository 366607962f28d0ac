package org.evenhand.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.evenhand.cli.batch.BatchCommand;
import org.evenhand.cli.commands.ChangesCommand;
import org.evenhand.cli.commands.ConvertCommand;
import org.evenhand.cli.commands.CountCommand;
import org.evenhand.cli.commands.ExplainCommand;
import org.evenhand.cli.commands.SearchCommand;
import org.evenhand.cli.commands.VerifyCommand;
import org.evenhand.cli.generate.GenerateCommand;
import org.evenhand.cli.options.Command;
import org.evenhand.cli.serve.ServeCommand;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.report.answer.Failure;
import org.evenhand.report.answer.Question;
import org.evenhand.report.json.ErrorJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.Version;
import org.evenhand.verifier.internal.Spelling;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands. A run loads only the one that it names, which keeps start-up short. */
final class Commands {
    /** In the order of the help. To add a command, name it here and in {@link #create}. */
    private static final List<String> NAMES = List.of(
            "verify", "solve", "repair", "count", "explain", "serve", "convert", "changes", "generate", "batch");

    private static final String COMPLETION = "completion";
    private static final int HELP_WIDTH = 100;

    static {
        // No option needs these from picocli, which would look for them by reflection at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Commands() {}

    private static Command create(String name) {
        return switch (name) {
            case "serve" -> new ServeCommand();
            case "verify" -> new VerifyCommand();
            case "solve" -> new SearchCommand(Question.SOLVE);
            case "repair" -> new SearchCommand(Question.REPAIR);
            case "explain" -> new ExplainCommand();
            case "count" -> new CountCommand();
            case "changes" -> new ChangesCommand();
            case "convert" -> new ConvertCommand();
            case "generate" -> new GenerateCommand();
            case "batch" -> new BatchCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Runs the command that the arguments name, or prints the help that they ask for, and returns the exit code. */
    static int run(Terminal terminal, String... arguments)
            throws IOException, InterruptedException, ExecutionException {
        CommandLine program = program(List.of(arguments)).setOut(terminal.out()).setErr(terminal.err());
        ParseResult parsed = program.parseArgs(arguments);
        ParseResult named = parsed.subcommand();
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.OK;
        } else if (named == null) {
            program.usage(terminal.err());
            return ExitCode.BAD_INPUT;
        } else if (named.commandSpec().name().equals(COMPLETION)) {
            terminal.out().print(AutoComplete.bash(program.getCommandName(), program));
            return ExitCode.OK;
        }
        OptionValues given = CommandModel.values(named);
        try {
            return create(named.commandSpec().name()).run(given, terminal);
        } catch (DoubtException doubt) {
            if (given.get(Command.JSON)) {
                Json.document(terminal.out(), json -> ErrorJson.write(json, Failure.of(doubt)));
            }
            throw doubt;
        }
    }

    /** Returns a parser that knows the command that the arguments name, or all commands if they name none. */
    private static CommandLine program(List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        Option.Listing asked = Option.Listing.NO_HELP;
        if (first.equals(COMPLETION) || arguments.contains(CommandModel.HELP_ALL)) {
            asked = Option.Listing.FULL_HELP;
        } else if (!NAMES.contains(first) || arguments.contains("--help") || arguments.contains("-h")) {
            asked = Option.Listing.SHORT_HELP;
        }
        CommandSpec root = CommandSpec.create().name("evenhand");
        CommandLine program = new CommandLine(root);
        for (String name : NAMES.contains(first) ? List.of(first) : NAMES) {
            Command.Usage usage = create(name).usage();
            program.addSubcommand(
                    name, CommandModel.of(asked == Option.Listing.NO_HELP ? typedIn(arguments, usage) : usage, asked));
        }
        if (!NAMES.contains(first)) {
            CommandSpec completion = CommandModel.addHelp(CommandSpec.create(), false);
            completion
                    .usageMessage()
                    .description("Print tab completion for bash and zsh.", "To use it: source <(evenhand completion)");
            program.addSubcommand(COMPLETION, completion).addSubcommand(new CommandLine.HelpCommand());
            introduce(root);
        }
        // A name or a file may begin with @.
        return program.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(24);
    }

    /** Leaves out the flags that no argument names, since picocli takes a fifth of a millisecond to learn each. */
    private static Command.Usage typedIn(List<String> arguments, Command.Usage usage) {
        Set<String> typed = new HashSet<>();
        for (String argument : arguments) {
            if (argument.startsWith("--")) {
                typed.add(argument.substring(2).split("=", 2)[0]);
            }
        }
        List<Option<?>> options = new ArrayList<>();
        for (Option<?> option : usage.options()) {
            if (option.isRequired() || !Collections.disjoint(typed, option.names())) {
                options.add(option);
            }
        }
        return new Command.Usage(usage.description(), usage.examples(), usage.operands(), options);
    }

    /** Returns every flag that a command takes. */
    static Set<String> flagsOf(String name) {
        return CommandModel.of(create(name).usage(), Option.Listing.NO_HELP)
                .optionsMap()
                .keySet();
    }

    /** Says which argument was not understood, and offers the nearest command or option. */
    static String describe(UnmatchedArgumentException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String typed =
                misuse.getUnmatched().isEmpty() ? "" : misuse.getUnmatched().get(0);
        if (typed.startsWith("-") && typed.length() > 1) {
            return unknown(
                    "option",
                    typed.split("=", 2)[0],
                    NAMES.contains(command.name())
                            ? flagsOf(command.name())
                            : command.optionsMap().keySet());
        }
        return command.parent() == null
                ? unknown("command", typed, NAMES)
                : "One argument too many: " + Spelling.quote(typed)
                        + ". Put quotes around a path or name that holds spaces.";
    }

    private static String unknown(String kind, String typed, Collection<String> known) {
        Optional<String> nearest = Spelling.nearest(typed, known);
        return "Unknown " + kind + " " + Spelling.quote(typed)
                + (nearest.isPresent() ? "; did you mean " + Spelling.quote(nearest.get()) + "?" : ".");
    }

    private static void introduce(CommandSpec root) {
        CommandModel.addHelp(root, false);
        root.version("evenhand " + Version.current());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .customSynopsis("evenhand COMMAND [OPTIONS]")
                .description(
                        "Verifies, finds and repairs fair allocations of indivisible items from rankings alone.",
                        "Fair means SD-EF1: whatever numbers lie behind the rankings, nobody prefers another's"
                                + " bundle once one item is taken from it.")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%n")
                .footer(
                        "Examples:",
                        "  evenhand serve",
                        "  evenhand solve responses.csv --out allocation.xlsx --report report.html",
                        "  evenhand verify responses.csv allocation.xlsx",
                        "  evenhand solve --help",
                        "",
                        "Exit codes:",
                        "   0  fair, or found",
                        "   1  unfair, or proved impossible",
                        "   2  bad input or usage",
                        "   3  time ran out with neither an allocation nor a proof",
                        "  70  a bug in Evenhand");
    }
}
