package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** Inputs and short ways to look at what was read. */
final class SampleInputs {
    static final ReadOptions DEFAULTS = ReadOptions.defaults();

    /** Names that have tripped up one file format or another. */
    static final List<String> AWKWARD = List.of(
            "007",
            "7",
            "=1+1",
            "+x",
            "-y",
            "@z",
            "'=q",
            "'",
            "a,b",
            "c;d",
            "say \"hi\"",
            "Zoë",
            "Rug",
            "rug",
            "1st",
            "conflict",
            "n/a",
            "Name",
            "Total",
            "item",
            "#3",
            "{4}",
            "x: y",
            "_x0041_",
            "<b>&",
            "椅子",
            "🎹",
            "1,5",
            "format",
            "sep=;",
            "=\"7\"",
            "```",
            "rank");

    /** Names that PrefLib cannot hold. */
    static final List<String> SPACED = List.of(" lead", "trail ", "two\nlines", "cr\rhere", "tab\there", "bell\u0007");

    private SampleInputs() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Reading read(String name, String text, ReadOptions options) {
        return Instances.read(name, bytes(text), options);
    }

    static Reading read(String name, String text) {
        return read(name, text, DEFAULTS);
    }

    /** Reads JSON written with apostrophes for quotes. */
    static Instance json(String text, ReadOptions options) {
        return read("in.json", text.replace('\'', '"'), options).instance();
    }

    static Instance json(String text) {
        return json(text, DEFAULTS);
    }

    static AbstractThrowableAssert<?, ?> assertRefused(ThrowableAssert.ThrowingCallable call) {
        return assertThatThrownBy(call).isInstanceOf(InvalidInputException.class);
    }

    /** Returns the listed rankings, such as "north: desk > lamp = rug | south: rug", with agents in order of name. */
    static String rankings(Instance instance) {
        return describe(instance, instance::listedRanking);
    }

    /** As {@link #rankings}; but with a scale or a conflict, the rankings in force, with unranked items in their place. */
    static String ranked(Instance instance) {
        boolean plain = instance.scale().isEmpty()
                && IntStream.range(0, instance.agentCount()).allMatch(agent -> instance.forbidden(agent).length == 0);
        return describe(instance, plain ? instance::listedRanking : instance::ranking);
    }

    static String ranked(Reading reading) {
        return ranked(reading.instance());
    }

    private static String describe(Instance instance, IntFunction<Ranking> rankings) {
        Map<String, String> byAgent = new TreeMap<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Ranking ranking = rankings.apply(agent);
            byAgent.put(
                    instance.agentName(agent),
                    IntStream.range(0, ranking.tierCount())
                            .mapToObj(tier -> Arrays.stream(ranking.tier(tier))
                                    .mapToObj(instance::itemName)
                                    .sorted()
                                    .collect(Collectors.joining(" = ")))
                            .collect(Collectors.joining(" > ")));
        }
        return byAgent.entrySet().stream()
                .map(entry -> (entry.getKey() + ": " + entry.getValue()).strip())
                .collect(Collectors.joining(" | "));
    }

    static String rankings(Reading reading) {
        return rankings(reading.instance());
    }

    /** Returns an instance with ties, short lists and, if asked, every kind of rule. */
    static Instance random(Random random, List<String> names, boolean rules) {
        List<String> items = pick(random, names, 1 + random.nextInt(6));
        InstanceBuilder builder = Instance.builder().items(items);
        for (String agent : pick(random, names, 1 + random.nextInt(4))) {
            boolean chores = rules && random.nextInt(4) == 0;
            List<String> ranked = pick(random, items, chores ? items.size() : random.nextInt(items.size() + 1));
            List<List<String>> tiers = new ArrayList<>();
            for (String item : ranked) {
                if (tiers.isEmpty() || random.nextInt(3) > 0) {
                    tiers.add(new ArrayList<>());
                }
                tiers.get(tiers.size() - 1).add(item);
            }
            builder.agent(agent, tiers);
            if (rules) {
                List<String> pinned = pick(random, ranked, random.nextInt(2));
                List<String> forbidden = pick(random, items, random.nextInt(3));
                forbidden.removeAll(pinned);
                builder.pinned(agent, pinned)
                        .forbidden(agent, forbidden)
                        .chores(agent, chores ? tiers.get(tiers.size() - 1) : List.of())
                        .weight(agent, 1 + random.nextInt(2))
                        .minItems(agent, random.nextInt(2))
                        .maxItems(agent, 1 + random.nextInt(7))
                        .scores(agent, new int[] {0}, new double[] {random.nextGaussian()});
            }
        }
        if (rules) {
            builder.copies(items.get(0), random.nextInt(3))
                    .limit(items.get(0), pick(random, items, 2), random.nextInt(2))
                    .leftovers(random.nextBoolean())
                    .allChores(random.nextInt(5) == 0)
                    .unranked(random.nextBoolean() ? Unranked.LAST : Unranked.FORBIDDEN);
        }
        return builder.build();
    }

    static List<String> pick(Random random, List<String> names, int count) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return new ArrayList<>(shuffled.subList(0, Math.min(count, names.size())));
    }
}
