package org.evenhand.cli.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.evenhand.cli.options.EnumWords;
import org.evenhand.cli.options.WholeNumber;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.instances.generate.Start;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evenhand generate}. */
@Command(
        name = "generate",
        description = {
            "Write seeded random instances.",
            "The same options give the same bytes. SIZES are numbers and ranges: 3,5..8,10..50:10,100..800:x2."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand generate --agents 4 --items 10",
            "  evenhand generate --scenario bids --agents 3000 --items 5000 --out venue.json",
            "  evenhand generate --family mallows --agents 5..20:5 --items 60 --count 100 --out sweep.jsonl",
            "  evenhand generate --agents 30 --items 50 --tiers 3 --copies 3 --start greedy --out bids.json"
        })
@SuppressWarnings("NullAway.Init")
public final class GenerateCommand implements Callable<Integer> {
    static final class Starts extends EnumWords<Start> {
        Starts() {
            super(Start.values());
        }
    }

    static final class Scenarios extends EnumWords<Scenario> {
        Scenarios() {
            super(Scenario.values());
        }
    }

    /** A start looks at every pair of an agent and an item. */
    private static final long MAX_START_PAIRS = 200_000_000;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            converter = Scenarios.class,
            completionCandidates = Scenarios.class,
            description = "A lifelike case with its own lists, rules and usual size: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Scenario scenario;

    @Option(
            names = "--agents",
            paramLabel = "SIZES",
            converter = Sizes.Converter.class,
            description = "The numbers of agents.")
    @Nullable
    Sizes agents;

    @Option(
            names = "--items",
            paramLabel = "SIZES",
            converter = Sizes.Converter.class,
            description = "The numbers of items; each goes with each number of agents.")
    @Nullable
    Sizes items;

    @Option(
            names = "--items-per-agent",
            paramLabel = "SIZES",
            converter = Sizes.Converter.class,
            description = "In place of --items: the numbers of items for each agent.")
    @Nullable
    Sizes itemsPerAgent;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Instances of each size. Default: 1.")
    int count = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
    long seed;

    @Option(
            names = "--start",
            paramLabel = "KIND",
            converter = Starts.class,
            completionCandidates = Starts.class,
            description = "Add an allocation to verify or repair: scrambled (random), greedy (each item to whoever"
                    + " ranks it highest), round-robin, or drifted (round robin with a tenth moved).")
    @Nullable
    Start start;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "A .jsonl library, a folder, or for one instance a file such as x.json. Default: print.")
    Path out = Path.of("-");

    @Option(names = "--json", description = "With --out, print a JSON summary of what was written.")
    boolean json;

    @ArgGroup(validate = false, heading = "%nRankings:%n")
    FamilyFlags rankings = new FamilyFlags();

    @ArgGroup(validate = false, heading = "%nTies and rules:%n")
    RuleFlags rules = new RuleFlags();

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        Series series = series();
        boolean print = out.toString().equals("-");
        if (print && json && series.size() > 1) {
            throw new InvalidInputException(
                    "--json promises one document, but there are " + series.size() + " instances; give --out too.");
        }
        try (Interrupt stop = Interrupt.watch()) {
            Output output = new Output(series, terminal, stop);
            if (print) {
                output.print();
            } else {
                output.write(out);
                report(series, terminal);
            }
        } catch (CancellationException stopped) {
            if (!print) {
                terminal.note("Stopped before the end. No file is half-written.");
            }
            return ExitCode.UNKNOWN;
        }
        return ExitCode.OK;
    }

    private Series series() {
        Sizes itemSizes = items != null ? items : itemsPerAgent;
        if ((itemSizes == null && scenario == null) || (items != null && itemsPerAgent != null)) {
            throw new InvalidInputException("Give one of --items and --items-per-agent.");
        }
        if (scenario != null) {
            return series(scenario, itemSizes);
        }
        if (agents == null || itemSizes == null) {
            throw new InvalidInputException("Give --agents, or a --scenario.");
        }
        Family family = rankings.family();
        Generator generator = rules.applyTo(Generator.of(family));
        return series(family.toString(), generator::instance, agents.values(), itemSizes.values())
                .checked(generator::checkSize);
    }

    private Series series(Scenario chosen, @Nullable Sizes itemSizes) {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (option.group() != null) {
                throw new InvalidInputException(option.longestName() + " has no effect on a scenario, which has its own"
                        + " lists and rules; drop it, or change the rules of the written file with convert.");
            }
        }
        List<Integer> agentCounts = agents == null ? List.of(chosen.usualAgents()) : agents.values();
        List<Integer> itemCounts = itemSizes == null ? List.of(chosen.usualItems()) : itemSizes.values();
        return series(Keyword.of(chosen), chosen::instance, agentCounts, itemCounts)
                .checked((n, m) -> {
                    chosen.checkSize(n, m);
                    if (start != null && (long) n * m > MAX_START_PAIRS) {
                        throw new InvalidInputException("--start is limited to " + MAX_START_PAIRS
                                + " agents times items; drop it, and take a start from solve --out.");
                    }
                });
    }

    private Series series(String name, Series.Maker maker, List<Integer> agentCounts, List<Integer> itemCounts) {
        return new Series(name, maker, start, agentCounts, itemCounts, itemsPerAgent != null, count, seed);
    }

    private void report(Series series, Terminal terminal) throws IOException {
        String starts = start == null ? "" : series.size() == 1 ? " and its start" : " and their starts";
        terminal.note("Wrote " + English.count(series.size(), "instance") + starts + " to " + out);
        if (json) {
            Json.document(terminal.out(), fields -> {
                fields.writeStringField("format", "evenhand-generation/1");
                fields.writeStringField("output", out.toString());
                fields.writeNumberField("instances", series.size());
                fields.writeNumberField("seed", seed);
            });
        }
    }
}
