package org.evenhand.instances.internal.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Finds the items' times: in the columns whose headers speak of time, or else in the items' own names. */
public final class TimeColumns {
    /** What a column gives, with the words of its header. The first that fits counts, so "End date" is an end. */
    private enum Role {
        END(
                "end|ends|ending|endtime|enddate|to|until|till|finish|finishes|stop|ende|bis|fin|hasta|einde|eind|eindtijd|tot"),
        START(
                "start|starts|starting|starttime|startdate|from|begin|begins|beginn|von|anfang|début|debut|inicio|desde|van|starttijd"),
        DURATION("duration|dauer|durée|duración|duur|minutes|mins|hours|length"),
        DAY("date|dates|day|days|weekday|datum|tag|wochentag|jour|fecha|día|dia|dag"),
        TIME(
                "time|times|timeslot|when|slot|schedule|meets|shift|session|period|zeit|uhrzeit|termin|heure|horaire|créneau|hora|horario|tijd");

        private final String words;

        Role(String words) {
            this.words = words;
        }
    }

    private static final Pattern DURATION = Pattern.compile(
            "(?:(\\d{1,4}(?:[.,]\\d{1,4})?) ?(?::|h|hrs?|hours?|std\\.?) ?)?(?:(\\d{1,4}(?:[.,]\\d{1,4})?) ?(m|mins?|minutes?)?)?");

    /** A bare number up to this is hours, and above it minutes, where the header does not say. */
    private static final int MOST_HOURS = 12;

    private final Draft draft;
    private final Map<Role, List<ListColumn>> columns = new EnumMap<>(Role.class);
    private @Nullable Times times;
    private @Nullable Message fault;

    public TimeColumns(Draft draft) {
        this.draft = draft;
    }

    /** Returns the times, which may be {@link Times#NONE}. The first call marks their columns as used, and says how they were read. */
    public Times get() {
        if (times == null) {
            draft.listColumns.stream()
                    .filter(column -> column.side == ListSide.ITEMS)
                    .forEach(this::consider);
            times = columns.containsKey(Role.START) || columns.containsKey(Role.DAY) || columns.containsKey(Role.TIME)
                    ? fromColumns()
                    : fromNames();
        }
        return times;
    }

    /** As {@link #get}, but it spares the usual input, with no list and no date or time in its first name, the cost of looking. */
    public Times ifLikely() {
        boolean likely = times != null || !draft.listColumns.isEmpty();
        String name = draft.items.size() == 0 ? "" : draft.items.name(0);
        for (int at = 1; at + 1 < name.length(); at++) {
            likely |= Character.isDigit(name.charAt(at - 1)) && " :./-hap".indexOf(name.charAt(at)) >= 0;
        }
        return likely ? get() : Times.NONE;
    }

    /** Returns why a column that looks like times was not taken for them, if one was not. */
    public Optional<Message> fault() {
        get();
        return Optional.ofNullable(fault);
    }

    /** Returns whether a column gives the items' ends. */
    public boolean isEnd(ListColumn column) {
        return !get().byItem().isEmpty()
                && columns.getOrDefault(Role.END, List.of()).contains(column);
    }

    /** Returns why there are no times. */
    public Message whyNone() {
        return fault().orElse(Message.of(
                "The items have no times; give {} a list with columns such as Day, Start and End.",
                Control.of("items")));
    }

    private void consider(ListColumn column) {
        List<String> words = List.of(TypedText.fold(column.header).split("\\P{L}+"));
        for (Role role : Role.values()) {
            if (!column.cells.isEmpty()
                    && List.of(role.words.split("\\|")).stream().anyMatch(words::contains)) {
                Role taken = role == Role.DURATION
                                && !column.cells.stream().allMatch(cell -> minutes(column, cell.text()) > 0)
                        ? Role.TIME
                        : role;
                if (taken == Role.DURATION || holdsTimes(column, taken)) {
                    columns.computeIfAbsent(taken, unused -> new ArrayList<>()).add(column);
                }
                return;
            }
        }
    }

    /** Bare numbers are hours only under a start or an end, and days only under a day. */
    private boolean holdsTimes(ListColumn column, Role role) {
        List<ListColumn.Filled> others = column.cells.stream()
                .filter(cell -> !TimeCells.isTime(cell.text()))
                .toList();
        if (!others.isEmpty()) {
            if (fault == null && (role != Role.TIME || 2 * others.size() < column.cells.size())) {
                fault = unreadable(others.get(0).place(), others.get(0).text() + "\" in the " + column);
            }
            return false;
        }
        return role != Role.TIME
                || column.cells.stream()
                        .allMatch(cell -> TimeCells.isPlainlyTime(cell.text())
                                || cell.text().contains("-"));
    }

    private static Message unreadable(Location place, String what) {
        return place.says(Message.of(
                "\"{} is no day or time like those of the other rows; write it as in Sat, 2027-03-01, 09:00 or 9am-1pm, or leave it blank.",
                what));
    }

    private Times fromColumns() {
        if (fault != null) {
            return Times.NONE;
        }
        Map<String, String> starts = texts(Role.DAY, Role.START, Role.TIME);
        Map<String, String> ends = texts(Role.END);
        Map<String, Integer> durations = new HashMap<>();
        if (!ends.isEmpty()
                || starts.values().stream().anyMatch(text -> text.matches(".*\\d *[-–] *\\d\\d?([:.]\\d\\d)? *\\D*"))) {
            columns.remove(Role.DURATION);
        }
        for (ListColumn column : columns.getOrDefault(Role.DURATION, List.of())) {
            column.cells.forEach(cell -> durations.put(cell.subject(), minutes(column, cell.text())));
        }
        TimeCells cells = new TimeCells();
        for (String item : draft.items.list()) {
            if (starts.containsKey(item)) {
                cells.add(item, starts.get(item), ends.getOrDefault(item, ""), durations.getOrDefault(item, 0));
            }
        }
        List<ListColumn> used = columns.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(draft.listColumns::indexOf))
                .toList();
        Times read = cells.read().orElse(Times.NONE);
        if (read.byItem().isEmpty()) {
            String item = cells.unreadable().orElse("");
            String text = (starts.getOrDefault(item, "") + " " + ends.getOrDefault(item, "")).strip();
            fault = unreadable(used.get(0).file, text + "\", the time of " + Location.quote(item) + ",");
            return read;
        }
        String first = read.byItem().keySet().iterator().next();
        // Days alone are an ordinary column too, which a person may still want to make a rule of.
        if (read.isClocked(first)) {
            used.forEach(column -> column.use = column.use == null ? "times" : column.use);
            draft.notes.add("times from "
                    + English.list(
                            used.stream()
                                    .map(column -> Location.quote(column.name()))
                                    .toList(),
                            4) + " (" + first + ": " + read.describe(first) + ")");
        }
        List<String> guessed = cells.withGuessedHours(read).stream()
                .map(item -> item + " is " + read.describe(item))
                .toList();
        if (!guessed.isEmpty()) {
            draft.warnings.add(
                    "guessed hour",
                    used.get(0).file,
                    "The times say neither am nor pm, so " + English.list(guessed, TypedText.MAX_LISTED)
                            + ". If that is wrong, write them as in 7pm or 19:00.");
        }
        if (cells.wasGuessed()) {
            draft.warnings.add(
                    "date order",
                    used.get(0).file,
                    "The dates could have the day or the month first. " + Location.quote(first) + " is read as "
                            + read.describe(first) + "; if that is wrong, write the dates as in 2027-03-01.");
        }
        return read;
    }

    /** Returns each item's cells of these roles, joined. */
    private Map<String, String> texts(Role... roles) {
        Map<String, String> texts = new HashMap<>();
        for (Role role : roles) {
            for (ListColumn column : columns.getOrDefault(role, List.of())) {
                for (ListColumn.Filled cell : column.cells) {
                    String text =
                            role == Role.DAY && cell.text().matches("\\d{1,3}") ? "day " + cell.text() : cell.text();
                    texts.merge(cell.subject(), text, (earlier, later) -> earlier + " | " + later);
                }
            }
        }
        return texts;
    }

    /** Returns the minutes in a cell such as "90", "1.5 h" or "1:30", or 0 if it is no duration. */
    private static int minutes(ListColumn column, String cell) {
        Matcher parts = DURATION.matcher(TypedText.fold(cell));
        if (!parts.matches()) {
            return 0;
        }
        double last = number(parts.group(2));
        String header = TypedText.fold(column.header);
        boolean bare = parts.group(1) == null && parts.group(3) == null;
        if (bare && header.equals("length")) {
            return 0;
        }
        boolean hours = bare && !header.contains("min") && (header.contains("hour") || last <= MOST_HOURS);
        return (int) Math.round(60 * number(parts.group(1)) + (hours ? 60 * last : last));
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }

    private Times fromNames() {
        TimeCells cells = new TimeCells();
        return fault == null && draft.items.list().stream().allMatch(cells::addName)
                ? cells.read().orElse(Times.NONE)
                : Times.NONE;
    }
}
