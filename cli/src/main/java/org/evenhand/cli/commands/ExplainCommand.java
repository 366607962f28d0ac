package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.evenhand.cli.options.CheckFlags;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Allocations;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.explain.Explanation;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.InvalidInputException;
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
                    + " agent and 1 if not."
        },
        footerHeading = "%nExample:%n",
        footer = "  evenhand explain responses.csv allocation.csv --agent south > south.txt")
@SuppressWarnings("NullAway.Init")
public final class ExplainCommand extends InstanceCommand {
    @Parameters(
            index = "1",
            paramLabel = "ALLOCATION",
            description = "Who holds what: a table, a JSON map or a result.")
    Path allocationFile;

    @Option(names = "--agent", required = true, paramLabel = "NAME", description = "Whom the message is for.")
    String agent;

    @Mixin
    CheckFlags check = new CheckFlags();

    @Option(names = "--json", description = "Print one JSON document instead of text.")
    boolean json;

    @Override
    int run(Terminal terminal) throws IOException {
        SearchSettings settings = check.fixedSettings();
        if (settings.without().contains(agent)) {
            throw new InvalidInputException("--agent and --without both name \"" + agent + "\"; change one of them.");
        }
        CheckAnswer answer = Answerer.of(settings).check(Allocations.read(allocationFile, readInstance(terminal), input.options()));
        Explanation explanation = Explanations.of(answer).to(answer.allocation().instance().agentNumber(agent));
        if (json) {
            Json.document(terminal.out(), explanation::write);
        } else {
            explanation.lines().forEach(terminal::say);
        }
        return explanation.fair() ? ExitCode.OK : ExitCode.UNFAIR;
    }
}
