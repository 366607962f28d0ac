package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.instances.Reading;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.html.Reports;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.VerdictJson;
import org.evenhand.report.request.Request;
import org.evenhand.report.text.AnswerText;

/** {@code evenhand verify}. */
public final class VerifyCommand extends InstanceCommand {
    /** The user has the allocation already, so a long one is not repeated. */
    private static final int MOST_ROWS = 50;

    private static final Option<Path> OUT =
            Option.of("out", ValueSyntax.path("FILE.json"), "Write the verdict as JSON.");

    @Override
    public Usage usage() {
        return new Usage(
                List.of(
                        "Check that an allocation keeps the rules and is fair.",
                        "Says who envies whom and why, and whether a trade would make some better off and nobody worse."
                                + " Exits with 0 if it is fair and 1 if not."),
                List.of(
                        "  evenhand verify responses.csv allocation.csv",
                        "  evenhand verify bids.csv result.json --copies 3 --without reviewer-3"),
                List.of(INSTANCE, ALLOCATION),
                optionsOf(Question.VERIFY, OUT, REPORT, ScheduleFiles.TIMETABLE, ScheduleFiles.CALENDARS, JSON));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Request request = request(Question.VERIFY, given);
        Path out = given.find(OUT);
        if (out != null) {
            Target.checkJson(out, inputs(given));
        }
        checkReport(given, out);
        Reading read = reading(request.source(), terminal);
        ScheduleFiles files = new ScheduleFiles(given, read.schedule());
        files.check(List.of(OUT, REPORT));
        CheckAnswer answer =
                Answerer.of(request.settings()).withValuesOf(read).verify(request.readAllocation(read.instance()));
        warnOfDropouts(answer.instance(), request.settings(), terminal);
        Json.Fields fields = json -> VerdictJson.write(json, answer);
        if (given.get(JSON)) {
            Json.document(terminal.out(), fields);
        } else {
            AnswerText.of(answer, new FlagWords(), MOST_ROWS).forEach(terminal::say);
        }
        files.write(answer.allocation(), terminal);
        if (out != null) {
            Target.writeJson(out, fields);
            terminal.wrote(out);
        }
        for (Path report : given.all(REPORT)) {
            TextFile.write(report, page -> Reports.write(page, title(given), answer, new FlagWords()));
            terminal.wrote(report);
        }
        return answer.verdict().fair() ? ExitCode.OK : ExitCode.UNFAIR;
    }
}
