package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.time.TimeCells;
import org.evenhand.instances.internal.time.Times;

/** Puts items, or the values of a column, in the order in which they follow each other. Each step has a name and its items. */
final class Succession {
    private Succession() {}

    /** Orders items by their starts, or else as listed. Those that start at one time of day are one step. */
    static List<Map.Entry<String, Set<String>>> ofItems(Scope scope, Stated stated, List<String> items) {
        Times times = scope.times.get();
        scope.times.fault().ifPresent(fault -> {
            throw stated.place().error(fault);
        });
        List<String> ordered = new ArrayList<>(items);
        Map<String, Integer> rows = new HashMap<>();
        for (ListColumn column : scope.others.spare()) {
            if (column.side == ListSide.ITEMS && column.holdsNames) {
                rows.clear();
                column.cells.forEach(cell -> rows.putIfAbsent(cell.subject(), rows.size()));
            }
        }
        ordered.sort(Comparator.comparingInt(item -> rows.getOrDefault(item, 0)));
        boolean timed = items.stream().noneMatch(item -> times.of(item).isEmpty());
        if (timed) {
            ordered.sort(Comparator.comparingLong(times::start));
        } else {
            scope.draft.notes.add("items follow each other as " + TypedText.some(ordered));
        }
        List<Map.Entry<String, Set<String>>> steps = new ArrayList<>();
        for (String item : ordered) {
            String last = steps.isEmpty() ? null : steps.get(steps.size() - 1).getKey();
            if (last == null || !timed || !times.isClocked(item) || times.start(item) != times.start(last)) {
                steps.add(Map.entry(item, new HashSet<>()));
            }
            steps.get(steps.size() - 1).getValue().add(item);
        }
        return steps;
    }

    /** Orders values as numbers, days or times where all are such, and otherwise as they first appear. */
    static List<Map.Entry<String, Set<String>>> ofValues(Scope scope, ListColumn column) {
        List<Map.Entry<String, Set<String>>> steps =
                new ArrayList<>(ValueGroups.byValue(column).entrySet());
        if (steps.stream().allMatch(step -> step.getKey().matches("\\d{1,15}"))) {
            steps.sort(Comparator.comparingLong(step -> Long.parseLong(step.getKey())));
            return steps;
        }
        TimeCells cells = new TimeCells();
        steps.forEach(step -> cells.add(step.getKey(), step.getKey(), "", 0));
        Times own = steps.stream().allMatch(step -> TimeCells.isTime(step.getKey()))
                ? cells.read().orElse(Times.NONE)
                : scope.times.get();
        if (steps.stream().allMatch(step -> !own.of(step.getKey()).isEmpty())) {
            // A week may as well begin on a Sunday or a Friday, so its days go round from the first that is listed.
            long first =
                    steps.isEmpty() || own.days() != Times.Days.OF_THE_WEEK ? Long.MIN_VALUE : weekStart(steps, own);
            steps.sort(Comparator.comparing((Map.Entry<String, Set<String>> step) -> own.start(step.getKey()) < first)
                    .thenComparingLong(step -> own.start(step.getKey())));
        } else if (steps.stream()
                .flatMap(step -> step.getValue().stream())
                .noneMatch(item -> own.of(item).isEmpty())) {
            steps.sort(Comparator.comparingLong(
                    step -> step.getValue().stream().mapToLong(own::start).min().orElse(0)));
        }
        return steps;
    }

    /** Returns the first listed day if the list goes round the week once, and otherwise a time before Monday. */
    private static long weekStart(List<Map.Entry<String, Set<String>>> steps, Times days) {
        int turns = 0;
        for (int at = 0; at < steps.size(); at++) {
            turns += days.start(steps.get((at + 1) % steps.size()).getKey())
                            < days.start(steps.get(at).getKey())
                    ? 1
                    : 0;
        }
        return turns == 1 ? days.start(steps.get(0).getKey()) : Long.MIN_VALUE;
    }
}
