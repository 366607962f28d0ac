package example.roster;

import java.util.stream.IntStream;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Solves one roster without and with SD-EF1, and prints what changed. */
public final class RosterApp {
    private RosterApp() {}

    public static void main(String[] args) {
        Roster plain = solve("Without fairness", RosterConstraints.class);
        Roster fair = solve("With SD-EF1", FairRosterConstraints.class);
        long changed = IntStream.range(0, plain.getShifts().size())
                .filter(shift -> !holder(plain, shift).equals(holder(fair, shift)))
                .count();
        System.out.println(changed + " of " + plain.getShifts().size() + " shifts changed hands.");
    }

    public static SolverConfig config(Class<? extends RosterConstraints> constraints) {
        return new SolverConfig()
                .withSolutionClass(Roster.class)
                .withEntityClasses(Shift.class)
                .withConstraintProviderClass(constraints)
                .withConstraintStreamImplType(ConstraintStreamImplType.BAVET);
    }

    private static Roster solve(String label, Class<? extends RosterConstraints> constraints) {
        SolverConfig config = config(constraints)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(300_000L));
        Roster roster = SolverFactory.<Roster>create(config).buildSolver().solve(Roster.random(12, 84, 1));
        Verdict verdict = Verifier.verify(FairRosterConstraints.WISHES
                .among(roster.getNurses(), roster.getShifts())
                .allocation(Shift::getNurse));
        System.out.println(label + ": score " + roster.getScore() + ", envy " + verdict.envy() + ", fair: " + verdict.fair());
        verdict.witnesses().stream().limit(1).forEach(witness -> System.out.println("  " + witness.sentence()));
        return roster;
    }

    private static String holder(Roster roster, int shift) {
        return roster.getShifts().get(shift).getNurse().toString();
    }
}
