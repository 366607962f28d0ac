package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Instances;
import org.evenhand.report.json.EscapingWriter;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evenhand convert}. */
@Command(
        name = "convert",
        description = {
            "Rewrite an instance in another format.",
            "Rules given by flags are written into it. A rule that the new format cannot hold is never dropped"
                    + " unasked."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand convert responses.xlsx -",
            "  evenhand convert bids.csv bids.json --copies 3",
            "  evenhand convert form.csv - --items projects.csv --joint-capacity supervisor=4",
            "  evenhand convert bids.json bids.toi --rules-out rules.json"
        })
@SuppressWarnings("NullAway.Init")
public final class ConvertCommand extends InstanceCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "The file to write, whose extension picks the format, or - to print JSON.")
    Path target;

    @Option(names = "--drop-rules", description = "Leave out the rules that the format cannot hold.")
    boolean dropRules;

    @Option(
            names = "--rules-out",
            paramLabel = "FILE.json",
            description = "Write the rules to a file of their own, for --rules.")
    @Nullable
    Path rulesOut;

    @Option(names = "--json", description = "Print a JSON summary of what was written.")
    boolean json;

    @Override
    int run(Terminal terminal) throws IOException {
        boolean print = target.toString().equals("-");
        if (!print) {
            Target.check(target, inputs());
        }
        if (rulesOut != null) {
            if (Target.isSame(rulesOut, target)) {
                throw new InvalidInputException("OUTPUT and --rules-out both name " + target + "; give two files.");
            }
            Target.checkJson(rulesOut, inputs());
        }
        Instance instance = readInstance(terminal);
        LimitList.lines(instance).forEach(terminal::note);
        if (print) {
            Instances.writeJson(instance, new EscapingWriter(terminal.out()));
        } else {
            write(instance, terminal);
        }
        if (rulesOut != null) {
            if (print) {
                Instances.writeRules(instance, rulesOut);
            }
            terminal.wrote(rulesOut);
        }
        return ExitCode.OK;
    }

    private void write(Instance instance, Terminal terminal) throws IOException {
        List<String> warnings = rulesOut != null
                ? Instances.write(instance, target, rulesOut)
                : dropRules ? Instances.writeWithoutRules(instance, target) : Instances.write(instance, target);
        warnings.forEach(terminal::warn);
        terminal.wrote(target);
        if (json) {
            Json.document(terminal.out(), fields -> {
                fields.writeStringField("format", "evenhand-conversion/1");
                fields.writeStringField("output", target.toString());
                fields.writeNumberField("agents", instance.agentCount());
                fields.writeNumberField("items", instance.itemCount());
                if (!instance.limits().isEmpty()) {
                    Json.field(
                            fields,
                            "limits",
                            instance.limits().stream().map(Limit::name).toList());
                }
                Json.field(fields, "warnings", warnings);
            });
        }
    }
}
