package example.roster;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;

/** Four weeks of shifts, and the nurses who can take them. */
@PlanningSolution
public class Roster {
    private static final int DAYS = 28;

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Nurse> nurses;

    @PlanningEntityCollectionProperty
    private List<Shift> shifts;

    @PlanningScore
    private HardSoftScore score;

    /** For OptaPlanner's clones. */
    public Roster() {}

    /** Draws an empty roster. The nurses half agree on which shifts are good. */
    public static Roster random(int nurses, int shifts, long seed) {
        Random random = new Random(seed);
        int[] common = random.ints(shifts, 0, 51).toArray();
        Roster roster = new Roster();
        roster.shifts = IntStream.range(0, shifts)
                .mapToObj(id -> new Shift(id, id * DAYS / shifts))
                .toList();
        roster.nurses = IntStream.range(0, nurses)
                .mapToObj(id -> new Nurse(
                        "nurse " + (id + 1),
                        id % 2 == 0,
                        IntStream.of(common).map(part -> part + random.nextInt(51)).toArray()))
                .toList();
        return roster;
    }

    public List<Nurse> getNurses() {
        return nurses;
    }

    public List<Shift> getShifts() {
        return shifts;
    }

    public HardSoftScore getScore() {
        return score;
    }
}
