package org.evenhand.benchmarks.limits;

import static org.evenhand.search.Objective.EVEN;
import static org.evenhand.search.Objective.FIRST_CHOICES;
import static org.evenhand.search.Objective.GRADES;
import static org.evenhand.search.Objective.RANK_SUM;
import static org.evenhand.search.Objective.WORST_OFF;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.search.Objective;
import org.evenhand.verifier.InvalidInputException;

/**
 * An instance and a list of goals.
 *
 * @param known the best allocation that is known, by name
 */
record LimitsCase(Path file, List<Objective> goals, Optional<Map<String, List<String>>> known) {
    private static final List<Objective> DEFAULT = List.of(GRADES, RANK_SUM);
    private static final List<Map.Entry<Scenario, List<Objective>>> GENERATED = List.of(
            Map.entry(Scenario.TEAMS, DEFAULT),
            Map.entry(Scenario.TEAMS, List.of(WORST_OFF)),
            Map.entry(Scenario.SUPERVISORS, DEFAULT),
            Map.entry(Scenario.SUPERVISORS, List.of(FIRST_CHOICES)),
            Map.entry(Scenario.SENIORS, DEFAULT),
            Map.entry(Scenario.WORKSHOPS, DEFAULT),
            Map.entry(Scenario.FRIENDS, DEFAULT),
            Map.entry(Scenario.TUTORIALS, List.of(GRADES, EVEN, RANK_SUM)),
            Map.entry(Scenario.CREDITS, DEFAULT),
            Map.entry(Scenario.ROTA, DEFAULT),
            Map.entry(Scenario.ROTA, List.of(WORST_OFF)),
            Map.entry(Scenario.ENROLMENT, DEFAULT),
            Map.entry(Scenario.PERIODS, DEFAULT));

    /** Returns a name such as {@code teams grades,rank-sum}. */
    String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + " "
                + goals.stream().map(Objective::key).collect(Collectors.joining(","));
    }

    /** Writes each lifelike scenario at its usual size. */
    static List<LimitsCase> generate(Path folder, long seed) throws IOException {
        Files.createDirectories(folder);
        List<LimitsCase> cases = new ArrayList<>();
        for (Map.Entry<Scenario, List<Objective>> kind : GENERATED) {
            Path file = folder.resolve(kind.getKey().name().toLowerCase(Locale.ROOT) + ".json");
            Instances.write(kind.getKey().instance(seed), file);
            cases.add(new LimitsCase(file, kind.getValue(), Optional.empty()));
        }
        return cases;
    }

    /** Reads a folder's best.jsonl, whose lines have an {@code instance}, an {@code objective} and perhaps an {@code allocation}. */
    static List<LimitsCase> read(Path folder) throws IOException {
        Path list = folder.resolve("best.jsonl");
        if (!Files.isRegularFile(list)) {
            throw new InvalidInputException(list + ": there is no such file.");
        }
        ObjectMapper json = new ObjectMapper();
        List<LimitsCase> cases = new ArrayList<>();
        List<String> lines = Files.readAllLines(list);
        for (int number = 1; number <= lines.size(); number++) {
            try {
                JsonNode line = json.readTree(lines.get(number - 1));
                if (!line.isMissingNode()) {
                    cases.add(new LimitsCase(
                            folder.resolve(line.required("instance").asText()),
                            Arrays.stream(line.required("objective").asText().split(",", -1))
                                    .map(LimitsCase::goal)
                                    .toList(),
                            Optional.ofNullable(json.convertValue(
                                    line.get("allocation"), new TypeReference<Map<String, List<String>>>() {}))));
                }
            } catch (IOException | IllegalArgumentException e) {
                throw new InvalidInputException(list + ", line " + number + ": " + e.getMessage(), e);
            }
        }
        return cases;
    }

    private static Objective goal(String key) {
        return Arrays.stream(Objective.values())
                .filter(goal -> goal.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no goal \"" + key + "\"."));
    }
}
