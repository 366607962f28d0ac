package org.evenhand.search.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit.Per;
import org.junit.jupiter.api.Test;

class PresolveTest {
    /** Reads only what the engines read: the plain bounds, the states and the rows that remain. */
    private static boolean keeps(Problem problem, Allocation allocation) {
        Rows.Lookup lookup = problem.rows().lookup();
        long[] counts = new long[problem.rows().count()];
        int[] openers = new int[counts.length];
        int[] subjects = new int[problem.subjects()];
        boolean kept = !problem.contradictory();
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item = 0; item < problem.items(); item++) {
                boolean held = allocation.holds(agent, item);
                kept &= problem.state(agent, item) != (held ? Problem.FORBIDDEN : Problem.PINNED);
                subjects[item] += held ? 1 : 0;
                subjects[problem.items() + agent] += held ? 1 : 0;
                for (int k = held ? lookup.find(agent, item) - 1 : -1; k >= 0; k--) {
                    counts[lookup.row[k]] += lookup.size[k];
                    openers[lookup.row[k]]++;
                }
            }
        }
        return kept
                && IntStream.range(0, subjects.length)
                        .allMatch(at -> problem.minCount(at) <= subjects[at] && subjects[at] <= problem.maxCount(at))
                && IntStream.range(0, counts.length)
                        .allMatch(row -> problem.rows().row(row).violation(counts[row], openers[row]) == 0);
    }

    @Test
    void theBoundsStatesAndRowsAllowExactlyWhatTheRulesDo() {
        int lawful = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            Definition definition = new Definition(instance);
            List<RowGroup> rows = new ArrayList<>(RuleCompiler.compile(instance));
            rows.addAll(ImpliedSizes.of(instance, rows));
            Problem problem = new Problem(new Pairs(instance, null, seed % 2 == 0), rows, 1);
            List<Allocation> tried = new ArrayList<>(definition.fairAllocations(Integer.MAX_VALUE));
            lawful += tried.size();
            IntStream.range(0, 30).forEach(draw -> tried.add(RandomInstances.allocation(random, instance)));
            for (Allocation allocation : tried) {
                assertThat(keeps(problem, allocation)).as("seed %d", seed).isEqualTo(definition.keepsRules(allocation));
            }
        }
        assertThat(lawful).isGreaterThan(2_000);
    }

    @Test
    void aRowOnAWholeBundleAnItemsHoldersOrOnePairBecomesAPlainBound() {
        Instance instance = Instance.builder()
                .agent("north", "desk", "rug", "lamp")
                .agent("south", "rug")
                .build();
        RowOrigin origin = RowOrigin.KEEP_SIZES;
        Subset north = Subset.of(2, 0);
        List<RowGroup> rows = List.of(
                new RowGroup(origin, north, Subset.all(3), Per.TOTAL, 1, 2),
                new RowGroup(origin, Subset.all(2), Subset.of(3, 1), Per.TOTAL, 0, 1),
                new RowGroup(origin, north, Subset.of(3, 2), Per.AGENT, 1, 1),
                new RowGroup(origin, north, Subset.of(3, 0, 1), Per.AGENT, 0, 1));
        Problem problem = new Problem(Pairs.of(instance, null), rows, 1);
        assertThat(Arrays.asList(problem.minSize(0), problem.maxSize(0), problem.maxHolders(1)))
                .containsExactly(1, 2, 1);
        assertThat(problem.state(0, 2)).isEqualTo(Problem.PINNED);
        assertThat(problem.rows().groups()).containsExactly(rows.get(3));
    }
}
