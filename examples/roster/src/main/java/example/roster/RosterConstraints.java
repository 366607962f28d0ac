package example.roster;

import static org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore.ONE_SOFT;
import static org.optaplanner.core.api.score.stream.Joiners.equal;

import java.util.ArrayList;
import java.util.List;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

/** The roster's own constraints, which know nothing of envy. */
public class RosterConstraints implements ConstraintProvider {
    /** For OptaPlanner. */
    public RosterConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        List<Constraint> all = new ArrayList<>(more(factory));
        all.add(factory.forEachUniquePair(Shift.class, equal(Shift::getNurse), equal(Shift::getDay))
                .penalize(ONE_HARD)
                .asConstraint("One shift a day"));
        all.add(factory.forEach(Shift.class)
                .filter(Shift::isNight)
                .join(Shift.class, equal(Shift::getNurse), equal(night -> night.getDay() + 1, Shift::getDay))
                .filter((night, next) -> !next.isNight())
                .penalize(ONE_HARD)
                .asConstraint("Rest after a night"));
        all.add(factory.forEach(Shift.class)
                .filter(shift -> !shift.getNurse().canWork(shift))
                .penalize(ONE_HARD)
                .asConstraint("Seniors only"));
        all.add(factory.forEach(Shift.class)
                .reward(ONE_SOFT, shift -> shift.getNurse().liking(shift))
                .asConstraint("Liking"));
        return all.toArray(Constraint[]::new);
    }

    protected List<Constraint> more(ConstraintFactory factory) {
        return List.of();
    }
}
