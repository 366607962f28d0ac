package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.text.AnswerText;
import org.evenhand.report.text.Controls;
import org.evenhand.search.Count;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.testing.Definition;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An extra, run where the reference suite lies beside the checkout. */
class ReferenceGoalsTest {
    private static final Path SUITE = Path.of("../../shared/suite");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final SearchSettings SETTINGS = SearchSettings.defaults().with(SearchSettings.EFFORT, 2000);
    private static final List<Known> CASES = new ArrayList<>();

    private record Known(String name, Instance instance, Allocation start, JsonNode answers) {}

    @BeforeAll
    static void readTheSuite() throws IOException {
        assumeTrue(Files.exists(SUITE));
        read("tiny-goals.jsonl");
        read("tiny-lengths.jsonl");
    }

    private static void read(String file) throws IOException {
        int number = 0;
        for (String text : Files.readAllLines(SUITE.resolve(file))) {
            String name = file + ":" + ++number;
            LibraryLine line = LibraryLine.parse(name, text, ReadOptions.defaults());
            CASES.add(new Known(name, line.reading().instance(), line.start().orElseThrow(), JSON.readTree(text)));
        }
        assertThat(number).isPositive();
    }

    private static Answerer answerer(SearchSettings settings) {
        return Answerer.of(settings).withExplanation(false);
    }

    @Test
    void everyStartIsJudgedAndEveryCountMatches() {
        for (Known known : CASES) {
            Verdict verdict = answerer(SETTINGS).verify(known.start).verdict();
            if (known.answers.has("startIsFair")) {
                assertThat(verdict.fair())
                        .as(known.name)
                        .isEqualTo(known.answers.get("startIsFair").asBoolean());
            }
            // Who is passed over is listed only for a start that keeps the rules.
            assertThat(verdict.brokenRules().isEmpty())
                    .as(known.name)
                    .isEqualTo(known.answers
                            .path("startKeepsRules")
                            .asBoolean(known.answers.hasNonNull("startPassedOver")));
            assertThat(known.answers.path("startPassedOver")).as(known.name).isEmpty();
            assertThat(answerer(SETTINGS)
                            .count(known.instance, allocation -> {})
                            .count())
                    .as(known.name)
                    .isEqualTo(new Count(known.answers.get("sdEf1Count").asLong(), true));
        }
    }

    @Test
    void theLeastEnvyMatches() {
        SearchSettings best = SearchSettings.defaults()
                .with(SearchSettings.FAIRNESS, Standard.parse("best"))
                .with(SearchSettings.THREADS, 1)
                .with(SearchSettings.EFFORT, 2000);
        for (Known known : CASES) {
            JsonNode least = known.answers.get("leastEnvy");
            if (least == null) {
                continue;
            }
            Result result = answerer(best).solve(known.instance).result();
            assertThat(result.status()).as(known.name).isEqualTo(least.isNull() ? Status.INFEASIBLE : Status.OPTIMAL);
            result.verdict()
                    .ifPresent(
                            verdict -> assertThat(verdict.envy()).as(known.name).isEqualTo(least.asInt()));
        }
    }

    @Test
    void theFewestMovesMatchWithAndWithoutFilling() {
        for (Known known : CASES) {
            for (boolean fill : List.of(false, true)) {
                JsonNode moves = known.answers.get(fill ? "leastMovesToFill" : "leastMoves");
                if (moves == null) {
                    continue;
                }
                SearchAnswer answer =
                        answerer(SETTINGS.with(SearchSettings.FILL, fill)).repair(known.start);
                JsonNode document = document(answer);
                assertThat(document.get("status").asText())
                        .as(known.name)
                        .isEqualTo(moves.isNull() ? "infeasible" : "optimal");
                assertThat(document.get("objective"))
                        .as("%s, fill %s", known.name, fill)
                        .isEqualTo(moves);
            }
        }
    }

    @Test
    void everyListOfGoalsIsMetAndProved() {
        for (Known known : CASES) {
            JsonNode best = known.answers.get("best");
            if (known.answers.get("sdEf1Count").asLong() == 0) {
                assertThat(document(Answerer.of(SETTINGS).solve(known.instance))
                                .get("status")
                                .asText())
                        .as(known.name)
                        .isEqualTo("infeasible");
            } else {
                best.properties().forEach(column -> assertMet(known, column.getKey(), column.getValue()));
            }
        }
    }

    private static void assertMet(Known known, String objective, JsonNode optimum) {
        SearchAnswer answer = answerer(SETTINGS.withTyped(SearchSettings.OBJECTIVE, objective))
                .solve(known.instance);
        JsonNode document = document(answer);
        String story = known.name + ", " + objective;
        assertThat(document.get("status").asText()).as(story).isEqualTo("optimal");
        assertThat(document.get("goals"))
                .as(story)
                .isNotEmpty()
                .allMatch(goal -> goal.get("proved").asBoolean());
        Definition definition = new Definition(known.instance);
        List<String> goals = List.of(objective.split(","));
        assertThat(definition.merit(goals, allocation(known, document.get("allocation"))))
                .as(story)
                .isEqualByComparingTo(definition.merit(goals, allocation(known, optimum)));
    }

    private static Allocation allocation(Known known, JsonNode bundles) {
        return Allocation.of(
                known.instance, JSON.convertValue(bundles, new TypeReference<Map<String, List<String>>>() {}));
    }

    /** Also words the answer, which must not fail on any of these. */
    private static JsonNode document(SearchAnswer answer) {
        assertThat(AnswerText.of(answer, Controls.PLAIN, 100)).isNotEmpty();
        try {
            return JSON.readTree(
                    Json.line(json -> ResultJson.write(json, answer, ReadOptions.defaults(), Controls.PLAIN)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
