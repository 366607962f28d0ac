package example;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.Instances;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;

public final class Consumer {
    public static void main(String[] arguments) {
        Instance instance = Instances.read(Path.of(arguments[0]));
        Allocation start = Allocation.of(instance, Map.of("north", List.of("piano", "desk", "lamp")));
        System.out.println("fair at first: " + Verifier.verify(start).fair());
        for (Engine engine : List.of(Engine.AUTO, Engine.CHOCO, Engine.OPTAPLANNER)) {
            SearchOptions options = SearchOptions.defaults().withEngine(engine).withEffort(20);
            long rankSum = Evenhand.solve(instance, options).verdict().orElseThrow().rankSum();
            int moves = Evenhand.repair(start, options).moves().size();
            System.out.println(engine + ": rank sum " + rankSum + ", " + moves + " move");
        }
    }
}
