package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Changes;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.json.ChangesJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.InstanceSource;

/** {@code evenhand changes}. */
public final class ChangesCommand extends InstanceCommand {
    private static final Option<Path> OLDER =
            Option.of("older", ValueSyntax.path("OLDER"), "The export for which the lists and the rules were made.");
    private static final Option<Path> NEWER =
            Option.of("newer", ValueSyntax.path("NEWER"), "The export that is to replace it.");

    @Override
    public Usage usage() {
        return new Usage(
                        List.of(
                                "Compare a newer export with an older one.",
                                "Says who and what came, went or was renamed, and which rules that touches."),
                        List.of("  evenhand changes monday.csv friday.csv --items projects.csv --rules rules.json"),
                        List.of(OLDER, NEWER),
                        Setting.all())
                .plus(List.of(JSON));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Path older = given.get(OLDER);
        Changes changes = Changes.between(
                older,
                given.get(NEWER),
                InstanceSource.of(InputFile.at(older), given).readOptions());
        if (given.get(JSON)) {
            Json.document(terminal.out(), json -> ChangesJson.write(json, changes));
        } else {
            (changes.lines().isEmpty() ? List.of("Nothing has changed.") : changes.lines()).forEach(terminal::say);
        }
        return ExitCode.OK;
    }
}
