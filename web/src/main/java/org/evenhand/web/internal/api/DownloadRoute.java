package org.evenhand.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.explain.Explanation;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.html.Reports;
import org.evenhand.report.request.Request;
import org.evenhand.report.request.RequestFields;
import org.evenhand.report.text.Controls;
import org.evenhand.report.text.PersonalFiles;
import org.evenhand.report.text.SafeText;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.web.internal.http.ApiRoute;
import org.evenhand.web.internal.http.HttpCall;
import org.evenhand.web.internal.request.InstanceLoader;
import org.evenhand.web.internal.request.LoadedInstance;
import org.evenhand.web.internal.request.RecentMemory;

/** Makes the files that the page's last step offers. Each is made whole before any of it is sent. */
record DownloadRoute(InstanceLoader loader, RecentMemory memory) implements ApiRoute {
    private enum Download {
        ALLOCATION,
        REPORT,
        EXPLANATIONS,
        TIMETABLE,
        CALENDARS,
        INSTANCE,
        SOLVE,
        REPAIR
    }

    /** Returns the formats whose system can take this instance's names. */
    static List<Map<String, String>> formatsFor(LoadedInstance loaded) {
        return Arrays.stream(AllocationFormat.values())
                .filter(format -> fits(format, loaded))
                .map(format -> Map.of("key", format.key(), "label", format.label(), "extension", format.extension()))
                .toList();
    }

    private static boolean fits(AllocationFormat format, LoadedInstance loaded) {
        try {
            Allocations.checkWritable(loaded.instance(), format, loaded.options());
            return true;
        } catch (InvalidInputException otherNames) {
            return false;
        }
    }

    @Override
    public void answer(HttpCall call) throws IOException {
        RequestFields fields = RequestFields.parse(call.body());
        Download what = Keyword.parse(Download.values(), fields.text("what"));
        Question task =
                what == Download.SOLVE ? Question.SOLVE : what == Download.REPAIR ? Question.REPAIR : Question.VERIFY;
        Request request = loader.request(fields, task, "allocation", "what", "as", "replaced", "search", "namesOthers");
        LoadedInstance loaded = loader.load(request.source(), fields);
        byte[] content = switch (what) {
            case ALLOCATION -> allocation(fields, remaining(request, loaded), loaded);
            case REPORT -> report(fields, check(request, loaded), loaded);
            case EXPLANATIONS -> letters(check(request, loaded), fields.isOn("namesOthers"));
            case TIMETABLE -> timetable(fields, remaining(request, loaded), loaded);
            case CALENDARS -> PersonalFiles.calendars(loaded.reading().schedule(), remaining(request, loaded));
            case INSTANCE -> instance(remaining(request, loaded).instance());
            case SOLVE, REPAIR -> search(request, fields, loaded);
        };
        call.send("application/octet-stream", content);
    }

    private static byte[] letters(CheckAnswer check, boolean namesOthers) throws IOException {
        Explanations explanations = Explanations.of(check);
        IntFunction<Explanation> sides = namesOthers ? explanations::to : explanations::privatelyTo;
        Set<String> gone = Set.copyOf(check.settings().without());
        List<String> agents = check.instance().agents();
        IntFunction<String> letter = agent -> {
            String name = agents.get(agent);
            List<String> lines = gone.contains(name)
                    ? List.of(
                            "For " + name,
                            "You are recorded as having dropped out, so you get nothing. If that is a mistake, tell the organiser.")
                    : sides.apply(check.allocation().instance().agentNumber(name))
                            .lines();
            return lines.stream().map(line -> SafeText.of(line) + "\n").collect(Collectors.joining());
        };
        return PersonalFiles.zipped(agents, letter, ".txt");
    }

    private static byte[] timetable(RequestFields fields, Allocation allocation, LoadedInstance loaded)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loaded.reading()
                .schedule()
                .writeTimetable(allocation, Keyword.parse(AllocationFormat.values(), fields.text("as")), bytes);
        return bytes.toByteArray();
    }

    private static Allocation remaining(Request request, LoadedInstance loaded) {
        return request.settings().remaining(request.readAllocation(loaded.instance()));
    }

    private static CheckAnswer check(Request request, LoadedInstance loaded) {
        return Answerer.of(request.settings())
                .withValuesOf(loaded.reading())
                .verify(request.readAllocation(loaded.instance()));
    }

    private static byte[] allocation(RequestFields fields, Allocation allocation, LoadedInstance loaded) {
        AllocationFormat format = Keyword.parse(AllocationFormat.values(), fields.text("as"));
        Allocation replaced =
                fields.has("replaced") ? published(RequestFields.parse(fields.document("replaced"))) : null;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Allocations.write(allocation, format, loaded.options(), replaced, bytes);
        return bytes.toByteArray();
    }

    /** Returns what was uploaded before, on its own names: a newer export may lack a reviewer or a paper. */
    private static Allocation published(RequestFields bundles) {
        InstanceBuilder builder = Instance.builder();
        bundles.keys()
                .forEach(agent -> builder.agent(agent, bundles.texts(agent).toArray(String[]::new)));
        Instance names = builder.build();
        return Allocation.of(
                names,
                names.agents().stream()
                        .map(agent -> bundles.texts(agent).stream()
                                .mapToInt(names::itemNumber)
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** The search's own report also says how good the allocation is, but is true only while nothing has changed. */
    private byte[] report(RequestFields fields, CheckAnswer check, LoadedInstance loaded) throws IOException {
        Optional<SearchAnswer> search = fields.optionalText("search")
                .flatMap(id -> memory.recall(SearchAnswer.class, id))
                .filter(answer -> answer.result().allocation().equals(Optional.of(check.allocation())))
                .filter(answer -> answer.result().verdict().equals(Optional.of(check.verdict())))
                .map(answer -> answer.withTotals(check.totals()));
        StringWriter page = new StringWriter();
        if (search.isPresent()) {
            Reports.write(page, loaded.title(), search.get(), Controls.PLAIN);
        } else {
            Reports.write(page, loaded.title(), check, Controls.PLAIN);
        }
        return page.toString().getBytes(UTF_8);
    }

    private static byte[] instance(Instance instance) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Instances.writeJson(instance, bytes);
        return bytes.toByteArray();
    }

    private static byte[] search(Request request, RequestFields fields, LoadedInstance loaded) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("command.txt"));
            zip.write((RepeatCommand.of(request.task(), request.settings()) + "\n").getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry(RepeatCommand.INSTANCE));
            zip.write(instance(loaded.instance()));
            List<String> columns = request.settings().valueColumns();
            if (!columns.isEmpty()) {
                zip.putNextEntry(new ZipEntry(RepeatCommand.ITEMS));
                zip.write(RepeatCommand.items(loaded.instance().items(), columns, loaded.reading())
                        .getBytes(UTF_8));
            }
            if (request.task().needsStart()) {
                zip.putNextEntry(new ZipEntry(RepeatCommand.START));
                zip.write(fields.document("allocation"));
            }
        }
        return bytes.toByteArray();
    }
}
