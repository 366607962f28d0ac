package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to read a plain table. Each frame's plans are judged on a sample, by the same checks. A clear winner is
 * read; otherwise the plans near the best become the answers to a {@link Doubt}.
 */
public final class Contest {
    /** The weight of a sheet in which no wishes are found. */
    public static final int HOPELESS = 1_000;

    private static final int SAMPLE_CELLS = 6_000;
    private static final int MIN_SAMPLE = 30;
    private static final int MAX_SAMPLE = 200;
    private static final int MAX_RIVALS = 5;

    private record Contestant(TablePlan plan, DataTable sample, List<Objection> objections, int weight) {
        boolean has(int least) {
            return !objections.isEmpty() && objections.get(0).weight() >= least;
        }
    }

    private final Sheet sheet;
    private final TableHints hints;
    private final List<Line> lines;
    private final boolean stacked;
    private final Map<Line, String> skipped = new LinkedHashMap<>();
    private final List<Contestant> entries = new ArrayList<>();
    private @Nullable InvalidInputException refusal;

    public Contest(Sheet sheet, TableHints hints) {
        this.sheet = sheet;
        this.hints = hints;
        List<Line> kept = Preamble.withoutAsides(sheet.lines, hints.rows().to(), skipped);
        lines = Shapes.stacked(kept);
        stacked = !lines.equals(kept);
        if (lines.isEmpty()) {
            throw sheet.origin.error(sheet.lines.isEmpty() ? "The file is empty." : "There is no row to read.");
        }
        List<Line> sample = sample(lines, hints.rows().from());
        boolean wide = false;
        for (Frame frame : Frame.propose(sample, hints)) {
            DataTable table = frame.table(sheet, sample, hints);
            wide |= table.columns.size() > (hints.numbersTheRows() ? 0 : 1);
            if (wide && !table.rows.isEmpty()) {
                enter(frame, table);
            }
        }
        if (!wide) {
            throw sheet.origin.error(
                    "There is only one column; give agents and their preferences, or pass {}.",
                    Control.of("separator"));
        }
        entries.sort(Comparator.comparingInt(Contestant::weight));
    }

    private void enter(Frame frame, DataTable table) {
        try {
            LongLayout.refuseBarePairs(table, hints);
            for (Proposer.ProposedPlan proposal : new Proposer(frame, table, hints).propose()) {
                List<Objection> objections = Judge.of(proposal.plan(), proposal.clues());
                int weight = objections.stream().mapToInt(Objection::weight).sum();
                entries.add(new Contestant(proposal.plan(), table, objections, weight));
            }
        } catch (InvalidInputException refusal) {
            // A flag may name a column by a header that only some frames have.
            this.refusal = this.refusal == null ? refusal : this.refusal;
        }
    }

    /** Returns the first rows, the last ones, and for each column the first row that fills it. */
    public static List<Line> sample(List<Line> lines, long firstRow) {
        int width = lines.stream().limit(MIN_SAMPLE).mapToInt(Line::width).max().orElse(1);
        long head = Math.max(MIN_SAMPLE, Math.min(MAX_SAMPLE, SAMPLE_CELLS / width))
                + lines.stream().takeWhile(line -> line.number() < firstRow).count();
        List<Line> sample = new ArrayList<>();
        BitSet filled = new BitSet();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            boolean wanted = at < head || at + MIN_SAMPLE / 3 >= lines.size();
            for (int column = filled.nextClearBit(0);
                    at > MIN_SAMPLE / 2 && column < line.width();
                    column = filled.nextClearBit(column + 1)) {
                wanted |= line.has(column);
                filled.set(column, line.has(column));
            }
            if (wanted) {
                sample.add(line);
            }
        }
        return sample;
    }

    /** Returns how much speaks against the best plan, for choosing among sheets. */
    public int weight() {
        return entries.stream()
                .filter(entry -> !entry.has(Objection.FATAL))
                .mapToInt(Contestant::weight)
                .min()
                .orElse(HOPELESS);
    }

    /** Returns the weight of a sheet that is not the first. */
    public static int behind(int weight) {
        return weight + Objection.CLEAR;
    }

    /** Returns whether a sheet with this weight is as likely to hold the wishes as one with the least. */
    public static boolean isClose(int weight, int least) {
        return weight < least + Objection.CLEAR;
    }

    /** Fills the draft, and returns the table with the use of each column. */
    public DataTable read(Draft draft) {
        List<Contestant> rivals = entries.stream()
                .filter(entry -> !entry.has(Objection.FATAL) && isClose(entry.weight, weight()))
                .toList();
        if (refusal != null && (rivals.isEmpty() || rivals.get(0).has(Objection.GRAVE))) {
            throw refusal;
        }
        if (rivals.isEmpty()) {
            throw nothingFits();
        }
        Contestant best = rivals.get(0);
        if (rivals.size() > 1 || best.has(Objection.GRAVE)) {
            throw ask(rivals.subList(0, Math.min(MAX_RIVALS, rivals.size())));
        }
        Frame frame = best.plan.frame();
        DataTable table = frame.table(sheet, lines, hints);

        if (frame.heads().isEmpty()) {
            draft.notes.add(
                    best.plan.layout() == Layout.GRID ? "no header, items named by their columns" : "no header");
        }
        if (frame.heads().size() > 1) {
            draft.notes.add("a header of " + frame.heads().size() + " rows");
        }
        if (stacked) {
            draft.notes.add("tables side by side read as one");
        }
        if (!hints.rows().equals(RowRange.ALL)) {
            draft.notes.add("only " + sheet.origin.unit() + "s " + hints.rows());
        }
        skipped.forEach((line, what) -> draft.warnings.add("skipped row", sheet.at(line), what));
        best.objections.stream()
                .filter(Objection::told)
                .forEach(objection -> draft.warnings.add("odd column", table.top(), warning(best, objection)));
        best.plan.read(table, hints, draft);
        draft.notes.addAll(Sheet.skipped("title", frame.titles()));
        return table;
    }

    /** The advice names the nearest plan of which the same cannot be said. */
    private Message warning(Contestant best, Objection objection) {
        Message warning = Message.of("{}.", objection.finding());
        boolean ofHeader = objection.waivers().contains("header");
        for (Contestant other : entries) {
            if (!other.has(Objection.FATAL)
                    && !other.objections.contains(objection)
                    && other.plan.layout() == best.plan.layout()
                    && (ofHeader
                            || (other.sample.equals(best.sample)
                                    && other.plan.who().equals(best.plan.who())))) {
                ColumnPicker picker = new ColumnPicker(other.sample);
                return warning.advising(
                        "Pass {} if {}.",
                        Message.joined(
                                " ", ofHeader ? other.plan.frame().controls() : other.plan.controls(picker, false)),
                        ofHeader ? "it is a response" : other.plan.describe(picker, false));
            }
        }
        return warning;
    }

    private InvalidInputException nothingFits() {
        if (lines.size() == 1) {
            return sheet.origin.error(
                    "There is a header but no row below it; give at least one ranking, or pass {}.",
                    Control.of("header", "no"));
        }
        return sheet.at(lines.get(0))
                .error(
                        "No preferences are recognised here: no choices, no lists, and no ranks, scores or answers below items' names; say where they are with {} and {}. A list of items or of people goes with {} or {}.",
                        Control.of("layout"),
                        Control.of("columns"),
                        Control.of("items"),
                        Control.of("agents"));
    }

    /** The finding is what speaks against the best plan, or else against its nearest rival. */
    private Doubt ask(List<Contestant> rivals) {
        Contestant best = rivals.get(0);
        String finding = rivals.stream()
                .flatMap(entry -> entry.objections.stream())
                .filter(objection -> !objection.told())
                .map(Objection::finding)
                .findFirst()
                .orElse("The table can be read in several ways");
        Doubt doubt = best.sample.doubt(finding, "Which reading is right?");
        if (!best.has(Objection.GRAVE)) {
            doubt.yieldIfAlone();
        }
        for (Contestant rival : rivals) {
            TablePlan plan = rival.plan;
            ColumnPicker picker = new ColumnPicker(rival.sample);
            Set<String> open = rival.objections.stream()
                    .flatMap(objection -> objection.waivers().stream())
                    .collect(Collectors.toSet());
            boolean withWho = open.contains("agentColumn")
                    || rivals.stream().anyMatch(other -> !other.plan.who().equals(plan.who()));
            boolean withFrame = open.contains("header")
                    || open.contains("headerRows")
                    || rivals.stream()
                            .anyMatch(other ->
                                    other.plan.frame().first() != plan.frame().first()
                                            || other.plan.frame().heads().size()
                                                    != plan.frame().heads().size());
            List<Control> controls = new ArrayList<>(withFrame ? plan.frame().controls() : List.of());
            // To name the usual column would also settle, unasked, that its namesakes are one person.
            boolean namesakes = !open.contains("agentColumn")
                    && plan.item() == null
                    && rival.sample.distinct(plan.who()).size() < rival.sample.rows.size()
                    && plan.who().equals(NameColumns.of(rival.sample, hints, rival.sample.columns))
                    && !plan.who().isEmpty();
            controls.addAll(plan.controls(picker, withWho && !namesakes));
            String header = !withFrame
                    ? ""
                    : plan.frame().heads().isEmpty()
                            ? "there is no header and "
                            : "the header is " + sheet.origin.unit() + " "
                                    + controls.get(0).values().get(0) + " and ";
            doubt.answer(header + plan.describe(picker, withWho && !namesakes), controls.toArray(Control[]::new));
        }
        return doubt;
    }
}
