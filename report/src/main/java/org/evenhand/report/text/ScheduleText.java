package org.evenhand.report.text;

import java.util.List;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.English;

/** What the items' times say of an allocation. */
public final class ScheduleText {
    private static final int MOST_NAMED = 3;

    private ScheduleText() {}

    /** Returns a warning if anybody holds two items at once. */
    public static List<String> warnings(ItemSchedule schedule, Allocation allocation, Controls controls) {
        List<ItemSchedule.Overlap> overlaps = schedule.overlaps(allocation);
        if (overlaps.isEmpty()) {
            return List.of();
        }
        List<String> named = overlaps.stream()
                .limit(MOST_NAMED)
                .map(overlap -> overlap.agent() + " holds " + overlap.first() + " and " + overlap.second() + " at once")
                .toList();
        int more = overlaps.size() - named.size();
        return List.of(String.join("; ", named)
                + (more == 0
                        ? ""
                        : "; " + English.number(more) + English.agree(more, " other has", " others have")
                                + " an overlap too")
                + ". To rule that out, " + controls.use(Advice.NO_OVERLAP) + ".");
    }
}
