package example.roster;

import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A paid shift for one nurse. */
@PlanningEntity
public class Shift {
    @PlanningId
    private Integer id;

    private int day;

    @PlanningVariable
    private Nurse nurse;

    /** For OptaPlanner's clones. */
    public Shift() {}

    Shift(int id, int day) {
        this.id = id;
        this.day = day;
    }

    public int getId() {
        return id;
    }

    public int getDay() {
        return day;
    }

    public boolean isNight() {
        return id % 3 == 2;
    }

    public boolean needsSenior() {
        return id % 10 == 0;
    }

    public Nurse getNurse() {
        return nurse;
    }

    @Override
    public String toString() {
        return "shift " + id;
    }
}
