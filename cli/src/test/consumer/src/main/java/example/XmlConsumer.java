package example;

import java.io.StringReader;
import java.nio.file.Path;
import org.evenhand.instances.Instances;
import org.evenhand.search.optaplanner.AllocationPlan;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;

/** Configures OptaPlanner in XML, which needs JAXB. */
public final class XmlConsumer {
    private static final String CONFIG = """
            <solver xmlns="https://www.optaplanner.org/xsd/solver">
              <solutionClass>org.evenhand.search.optaplanner.AllocationPlan</solutionClass>
              <entityClass>org.evenhand.search.optaplanner.Seat</entityClass>
              <scoreDirectorFactory>
                <incrementalScoreCalculatorClass>org.evenhand.search.optaplanner.FairScoreCalculator</incrementalScoreCalculatorClass>
              </scoreDirectorFactory>
              <termination><scoreCalculationCountLimit>2000</scoreCalculationCountLimit></termination>
              <localSearch>
                <moveIteratorFactory>
                  <moveIteratorFactoryClass>org.evenhand.search.optaplanner.TradeMoves</moveIteratorFactoryClass>
                </moveIteratorFactory>
              </localSearch>
            </solver>""";

    public static void main(String[] arguments) {
        Instance instance = Instances.read(Path.of(arguments[0]));
        Allocation start = Allocation.of(instance, new int[][] {{0, 1, 2}, {}});
        AllocationPlan plan = SolverFactory.<AllocationPlan>create(SolverConfig.createFromXmlReader(new StringReader(CONFIG)))
                .buildSolver()
                .solve(AllocationPlan.repairing(start, Fairness.SD_EF1));
        System.out.println("fair: " + Verifier.verify(plan.toAllocation()).fair());
    }
}
