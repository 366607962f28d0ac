package org.evenhand.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.PinnedOnly;
import org.evenhand.instances.internal.draft.ReadingOutcome;
import org.evenhand.instances.internal.draft.ReadingSummary;
import org.evenhand.instances.internal.draft.Splitting;
import org.evenhand.instances.internal.json.JsonDocument;
import org.evenhand.instances.internal.limits.Capacities;
import org.evenhand.instances.internal.limits.ColumnLimits;
import org.evenhand.instances.internal.limits.ColumnReport;
import org.evenhand.instances.internal.limits.ItemNumbers;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.preflib.PrefLibReader;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.systems.OpenReview;
import org.evenhand.instances.internal.table.ItemTitles;
import org.evenhand.instances.internal.time.TimeColumns;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Terms;
import org.jspecify.annotations.Nullable;

/** Picks the reader for a file, then lays the side files over what it found, and the options' own rules over those. */
final class InstanceReader {
    private final ReadOptions options;
    private @Nullable List<Attribute> columns;

    InstanceReader(ReadOptions options) {
        this.options = options;
    }

    /** Returns a reader that also adds to this list every column that a sentence may name. */
    InstanceReader listing(List<Attribute> into) {
        columns = into;
        return this;
    }

    /** Reads the two lists alone. */
    Reading readLists() {
        if (!options.has(Setting.AGENTS) || !options.has(Setting.ITEMS)) {
            throw Location.of("INSTANCE")
                    .error(
                            "There are no wishes; give their file, or both {} and {} to allocate without any.",
                            Control.of("agents", "FILE"),
                            Control.of("items", "FILE"));
        }
        Draft draft = new Draft(Location.of(options.all(Setting.AGENTS).get(0).name()));
        draft.withoutWishes = true;
        draft.notes.add("no wishes");
        return finish(new SheetReader.Parsed(draft, Format.CSV, null));
    }

    Reading read(NamedBytes source) {
        try {
            return guarded(source, () -> parse(source, options.get(Setting.FORMAT, Format.AUTO)));
        } catch (Doubt doubt) {
            if (doubt.isTried()) {
                throw doubt;
            }
            return new InstanceReader(new ChoiceTrials(options, tried -> new InstanceReader(tried).outcome(source))
                            .settle(doubt, ""))
                    .read(source);
        }
    }

    /** Returns what a file holds, before any list or rule. */
    Draft wishes(NamedBytes source) {
        return parse(source, options.get(Setting.FORMAT, Format.AUTO)).draft();
    }

    private ReadingOutcome outcome(NamedBytes source) {
        SheetReader.Parsed parsed = parse(source, options.get(Setting.FORMAT, Format.AUTO));
        finish(parsed);
        return new ReadingOutcome(parsed.draft());
    }

    Reading read(NamedBytes source, JsonDocument document) {
        return guarded(source, () -> parse(document, false));
    }

    Reading finish(Draft draft) {
        return finish(new SheetReader.Parsed(draft, Format.JSON, null));
    }

    private Reading guarded(NamedBytes source, Supplier<SheetReader.Parsed> parser) {
        try {
            SheetReader.Parsed parsed = parser.get();
            if (!source.encodingNote().isEmpty()) {
                parsed.draft().notes.add(source.encodingNote());
            }
            return finish(parsed);
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }

    private Reading finish(SheetReader.Parsed parsed) {
        Draft draft = parsed.draft();
        List<Stated> sentences = SideFiles.sentences(options);
        for (Stated stated : sentences) {
            for (Term column : stated.sentence().columns()) {
                draft.namedHeaders.add(TypedText.fold(column.text()));
            }
        }
        new SideFiles(options, parsed.format(), draft).apply();
        parsed.noteUnused().run();
        if (draft.periods == null) {
            Splitting.intoSessions(draft, options.get(Setting.SEVERAL_SESSIONS, false));
        } else {
            draft.periods.split(options.has(Setting.ITEMS), options.get(Setting.SEVERAL_SESSIONS, false));
        }
        TimeColumns times = new TimeColumns(draft);
        ColumnLimits limits = RuleOverrides.apply(options, sentences, times, draft);
        if (columns != null) {
            columns.addAll(limits.columns());
        }
        ItemSchedule schedule = new ItemSchedule(limits.periods(), times.ifLikely());
        if (options.get(Setting.SEVERAL_EACH, false)) {
            Splitting.intoCopies(draft, new Capacities(draft)::of, Location.of(Control.of("severalEach")));
        }
        Map<String, Map<String, BigDecimal>> itemValues =
                ItemNumbers.read(options.valueColumns(), draft, times, options.get(Setting.SWAP_SIDES, false));
        if (options.has(Setting.LEAVING) || (parsed.format() == Format.OPENREVIEW && options.has(Setting.UNRANKED))) {
            PinnedOnly pins = new PinnedOnly(draft);
            for (String agent : options.all(Setting.LEAVING)) {
                pins.leave(agent, Location.of(Control.of("leaving", agent)));
            }
            if (parsed.format() == Format.OPENREVIEW) {
                pins.treatZerosAsUnscored();
            }
        }
        ItemTitles.takeFromList(draft);
        if (Set.of(Format.HOTCRP, Format.EASYCHAIR, Format.OPENREVIEW).contains(parsed.format())) {
            draft.nouns = Terms.OF_REVIEWS;
        }
        List<Attribute> attributes = ColumnReport.of(draft);
        Instance instance = withoutExcused(Assembly.build(draft), limits.excused(), draft);
        if (options.get(Setting.SWAP_SIDES, false)) {
            draft = SwappedSides.of(instance, draft);
            instance = Assembly.build(draft);
            schedule = ItemSchedule.NONE;
        }
        if (parsed.format() == Format.OPENREVIEW) {
            OpenReview.warnOfUnscored(instance, draft);
        }
        String summary = ReadingSummary.of(draft, instance);
        return new Reading(
                instance,
                summary,
                draft.warnings.list(),
                attributes,
                parsed.format(),
                Optional.ofNullable(parsed.table()),
                itemValues,
                schedule,
                limits.reaches());
    }

    /** Whoever holds chores envies those who hold none, so these must be out of the instance to take no part. */
    private static Instance withoutExcused(Instance instance, List<String> excused, Draft draft) {
        if (excused.isEmpty()) {
            return instance;
        }
        draft.warnings.add(
                "no share",
                draft.origin,
                "The share of " + TypedText.some(excused) + " is nothing, so they take no part.");
        Set<String> out = instance.hasChores() ? Set.copyOf(excused) : Set.of();
        return instance.withAgents(IntStream.range(0, instance.agentCount())
                .filter(agent -> !out.contains(instance.agentName(agent)))
                .toArray());
    }

    private SheetReader.Parsed parse(NamedBytes source, Format format) {
        return switch (format) {
            case AUTO -> parse(source, FileKinds.toRead(source));
            case JSON, FAIRPYX -> parse(new JsonDocument(source), format == Format.FAIRPYX);
            case PREFLIB -> new SheetReader.Parsed(PrefLibReader.read(source), format, null);
            case CSV, XLSX -> parseSheet(source, format == Format.XLSX);
            case OPENREVIEW, HOTCRP, EASYCHAIR, MOODLE, POLL -> parseSheet(source, Workbooks.isWorkbook(source));
        };
    }

    private static SheetReader.Parsed parse(JsonDocument document, boolean asFairpyx) {
        boolean fairpyx = asFairpyx || document.isFairpyx();
        return new SheetReader.Parsed(document.draft(fairpyx), fairpyx ? Format.FAIRPYX : Format.JSON, null);
    }

    private SheetReader.Parsed parseSheet(NamedBytes source, boolean workbook) {
        Sheet sheet = workbook
                ? Workbooks.read(source, options.get(Setting.SHEET))
                : DelimitedText.read(source, options.get(Setting.SEPARATOR), true);
        return new SheetReader(sheet).read(options);
    }
}
