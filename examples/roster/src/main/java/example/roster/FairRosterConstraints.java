package example.roster;

import static org.evenhand.search.optaplanner.FairCollectors.envyOfOwners;

import java.util.List;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Preferences;
import org.evenhand.verifier.Unfairness;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;

/** All that SD-EF1 adds to the roster. */
public class FairRosterConstraints extends RosterConstraints {
    static final Preferences<Nurse, Shift> WISHES = Preferences.byScore(Nurse::liking).withEligible(Nurse::canWork);

    /** For OptaPlanner. */
    public FairRosterConstraints() {}

    @Override
    protected List<Constraint> more(ConstraintFactory factory) {
        return List.of(factory.forEach(Object.class)
                .groupBy(envyOfOwners(Nurse.class, Shift.class, Shift::getNurse, WISHES, Fairness.SD_EF1))
                .penalize(HardSoftScore.ONE_HARD, Unfairness::violations)
                .asConstraint("SD-EF1"));
    }
}
