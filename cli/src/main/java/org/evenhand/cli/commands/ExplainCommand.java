package org.evenhand.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.evenhand.cli.options.CheckFlags;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.explain.Explanation;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.json.Json;
import org.evenhand.report.text.SafeText;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evenhand explain}. */
@Command(
        name = "explain",
        description = {
            "Tell one agent's side in plain words, fit to paste into a message.",
            "The message reveals nothing of anyone else's ranking. Exits with 0 if the allocation is fair to that"
                    + " agent, or with --all to everyone, and 1 if not."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand explain responses.csv allocation.csv --agent south > south.txt",
            "  evenhand explain responses.csv allocation.csv --all --out messages.csv"
        })
@SuppressWarnings("NullAway.Init")
public final class ExplainCommand extends InstanceCommand {
    @Parameters(
            index = "1",
            paramLabel = "ALLOCATION",
            description = "Who holds what: a table, a JSON map or a result.")
    Path allocationFile;

    @Option(names = "--agent", paramLabel = "NAME", description = "Whom the message is for.")
    @Nullable
    String agent;

    @Option(names = "--all", description = "Make a message for every agent.")
    boolean all;

    @Option(
            names = "--out",
            paramLabel = "FILE.csv",
            description = "With --all, write a row for each agent and its message, as for a mail merge.")
    @Nullable
    Path out;

    @Mixin
    CheckFlags check = new CheckFlags();

    @Option(names = "--json", description = "Print one JSON document instead of text.")
    boolean json;

    @Override
    int run(Terminal terminal) throws IOException {
        SearchSettings settings = check.fixedSettings();
        checkFlags(settings);
        CheckAnswer answer =
                Answerer.of(settings).check(Allocations.read(allocationFile, readInstance(terminal), input.options()));
        Instance instance = answer.allocation().instance();
        Explanations explanations = Explanations.of(answer);
        if (agent == null) {
            tellAll(explanations, instance.agentCount(), terminal);
            return answer.verdict().fair() ? ExitCode.OK : ExitCode.UNFAIR;
        }
        int number = instance.agentNumber(agent);
        Explanation explanation = json ? explanations.inFullTo(number) : explanations.to(number);
        if (json) {
            Json.document(terminal.out(), explanation::write);
        } else {
            explanation.lines().forEach(terminal::say);
        }
        return explanation.fair() ? ExitCode.OK : ExitCode.UNFAIR;
    }

    private void checkFlags(SearchSettings settings) {
        if (all == (agent != null)) {
            throw new InvalidInputException("Say whom the message is for: give either --agent NAME or --all.");
        } else if (agent != null && settings.without().contains(agent)) {
            throw new InvalidInputException("--agent and --without both name \"" + agent + "\"; change one of them.");
        }
        if (out != null) {
            if (!all || json || !out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw new InvalidInputException(
                        "--out writes everyone's message as a table; give it a name that ends in .csv, with --all and without --json.");
            }
            Target.check(out, inputs(allocationFile));
        }
    }

    private void tellAll(Explanations explanations, int agents, Terminal terminal) throws IOException {
        if (out != null) {
            TextFile.write(out, table -> writeTable(explanations, agents, table));
            terminal.wrote(out);
        } else if (json) {
            Json.document(terminal.out(), explanations::writeAll);
        } else {
            // A reader such as head may have seen enough.
            for (int number = 0;
                    number < agents && (number % 100 != 0 || !terminal.out().checkError());
                    number++) {
                if (number > 0) {
                    terminal.say("");
                    terminal.say("----");
                }
                explanations.to(number).lines().forEach(terminal::say);
            }
        }
    }

    private static void writeTable(Explanations explanations, int agents, Writer table) throws IOException {
        // The mark tells a spreadsheet that the text is UTF-8.
        table.write('\ufeff');
        CSVFormat.RFC4180.printRecord(table, "agent", "fair", "message");
        for (int number = 0; number < agents; number++) {
            Explanation explanation = explanations.to(number);
            String message = explanation.lines().stream().map(SafeText::of).collect(Collectors.joining("\n"));
            CSVFormat.RFC4180.printRecord(
                    table,
                    CellGuard.guard(SafeText.of(explanation.agent())),
                    explanation.fair() ? "yes" : "no",
                    message);
        }
    }
}
