package org.evenhand.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.explain.Explanation;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.Request;
import org.evenhand.report.text.SafeText;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/** {@code evenhand explain}. */
public final class ExplainCommand extends InstanceCommand {
    private static final Option<String> AGENT =
            Option.of("agent", ValueSyntax.text("NAME"), "Whom the message is for.");
    private static final Option<Boolean> ALL = Option.toggle("all", "Make a message for every agent.");
    private static final Option<Path> OUT = Option.of(
            "out",
            ValueSyntax.path("FILE.csv"),
            "With --all, write a row for each agent and its message, as for a mail merge.");

    @Override
    public Usage usage() {
        List<Option<?>> options = optionsOf(Question.VERIFY, AGENT, ALL, OUT, JSON);
        options.remove(SearchSettings.TOTALS);
        return new Usage(
                List.of(
                        "Tell one agent's side in plain words, fit to paste into a message.",
                        "The message reveals nothing of anyone else's ranking. Exits with 0 if the allocation is fair to that"
                                + " agent, or with --all to everyone, and 1 if not."),
                List.of(
                        "  evenhand explain responses.csv allocation.csv --agent south > south.txt",
                        "  evenhand explain responses.csv allocation.csv --all --out messages.csv"),
                List.of(INSTANCE, ALLOCATION),
                options);
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Request request = request(Question.VERIFY, given);
        checkFlags(given);
        String agent = given.find(AGENT);
        boolean json = given.get(JSON);
        CheckAnswer answer =
                Answerer.of(request.settings()).check(request.readAllocation(read(request.source(), terminal)));
        Instance instance = answer.allocation().instance();
        Explanations explanations = Explanations.of(answer);
        if (agent == null) {
            tellAll(explanations, instance.agentCount(), given, terminal);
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

    private static void checkFlags(OptionValues given) {
        String agent = given.find(AGENT);
        boolean all = given.get(ALL);
        Path out = given.find(OUT);
        if (all == (agent != null)) {
            throw new InvalidInputException("Say whom the message is for: give either --agent NAME or --all.");
        } else if (agent != null && given.all(SearchSettings.WITHOUT).contains(agent)) {
            throw new InvalidInputException(
                    "--agent and --without both name " + Spelling.quote(agent) + "; change one of them.");
        }
        if (out != null) {
            if (!all
                    || given.get(JSON)
                    || !out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw new InvalidInputException(
                        "--out writes everyone's message as a table; give it a name that ends in .csv, with --all and without --json.");
            }
            Target.check(out, inputs(given));
        }
    }

    private static void tellAll(Explanations explanations, int agents, OptionValues given, Terminal terminal)
            throws IOException {
        Path out = given.find(OUT);
        if (out != null) {
            TextFile.write(out, table -> writeTable(explanations, agents, table));
            terminal.wrote(out);
        } else if (given.get(JSON)) {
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
