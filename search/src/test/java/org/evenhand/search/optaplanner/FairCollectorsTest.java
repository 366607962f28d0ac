package org.evenhand.search.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.IncrementalCheck;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Preferences;
import org.evenhand.verifier.Unfairness;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningListVariable;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.simple.SimpleScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.score.stream.uni.UniConstraintCollector;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Users' own classes, whose wishes come from a random instance with every rule. */
public class FairCollectorsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 25);

    /** Makes a fair state tell in the score, so that the full check's verdict is asserted beside the count. */
    private static final int UNFAIR = 1000;

    @PlanningEntity
    public static class Worker {
        Instance wishes;
        int number;

        @PlanningListVariable
        List<Job> jobs = new ArrayList<>();

        @Override
        public String toString() {
            return wishes.agentName(number);
        }
    }

    public static class Job {
        int number;
    }

    @PlanningEntity
    public static class Shift extends Job {
        @PlanningVariable(nullable = true)
        Worker worker;
    }

    @PlanningSolution
    public static class Roster {
        @ProblemFactCollectionProperty
        @ValueRangeProvider
        List<Worker> workers;

        @PlanningEntityCollectionProperty
        List<Shift> shifts;

        @PlanningScore
        SimpleScore score;
    }

    @PlanningSolution
    public static class Routes {
        @PlanningEntityCollectionProperty
        List<Worker> workers;

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        List<Job> jobs;

        @PlanningScore
        SimpleScore score;
    }

    private static <I extends Job> Preferences<Worker, I> preferences() {
        return Preferences.<Worker, I>byScore((worker, job) -> -worker.wishes.rank(worker.number, job.number))
                .withEligible((worker, job) -> !worker.wishes.isForbidden(worker.number, job.number))
                .withChores((worker, job) -> worker.wishes.isChore(worker.number, job.number))
                .withWeights(worker -> worker.wishes.weight(worker.number))
                .withMaxItems(worker -> worker.wishes.maxItems(worker.number));
    }

    private static Constraint[] constraints(
            ConstraintFactory factory, UniConstraintCollector<Object, ?, Unfairness<Worker>> envy) {
        return new Constraint[] {
            factory.forEach(Object.class)
                    .groupBy(envy)
                    .penalize(SimpleScore.ONE, Unfairness::violations)
                    .asConstraint("envy"),
            factory.forEach(Object.class)
                    .groupBy(envy)
                    .map(unfairness -> unfairness)
                    .distinct()
                    .filter(unfairness -> !unfairness.pairs().isEmpty())
                    .penalize(SimpleScore.of(UNFAIR))
                    .asConstraint("unfair")
        };
    }

    private static <I extends Job> SimpleScore fullCheck(
            List<Worker> workers, List<I> jobs, BiPredicate<Worker, I> holds) {
        Allocation allocation = Allocation.of(
                workers.get(0).wishes,
                workers.stream()
                        .map(worker -> jobs.stream()
                                .filter(job -> holds.test(worker, job))
                                .mapToInt(job -> job.number)
                                .toArray())
                        .toArray(int[][]::new));
        return SimpleScore.of((Verifier.verify(allocation).envy() > 1 ? -UNFAIR : 0)
                - (int) new IncrementalCheck(allocation, Fairness.SD_EF1).violations());
    }

    public static class RosterScore implements ConstraintProvider, EasyScoreCalculator<Roster, SimpleScore> {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return constraints(
                    factory,
                    FairCollectors.envyOfOwners(
                            Worker.class, Shift.class, shift -> shift.worker, preferences(), Fairness.SD_EF1));
        }

        @Override
        public SimpleScore calculateScore(Roster roster) {
            return fullCheck(roster.workers, roster.shifts, (worker, shift) -> shift.worker == worker);
        }
    }

    public static class RoutesScore implements ConstraintProvider, EasyScoreCalculator<Routes, SimpleScore> {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return constraints(
                    factory,
                    FairCollectors.envyOfBundles(
                            Worker.class, Job.class, worker -> worker.jobs, preferences(), Fairness.SD_EF1));
        }

        @Override
        public SimpleScore calculateScore(Routes routes) {
            return fullCheck(routes.workers, routes.jobs, (worker, job) -> worker.jobs.contains(job));
        }
    }

    private static <S, P extends ConstraintProvider & EasyScoreCalculator<S, SimpleScore>> SolverFactory<S> solvers(
            Class<S> solution, Class<?> entity, Class<P> score, ConstraintStreamImplType engine) {
        ScoreDirectorFactoryConfig streams = new ScoreDirectorFactoryConfig()
                .withConstraintProviderClass(score)
                .withConstraintStreamImplType(engine);
        streams.setDroolsAlphaNetworkCompilationEnabled(engine == ConstraintStreamImplType.DROOLS ? false : null);
        streams.setAssertionScoreDirectorFactory(new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(score));
        return SolverFactory.create(new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(entity)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withScoreDirectorFactory(streams)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(600L)));
    }

    private static List<Worker> workers(Random random) {
        Instance wishes = RandomInstances.withRules(random, 3 + random.nextInt(3), 6 + random.nextInt(10));
        return IntStream.range(0, wishes.agentCount())
                .mapToObj(number -> {
                    Worker worker = new Worker();
                    worker.wishes = wishes;
                    worker.number = number;
                    return worker;
                })
                .toList();
    }

    private static List<Shift> shifts(List<Worker> workers, Random random) {
        List<Shift> shifts = new ArrayList<>();
        for (int number = 0; number < workers.get(0).wishes.itemCount(); number++) {
            Shift shift = new Shift();
            shift.number = number;
            shift.worker = random.nextInt(4) == 0 ? null : workers.get(random.nextInt(workers.size() - 1));
            shifts.add(shift);
        }
        return shifts;
    }

    @ParameterizedTest
    @EnumSource(ConstraintStreamImplType.class)
    void ownersPassFullAssertAndExplainThemselves(ConstraintStreamImplType engine) {
        SolverFactory<Roster> solvers = solvers(Roster.class, Shift.class, RosterScore.class, engine);
        SolutionManager<Roster, SimpleScore> manager = SolutionManager.create(solvers);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Roster roster = new Roster();
            roster.workers = workers(random);
            roster.shifts = shifts(roster.workers, random);
            if (new RosterScore().calculateScore(roster).score() < 0) {
                assertThat(manager.explain(roster).getSummary())
                        .as("seed %d", seed)
                        .containsPattern("envious pairs?. Of a\\d's");
            }
            Roster solved = solvers.buildSolver().solve(roster);
            assertThat(solved.score).as("seed %d", seed).isEqualTo(new RosterScore().calculateScore(solved));
        }
    }

    @ParameterizedTest
    @EnumSource(ConstraintStreamImplType.class)
    void listVariablesPassFullAssert(ConstraintStreamImplType engine) {
        SolverFactory<Routes> solvers = solvers(Routes.class, Worker.class, RoutesScore.class, engine);
        for (int seed = 0; seed < SEEDS; seed++) {
            Routes routes = new Routes();
            routes.workers = workers(RandomInstances.random(seed));
            routes.jobs = new ArrayList<>();
            while (routes.jobs.size() < routes.workers.get(0).wishes.itemCount()) {
                Job job = new Job();
                job.number = routes.jobs.size();
                routes.jobs.add(job);
            }
            Routes solved = solvers.buildSolver().solve(routes);
            assertThat(solved.score).as("seed %d", seed).isEqualTo(new RoutesScore().calculateScore(solved));
        }
    }
}
