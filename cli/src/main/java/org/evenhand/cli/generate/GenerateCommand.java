package org.evenhand.cli.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.evenhand.cli.options.Command;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.instances.generate.Start;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** {@code evenhand generate}. */
public final class GenerateCommand implements Command {
    /** A start looks at every pair of an agent and an item. */
    private static final long MAX_START_PAIRS = 200_000_000;

    private static final Option<Scenario> SCENARIO = Option.of(
            "scenario",
            ValueSyntax.oneOf("NAME", Scenario.values()),
            "A lifelike case with its own lists, rules and usual size: "
                    + String.join(", ", Keyword.all(Scenario.values())) + ".");
    private static final Option<List<Integer>> AGENTS = Option.of("agents", new Sizes(), "The numbers of agents.");
    private static final Option<List<Integer>> ITEMS =
            Option.of("items", new Sizes(), "The numbers of items; each goes with each number of agents.");
    private static final Option<List<Integer>> ITEMS_PER_AGENT =
            Option.of("itemsPerAgent", new Sizes(), "In place of --items: the numbers of items for each agent.");
    private static final Option<Integer> COUNT =
            Option.of("count", ValueSyntax.whole(1), "Instances of each size.").byDefault(1);
    private static final Option<Long> SEED =
            Option.of("seed", ValueSyntax.INTEGER, "Settles every draw.").byDefault(0L);
    private static final Option<Start> START = Option.of(
            "start",
            ValueSyntax.oneOf("KIND", Start.values()),
            "Add an allocation to verify or repair: scrambled (random), greedy (each item to whoever ranks it highest),"
                    + " round-robin, or drifted (round robin with a tenth moved).");
    private static final Option<Path> OUT = Option.of(
                    "out",
                    ValueSyntax.path("PATH"),
                    "A .jsonl library, a folder, or for one instance a file such as x.json; - prints.")
            .byDefault(Path.of("-"));

    @Override
    public Usage usage() {
        return new Usage(
                        List.of(
                                "Write seeded random instances.",
                                "The same options give the same bytes. SIZES are numbers and ranges: 3,5..8,10..50:10,100..800:x2.",
                                "The options for rankings, ties and rules take lists, such as --dispersion 0.2,0.5,1."),
                        List.of(
                                "  evenhand generate --agents 4 --items 10",
                                "  evenhand generate --scenario bids --agents 3000 --items 5000 --out venue.json",
                                "  evenhand generate --family mallows --agents 5..20:5 --items 60 --count 100 --out sweep.jsonl",
                                "  evenhand generate --agents 30 --items 50 --tiers 3 --copies 3 --start greedy --out bids.json"),
                        List.of(),
                        List.of(SCENARIO, AGENTS, ITEMS, ITEMS_PER_AGENT, COUNT, SEED, START, OUT, JSON))
                .plus(Parameters.flags(FamilyFlags.ALL))
                .plus(Parameters.flags(RuleFlags.ALL));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Series series = series(given);
        Path out = given.get(OUT);
        boolean print = out.toString().equals("-");
        if (print && given.get(JSON) && series.size() > 1) {
            throw new InvalidInputException(
                    "--json promises one document, but there are " + series.size() + " instances; give --out too.");
        }
        try (Interrupt stop = Interrupt.watch()) {
            Output output = new Output(series, terminal, stop);
            if (print) {
                output.print();
            } else {
                output.write(out);
                report(series, given, terminal);
            }
        } catch (CancellationException stopped) {
            if (!print) {
                terminal.note("Stopped before the end. No file is half-written.");
            }
            return ExitCode.UNKNOWN;
        }
        return ExitCode.OK;
    }

    private Series series(OptionValues given) {
        List<Integer> itemSizes = given.find(given.has(ITEMS) ? ITEMS : ITEMS_PER_AGENT);
        if ((itemSizes == null && !given.has(SCENARIO)) || (given.has(ITEMS) && given.has(ITEMS_PER_AGENT))) {
            throw new InvalidInputException("Give one of --items and --items-per-agent.");
        }
        if (given.has(SCENARIO)) {
            return series(given, given.get(SCENARIO), itemSizes);
        }
        if (!given.has(AGENTS) || itemSizes == null) {
            throw new InvalidInputException("Give --agents, or a --scenario.");
        }
        List<Series.Kind> kinds = new ArrayList<>();
        for (Parameters parameters : Parameters.combinations(given)) {
            Family family = FamilyFlags.family(parameters.values());
            Generator generator = RuleFlags.applyTo(Generator.of(family), parameters.values());
            kinds.add(new Series.Kind(family.toString(), parameters, generator::instance, generator::checkSize));
        }
        return series(given, kinds, given.get(AGENTS), itemSizes);
    }

    private Series series(OptionValues given, Scenario chosen, @Nullable List<Integer> itemSizes) {
        for (Option<?> option : usage().options()) {
            if (given.has(option) && !option.section().isEmpty()) {
                throw new InvalidInputException(option.flag() + " has no effect on a scenario, which has its own"
                        + " lists and rules; drop it, or change the rules of the written file with convert.");
            }
        }
        List<Integer> agentCounts = given.get(AGENTS, List.of(chosen.usualAgents()));
        List<Integer> itemCounts = itemSizes == null ? List.of(chosen.usualItems()) : itemSizes;
        Series.Kind kind =
                new Series.Kind(Keyword.of(chosen), new Parameters(given, Map.of()), chosen::instance, (n, m) -> {
                    chosen.checkSize(n, m);
                    if (given.has(START) && (long) n * m > MAX_START_PAIRS) {
                        throw new InvalidInputException("--start is limited to " + MAX_START_PAIRS
                                + " agents times items; drop it, and take a start from solve --out.");
                    }
                });
        return series(given, List.of(kind), agentCounts, itemCounts);
    }

    private static Series series(
            OptionValues given, List<Series.Kind> kinds, List<Integer> agentCounts, List<Integer> itemCounts) {
        return new Series(
                        kinds,
                        given.find(START),
                        agentCounts,
                        itemCounts,
                        given.has(ITEMS_PER_AGENT),
                        given.get(COUNT),
                        given.get(SEED))
                .checked();
    }

    private static void report(Series series, OptionValues given, Terminal terminal) throws IOException {
        Path out = given.get(OUT);
        String starts = !given.has(START) ? "" : series.size() == 1 ? " and its start" : " and their starts";
        terminal.note("Wrote " + English.count(series.size(), "instance") + starts + " to " + out);
        if (given.get(JSON)) {
            Json.document(terminal.out(), fields -> {
                fields.writeStringField("format", "evenhand-generation/1");
                fields.writeStringField("output", out.toString());
                fields.writeNumberField("instances", series.size());
                fields.writeNumberField("seed", given.get(SEED));
            });
        }
    }
}
