package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Instances;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Question;
import org.evenhand.report.json.EscapingWriter;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;

/** {@code evenhand convert}. */
public final class ConvertCommand extends InstanceCommand {
    private static final Option<Path> OUTPUT = Option.of(
            "output",
            ValueSyntax.path("OUTPUT"),
            "The file to write, whose extension picks the format, or - to print JSON.");
    private static final Option<Boolean> DROP_RULES =
            Option.toggle("dropRules", "Leave out the rules that the format cannot hold.");
    private static final Option<Path> RULES_OUT = Option.of(
            "rulesOut", ValueSyntax.path("FILE.json"), "Write the rules to a file of their own, for --rules.");

    @Override
    public Usage usage() {
        return new Usage(
                        List.of(
                                "Rewrite an instance in another format.",
                                "Rules given by flags are written into it. A rule that the new format cannot hold is never dropped"
                                        + " unasked."),
                        List.of(
                                "  evenhand convert responses.xlsx -",
                                "  evenhand convert bids.csv bids.json --copies 3",
                                "  evenhand convert form.csv - --items projects.csv --joint-capacity supervisor=4",
                                "  evenhand convert bids.json bids.toi --rules-out rules.json"),
                        List.of(INSTANCE, OUTPUT),
                        Setting.all())
                .plus(List.of(DROP_RULES, RULES_OUT, JSON));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Path target = given.get(OUTPUT);
        Path rulesOut = given.find(RULES_OUT);
        boolean print = target.toString().equals("-");
        if (!print) {
            Target.check(target, inputs(given));
        }
        if (rulesOut != null) {
            if (Target.isSame(rulesOut, target)) {
                throw new InvalidInputException("OUTPUT and --rules-out both name " + target + "; give two files.");
            }
            Target.checkJson(rulesOut, inputs(given));
        }
        Instance instance = read(request(Question.SOLVE, given).source(), terminal);
        LimitList.lines(instance).forEach(terminal::note);
        if (print) {
            Instances.writeJson(instance, new EscapingWriter(terminal.out()));
        } else {
            write(instance, given, terminal);
        }
        if (rulesOut != null) {
            if (print) {
                Instances.writeRules(instance, rulesOut);
            }
            terminal.wrote(rulesOut);
        }
        return ExitCode.OK;
    }

    private static void write(Instance instance, OptionValues given, Terminal terminal) throws IOException {
        Path target = given.get(OUTPUT);
        Path rulesOut = given.find(RULES_OUT);
        List<String> warnings = rulesOut != null
                ? Instances.write(instance, target, rulesOut)
                : given.get(DROP_RULES)
                        ? Instances.writeWithoutRules(instance, target)
                        : Instances.write(instance, target);
        warnings.forEach(terminal::warn);
        terminal.wrote(target);
        if (given.get(JSON)) {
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
