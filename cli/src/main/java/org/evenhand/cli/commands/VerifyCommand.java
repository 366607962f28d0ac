package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.evenhand.cli.json.Json;
import org.evenhand.cli.json.VerdictJson;
import org.evenhand.cli.options.CheckFlags;
import org.evenhand.cli.options.SearchSettings;
import org.evenhand.cli.report.Reports;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.Trade;
import org.evenhand.cli.text.VerdictText;
import org.evenhand.instances.Allocations;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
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
        SearchSettings settings = check.settings();
        Fairness fairness = settings.fairness().fixed();
        if (out != null) {
            Target.checkJson(out, inputs(allocationFile));
        }
        output.checkReport(out, inputs(allocationFile));
        Allocation allocation =
                settings.remaining(Allocations.read(allocationFile, readInstance(terminal), input.options()));
        Verdict verdict = Verifier.verify(allocation, fairness, settings.threadsHere());
        // Efficiency is a question within the rules.
        Trade trade = verdict.brokenRules().isEmpty() ? Trade.seek(allocation, fairness, settings.threadsHere()) : null;
        Json.Fields fields = json -> {
            VerdictJson.write(json, verdict);
            if (trade != null) {
                VerdictJson.efficiency(json, trade);
            }
        };
        if (output.json) {
            Json.document(terminal.out(), fields);
        } else {
            VerdictText.print(terminal, allocation, verdict);
            if (trade != null) {
                trade.print(terminal);
            }
        }
        if (out != null) {
            Target.writeJson(out, fields);
            terminal.wrote(out);
        }
        if (output.report != null) {
            Reports.verdict(output.report, title(), allocation, verdict);
            terminal.wrote(output.report);
        }
        return verdict.fair() ? ExitCode.OK : ExitCode.UNFAIR;
    }
}
