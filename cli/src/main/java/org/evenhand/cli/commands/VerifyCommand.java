package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.evenhand.cli.options.CheckFlags;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.instances.Allocations;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.html.Reports;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.VerdictJson;
import org.evenhand.report.text.AnswerText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evenhand verify}. */
@Command(
        name = "verify",
        description = {
            "Check that an allocation keeps the rules and is fair.",
            "Says who envies whom and why, and whether a trade would make some better off and nobody worse."
                    + " Exits with 0 if it is fair and 1 if not."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand verify responses.csv allocation.csv",
            "  evenhand verify bids.csv result.json --copies 3 --without reviewer-3"
        })
@SuppressWarnings("NullAway.Init")
public final class VerifyCommand extends InstanceCommand {
    /** The user has the allocation already, so a long one is not repeated. */
    private static final int MOST_ROWS = 50;

    @Parameters(
            index = "1",
            paramLabel = "ALLOCATION",
            description = "Who holds what: a table, a JSON map or a result.")
    Path allocationFile;

    @Mixin
    CheckFlags check = new CheckFlags();

    @Option(names = "--out", paramLabel = "FILE.json", description = "Write the verdict as JSON.")
    @Nullable
    Path out;

    @Mixin
    OutputFlags output = new OutputFlags();

    @Override
    int run(Terminal terminal) throws IOException {
        SearchSettings settings = check.fixedSettings();
        if (out != null) {
            Target.checkJson(out, inputs(allocationFile));
        }
        output.checkReport(out, inputs(allocationFile));
        CheckAnswer answer =
                Answerer.of(settings).verify(Allocations.read(allocationFile, readInstance(terminal), input.options()));
        warnOfDropouts(answer.instance(), settings, terminal);
        Json.Fields fields = json -> VerdictJson.write(json, answer);
        if (output.json) {
            Json.document(terminal.out(), fields);
        } else {
            AnswerText.of(answer, new FlagWords(), MOST_ROWS).forEach(terminal::say);
        }
        if (out != null) {
            Target.writeJson(out, fields);
            terminal.wrote(out);
        }
        if (output.report != null) {
            TextFile.write(output.report, page -> Reports.write(page, title(), answer, new FlagWords()));
            terminal.wrote(output.report);
        }
        return answer.verdict().fair() ? ExitCode.OK : ExitCode.UNFAIR;
    }
}
