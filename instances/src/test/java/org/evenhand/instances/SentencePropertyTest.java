package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

/** Holds the expansion of random sentences against a plain count over all pairs. */
class SentencePropertyTest {
    private static final int AGENTS = 5;
    private static final int ITEMS = 6;

    /** A test as it is typed, and what it says of a pair. It is on the agents, on the items, or on neither alone. */
    private record Filter(String text, boolean ofAgents, boolean ofItems, BiPredicate<Integer, Integer> holds) {}

    /** Two random lists and rankings. */
    private static final class World {
        final Random random;
        final int[] role = new int[AGENTS];
        final int[] size = new int[AGENTS];
        final int[] load = new int[AGENTS];
        final int[] languages = new int[AGENTS];
        final int[] kinds = new int[ITEMS];
        final int[] cost = new int[ITEMS];
        final int[] need = new int[ITEMS];
        final int[] spoken = new int[ITEMS];
        final int[] start = new int[ITEMS];
        final int[] end = new int[ITEMS];
        final List<List<Integer>> rankings = new ArrayList<>();

        World(Random random) {
            this.random = random;
            for (int agent = 0; agent < AGENTS; agent++) {
                role[agent] = random.nextInt(2);
                size[agent] = agent == 0 ? 2 : random.nextInt(3);
                load[agent] = random.nextInt(4);
                languages[agent] = random.nextInt(8);
                List<Integer> order =
                        new ArrayList<>(IntStream.range(0, ITEMS).boxed().toList());
                Collections.shuffle(order, random);
                rankings.add(order.subList(0, 1 + random.nextInt(ITEMS)));
            }
            List<Integer> starts =
                    new ArrayList<>(IntStream.range(0, 24).boxed().toList());
            Collections.shuffle(starts, random);
            for (int item = 0; item < ITEMS; item++) {
                kinds[item] = item == 0 ? 1 : random.nextInt(8);
                cost[item] = item == 0 ? 3 : random.nextInt(4);
                need[item] = random.nextInt(3);
                spoken[item] = random.nextInt(8);
                start[item] = starts.get(item);
                end[item] = start[item] + 1 + random.nextInt(8);
            }
        }

        static String cell(int bits) {
            return IntStream.range(0, 3)
                    .filter(bit -> (bits >> bit & 1) == 1)
                    .mapToObj(bit -> "v" + bit)
                    .collect(Collectors.joining("; "));
        }

        Instance read(String sentence) {
            StringBuilder agents = new StringBuilder("Name,Role,Bulk,Turns,Lang\n");
            StringBuilder items = new StringBuilder("Item,Kind,Cost,Need,Lang,Start,End\n");
            List<String> preferences = new ArrayList<>();
            for (int agent = 0; agent < AGENTS; agent++) {
                agents.append("a%d,r%d,%d,%d,%s\n"
                        .formatted(agent, role[agent], size[agent], load[agent], cell(languages[agent])));
                preferences.add("\"a" + agent + "\": "
                        + rankings.get(agent).stream()
                                .map(item -> "\"g" + item + "\"")
                                .toList());
            }
            for (int item = 0; item < ITEMS; item++) {
                items.append(String.format(
                        Locale.ROOT,
                        "g%d,%s,%.1f,%d,%s,%02d:00,%02d:00\n",
                        item,
                        cell(kinds[item]),
                        cost[item] / 2.0,
                        need[item],
                        cell(spoken[item]),
                        start[item],
                        end[item] % 24));
            }
            String json = "{\"items\": "
                    + IntStream.range(0, ITEMS)
                            .mapToObj(item -> "\"g" + item + "\"")
                            .toList() + ", \"preferences\": {" + String.join(",", preferences) + "}}";
            ReadOptions options = DEFAULTS.withAgents("agents.csv", bytes(agents.toString()))
                    .withItems("items.csv", bytes(items.toString()))
                    .withCopies(AGENTS)
                    .withLeftovers(true)
                    .withLimit(sentence);
            return Instances.read("in.json", bytes(json), options).instance();
        }

        int rank(int agent, int item) {
            int at = rankings.get(agent).indexOf(item);
            return 1 + (at < 0 ? rankings.get(agent).size() : at);
        }

        Filter filter() {
            int n = random.nextInt(3);
            List<Filter> all = List.of(
                    new Filter("Role = r0", true, false, (a, g) -> role[a] == 0),
                    new Filter("role != R1", true, false, (a, g) -> role[a] != 1),
                    new Filter("Turns >= " + n, true, false, (a, g) -> load[a] >= n),
                    new Filter("agent = a0 or a3", true, false, (a, g) -> a == 0 || a == 3),
                    new Filter("Kind = v" + n, false, true, (a, g) -> (kinds[g] >> n & 1) == 1),
                    new Filter("Kind != v0 or v1", false, true, (a, g) -> (kinds[g] & 3) == 0),
                    new Filter("Cost < 1.5", false, true, (a, g) -> cost[g] < 3),
                    new Filter("Start >= 12:00", false, true, (a, g) -> start[g] >= 12),
                    new Filter("agent.Lang = item.Lang", false, false, (a, g) -> (languages[a] & spoken[g]) != 0),
                    new Filter("item.Lang != agent.Lang", false, false, (a, g) -> (languages[a] & spoken[g]) == 0),
                    new Filter("Turns > Need", false, false, (a, g) -> load[a] > need[g]),
                    new Filter("Need <= Bulk", false, false, (a, g) -> need[g] <= size[a]),
                    new Filter("rank <= " + (n + 1), false, false, (a, g) -> rank(a, g) <= n + 1),
                    new Filter("rank != " + (n + 1), false, false, (a, g) -> rank(a, g) != n + 1),
                    new Filter(
                            "grade = 2",
                            false,
                            false,
                            (a, g) -> !rankings.get(a).contains(g)));
            return all.get(random.nextInt(all.size()));
        }

        List<List<Integer>> agentGroups(String group, List<Integer> all) {
            return switch (group) {
                case "agent" -> all.stream().map(List::of).toList();
                case "Role" -> sets(2, all, (value, agent) -> role[agent] == value);
                default -> List.of(all);
            };
        }

        /** The times are whole hours, so stretches that begin at each half hour find every set. */
        List<List<Integer>> itemGroups(String group, List<Integer> all) {
            List<Integer> byStart = all.stream()
                    .sorted(Comparator.comparingInt(item -> start[item]))
                    .toList();
            return switch (group) {
                case "item", "open item" -> all.stream().map(List::of).toList();
                case "Kind" -> sets(3, all, (value, item) -> (kinds[item] >> value & 1) == 1);
                case "moment" -> sets(40, all, (hour, item) -> start[item] <= hour && hour < end[item]);
                case "3 hours" -> sets(90, all, (half, item) -> 2 * start[item] < half && 2 * end[item] > half - 6);
                case "2 in a row" ->
                    sets(
                            Math.max(1, all.size() - 1),
                            all,
                            (first, item) -> byStart.indexOf(item) == first || byStart.indexOf(item) == first + 1);
                default -> List.of(all);
            };
        }

        static List<List<Integer>> sets(int count, List<Integer> all, BiPredicate<Integer, Integer> member) {
            return IntStream.range(0, count)
                    .mapToObj(set ->
                            all.stream().filter(each -> member.test(set, each)).toList())
                    .filter(set -> !set.isEmpty())
                    .toList();
        }
    }

    @Test
    void aSentenceAllowsJustWhatAPlainCountAllows() {
        int[] outcomes = new int[2];
        for (long seed = 0; seed < 1500; seed++) {
            check(new World(new Random(seed)), seed, outcomes);
        }
        assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(3000);
    }

    private static void check(World world, long seed, int[] outcomes) {
        Random random = world.random;
        String byAgent = pick(random, "", "agent", "agent", "Role");
        String byItem = pick(random, "", "", "item", "open item", "Kind", "moment", "3 hours", "2 in a row");
        boolean isSpan = byItem.matches("moment|\\d.*");
        List<Filter> filters = IntStream.range(0, random.nextInt(3))
                .mapToObj(k -> world.filter())
                .toList();
        // A total of nothing but zeros is refused, so a0 and g0, which have sizes, must pass the tests.
        String total =
                filters.stream().allMatch(test -> test.holds.test(0, 0)) ? pick(random, "", "", "Cost", "Bulk") : "";
        String column = byAgent.equals("agent") && random.nextBoolean()
                ? "Turns"
                : byItem.endsWith("item") && random.nextBoolean() ? "Need" : "";
        int least = isSpan ? 0 : random.nextInt(3);
        int most = least + random.nextInt(3);
        boolean hasMost = least == 0 || random.nextBoolean();
        boolean orNone = !isSpan && random.nextInt(4) == 0;
        String amount = least == 0
                ? "at most " + (column.isEmpty() ? most : column)
                : !column.isEmpty()
                        ? (hasMost ? "exactly " : "at least ") + column
                        : hasMost ? least + " to " + most : "at least " + least;
        String groups =
                Stream.of(byAgent, byItem).filter(group -> !group.isEmpty()).collect(Collectors.joining(" and "));
        String sentence = (groups.isEmpty() ? "" : "for each " + groups + ", ")
                + (total.isEmpty() ? "" : "total " + total + " ")
                + amount
                + (orNone ? " or none" : "")
                + (filters.isEmpty()
                        ? ""
                        : filters.stream().map(Filter::text).collect(Collectors.joining(" and ", " where ", "")));
        Instance instance;
        try {
            instance = world.read(sentence);
        } catch (InvalidInputException refusal) {
            // Only a ban of everything, or bounds between which no total of these sizes lies.
            assertThat(refusal)
                    .as("seed %d: %s", seed, sentence)
                    .hasMessageMatching(".*(the pairs to forbid|above its max).*");
            return;
        }
        List<Integer> agents = IntStream.range(0, AGENTS)
                .boxed()
                .filter(a -> filters.stream().allMatch(test -> !test.ofAgents || test.holds.test(a, 0)))
                .toList();
        List<Integer> items = IntStream.range(0, ITEMS)
                .boxed()
                .filter(g -> filters.stream().allMatch(test -> !test.ofItems || test.holds.test(0, g)))
                .toList();
        for (int trial = 0; trial < 12; trial++) {
            double density = random.nextDouble() * random.nextDouble();
            int[][] bundles = IntStream.range(0, AGENTS)
                    .mapToObj(agent -> IntStream.range(0, ITEMS)
                            .filter(item -> random.nextDouble() < density)
                            .toArray())
                    .toArray(int[][]::new);
            Allocation allocation = Allocation.of(instance, bundles);
            boolean kept = true;
            for (List<Integer> someAgents : world.agentGroups(byAgent, agents)) {
                for (List<Integer> someItems : world.itemGroups(byItem, items)) {
                    double count = 0;
                    for (int a : someAgents) {
                        for (int g : someItems) {
                            if (allocation.holds(a, g) && filters.stream().allMatch(test -> test.holds.test(a, g))) {
                                count += total.equals("Cost")
                                        ? world.cost[g] / 2.0
                                        : total.equals("Bulk") ? world.size[a] : 1;
                            }
                        }
                    }
                    int own = column.equals("Turns")
                            ? world.load[someAgents.get(0)]
                            : column.equals("Need") ? world.need[someItems.get(0)] : -1;
                    boolean closed = byItem.equals("open item")
                            && IntStream.range(0, AGENTS).noneMatch(a -> allocation.holds(a, someItems.get(0)));
                    kept &= closed
                            || (orNone && count == 0)
                            || ((least == 0 || count >= (own < 0 ? least : own))
                                    && (!hasMost || count <= (own < 0 ? most : own)));
                }
            }
            assertThat(Verifier.verify(allocation, Fairness.SD_EF1)
                            .brokenRules()
                            .isEmpty())
                    .as("seed %d: %s on %s", seed, sentence, allocation)
                    .isEqualTo(kept);
            outcomes[kept ? 1 : 0]++;
        }
    }

    @Test
    void anyTextGivesALimitOrOneClearRefusal() {
        String[] pieces =
                ("for each|for|and|,|agent|item|open item|moment|Role|Kind|Cost|Turns|Lang|agent.|item.|pair.|total|at least|at most|exactly|none|all|or|to|where|=|!=|<|>=|=>|0|1|2|2.5|-1|1e9|999999999999|1,000|"
                                + "hours|days|in a row|rank|grade|\"|'|“|\"\"|r0|v1|12:00|{}|é|\uD83D|\n|B|day|hours")
                        .split("\\|", -1);
        String[] good = {
            "for each agent and Kind , total Cost 1 to 2 or none where agent.Lang = item.Lang and rank <= 2",
            "for each open item and Role , at least Need where Turns > 1",
            "for each agent and 2 Kind in a row , at most 1 where item != g1 or g2",
            "for each agent and 11 hours , at most Turns",
            "none where Role = r0 and grade > 1"
        };
        int read = 0;
        for (long seed = 0; seed < 4000; seed++) {
            Random random = new Random(seed);
            List<String> words = new ArrayList<>(
                    seed % 8 == 0 ? List.of("none") : List.of(pick(random, good).split(" ", -1)));
            for (int change = random.nextInt(seed % 8 == 0 ? 12 : 2); change >= 0; change--) {
                int at = random.nextInt(words.size());
                words.set(
                        at,
                        pick(random, "", words.get(at) + " ", words.get(at), "")
                                + (random.nextInt(4) == 0 ? "" : pick(random, pieces)));
            }
            String sentence = String.join(" ", words);
            try {
                new World(random).read(sentence);
                read++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal)
                        .as("seed %d: %s", seed, sentence)
                        .hasMessageMatching("(?s)(--limit|items.csv|agents.csv|in.json).*[.?]");
            }
        }
        assertThat(read).isBetween(300, 3000);
    }

    @Test
    void aVeryLongTextIsReadWithoutRecursion() {
        String names = IntStream.range(0, 200_000).mapToObj(k -> "a" + k).collect(Collectors.joining(" or "));
        assertThat(SentenceParser.parse("none where agent = " + names)
                        .tests()
                        .get(0)
                        .values())
                .hasSize(200_000);
        assertRefused(() -> SentenceParser.parse("for each " + "x ".repeat(200_000)))
                .hasMessageContaining("the sentence ends");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
