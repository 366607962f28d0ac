package example.timetable;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.choco.FairConstraints;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Preferences;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;

/** Gives each lesson a teacher, without and with SD-EF1, and prints what changed. */
public final class TimetableApp {
    record Lesson(int number, int period) {}

    record Teacher(String name, List<Integer> likings) {
        int liking(Lesson lesson) {
            return likings.get(lesson.number());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final int PERIODS = 10;
    private static final int ROOMS = 3;
    private static final Preferences<Teacher, Lesson> WISHES = Preferences.byScore(Teacher::liking);

    private final Random random = new Random(1);
    private final List<Lesson> lessons = IntStream.range(0, PERIODS * ROOMS)
            .mapToObj(number -> new Lesson(number, number / ROOMS))
            .toList();
    private final List<Teacher> teachers = IntStream.rangeClosed(1, 6)
            .mapToObj(number -> new Teacher("teacher " + number, random.ints(lessons.size(), 0, 10).boxed().toList()))
            .toList();

    public static void main(String[] args) {
        TimetableApp school = new TimetableApp();
        int[] plain = school.solve("Without fairness", false);
        int[] fair = school.solve("With SD-EF1", true);
        long changed = IntStream.range(0, plain.length).filter(at -> plain[at] != fair[at]).count();
        System.out.println(changed + " of " + plain.length + " lessons changed hands.");
    }

    /** All that SD-EF1 adds to the timetable. */
    private void addFairness(Model model, IntVar[] teacherOf) {
        Instance instance = WISHES.among(teachers, lessons).instance();
        BoolVar[][] holds = FairConstraints.ofOwners(model, instance, teacherOf);
        Constraint fair = FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1);
        fair.post();
        FairConstraints.setSearch(fair, 0);
    }

    /** The timetable's own model, which knows nothing of envy. */
    private IntVar[] timetable(Model model) {
        IntVar[] teacherOf = model.intVarArray("teacher", lessons.size(), 0, teachers.size() - 1);
        IntVar[] liking = model.intVarArray("liking", lessons.size(), 0, 9);
        for (Lesson lesson : lessons) {
            int[] byTeacher = teachers.stream().mapToInt(teacher -> teacher.liking(lesson)).toArray();
            model.element(liking[lesson.number()], byTeacher, teacherOf[lesson.number()]).post();
            for (Lesson other : lessons.subList(0, lesson.number())) {
                if (other.period() == lesson.period()) {
                    model.arithm(teacherOf[lesson.number()], "!=", teacherOf[other.number()]).post();
                }
            }
        }
        // The first room has double lessons.
        for (int period = 0; period < PERIODS; period += 2) {
            model.arithm(teacherOf[period * ROOMS], "=", teacherOf[(period + 1) * ROOMS]).post();
        }
        model.setObjective(Model.MAXIMIZE, model.sum("total", liking));
        return teacherOf;
    }

    private int[] solve(String label, boolean fair) {
        Model model = new Model();
        IntVar[] teacherOf = timetable(model);
        if (fair) {
            addFairness(model, teacherOf);
        }
        model.getSolver().limitFail(10_000);
        int[] best = new int[teacherOf.length];
        while (model.getSolver().solve()) {
            IntStream.range(0, best.length).forEach(lesson -> best[lesson] = teacherOf[lesson].getValue());
        }
        Verdict verdict = Verifier.verify(WISHES.among(teachers, lessons).allocation(lesson -> teachers.get(best[lesson.number()])));
        System.out.println(label + ": liking " + model.getSolver().getBestSolutionValue() + ", envy " + verdict.envy() + ", fair: " + verdict.fair());
        verdict.witnesses().stream().limit(1).forEach(witness -> System.out.println("  " + witness.sentence()));
        return best;
    }
}
