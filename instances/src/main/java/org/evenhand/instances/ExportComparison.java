package org.evenhand.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.NearNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Declared;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.names.Identifiers;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;

/** Works out the {@link Changes} between two files of wishes. */
final class ExportComparison {
    private final Draft before;
    private final Draft after;
    private final Instance older;
    private final Instance newer;
    private final Instance ruled;

    ExportComparison(NamedBytes olderFile, NamedBytes newerFile, ReadOptions options) {
        InstanceReader reader = new InstanceReader(options);
        before = reader.wishes(olderFile);
        after = reader.wishes(newerFile);
        older = Assembly.build(before);
        newer = Assembly.build(after);
        ruled = new InstanceReader(options.withSwappedSides(false))
                .read(olderFile)
                .instance();
    }

    Changes changes() {
        Changes.Turnover agents = turnover(before.agents, after.agents, this::byIdentifier);
        Map<Integer, Integer> stayed = new LinkedHashMap<>();
        for (int agent = 0; agent < older.agentCount(); agent++) {
            int now = after.agents.find(agents.renamed().getOrDefault(older.agentName(agent), older.agentName(agent)));
            if (now >= 0) {
                stayed.put(agent, now);
            }
        }
        Changes.Turnover items = turnover(before.items, after.items, (went, came) -> byRanks(went, came, stayed));
        List<String> anew = new ArrayList<>();
        Set<String> went = Set.copyOf(items.went());
        stayed.forEach((then, now) -> {
            if (!tiers(
                            older,
                            then,
                            item -> went.contains(item) ? "" : items.renamed().getOrDefault(item, item))
                    .equals(tiers(newer, now, item -> item))) {
                anew.add(newer.agentName(now));
            }
        });
        return new Changes(agents, items, anew, touched(agents, items));
    }

    private static Changes.Turnover turnover(
            NameTable then, NameTable now, BiFunction<List<String>, List<String>, Map<String, String>> sure) {
        List<String> went = new ArrayList<>(
                then.list().stream().filter(name -> now.find(name) < 0).toList());
        Set<String> came = new LinkedHashSet<>(
                now.list().stream().filter(name -> then.find(name) < 0).toList());
        Map<String, String> renamed = new LinkedHashMap<>();
        for (BiFunction<List<String>, List<String>, Map<String, String>> pairs : List.of(sure, NearNames::pairs)) {
            pairs.apply(went, List.copyOf(came)).forEach((older, newer) -> {
                if (came.remove(newer)) {
                    renamed.put(older, newer);
                }
            });
            went.removeIf(renamed::containsKey);
        }
        return new Changes.Turnover(List.copyOf(came), went, renamed);
    }

    private Map<String, String> byIdentifier(List<String> went, List<String> came) {
        Identifiers now = new Identifiers(after);
        Map<String, String> names = new HashMap<>();
        new Identifiers(before)
                .all()
                .forEach((identifier, agent) ->
                        Optional.ofNullable(now.agent(identifier)).ifPresent(name -> names.put(agent, name)));
        Map<String, String> pairs = new LinkedHashMap<>();
        went.stream().filter(names::containsKey).forEach(name -> pairs.put(name, names.getOrDefault(name, name)));
        return pairs;
    }

    /** One person who swaps an item for a new one has not renamed it, so at least two must agree. */
    private Map<String, String> byRanks(List<String> went, List<String> came, Map<Integer, Integer> stayed) {
        Map<String, Map<Integer, Integer>> then = places(older, went, List.copyOf(stayed.keySet()));
        Map<Map<Integer, Integer>, String> now = new HashMap<>();
        places(newer, came, List.copyOf(stayed.values())).forEach((item, places) -> now.put(places, item));
        Map<String, String> pairs = new LinkedHashMap<>();
        then.forEach((item, places) -> Optional.ofNullable(places.size() > 1 ? now.get(places) : null)
                .ifPresent(name -> pairs.put(item, name)));
        return pairs;
    }

    private static Map<String, Map<Integer, Integer>> places(
            Instance instance, List<String> items, List<Integer> agents) {
        Map<String, Map<Integer, Integer>> places = new LinkedHashMap<>();
        items.forEach(item -> places.put(item, new HashMap<>()));
        for (int at = 0; at < agents.size() && !items.isEmpty(); at++) {
            Ranking ranking = instance.listedRanking(agents.get(at));
            for (int tier = 0; tier < ranking.tierCount(); tier++) {
                for (int item : ranking.tier(tier)) {
                    Map<Integer, Integer> own = places.get(instance.itemName(item));
                    if (own != null) {
                        own.put(at, tier);
                    }
                }
            }
        }
        return places;
    }

    private static List<Set<String>> tiers(Instance instance, int agent, UnaryOperator<String> name) {
        Ranking ranking = instance.listedRanking(agent);
        return IntStream.range(0, ranking.tierCount())
                .mapToObj(tier -> Arrays.stream(ranking.tier(tier))
                        .mapToObj(instance::itemName)
                        .map(name)
                        .filter(item -> !item.isEmpty())
                        .collect(Collectors.toSet()))
                .filter(tier -> !tier.isEmpty())
                .toList();
    }

    private List<String> touched(Changes.Turnover agents, Changes.Turnover items) {
        Set<String> people = lost(agents);
        Set<String> things = lost(items);
        List<String> touched = new ArrayList<>();
        for (Clause clause : Declared.rules(ruled)) {
            if (clause instanceof Clause.Items pairs) {
                int own = before.agents.find(pairs.subject());
                // The export's own conflicts and chores are replaced with it.
                Set<String> exported = own < 0
                        ? Set.of()
                        : IntStream.concat(Arrays.stream(older.forbidden(own)), Arrays.stream(older.chores(own)))
                                .mapToObj(older::itemName)
                                .collect(Collectors.toSet());
                List<String> named = pairs.items().stream()
                        .filter(item ->
                                !exported.contains(item) && (people.contains(pairs.subject()) || things.contains(item)))
                        .toList();
                if (!named.isEmpty()) {
                    touched.add("the rule " + Location.quote(pairs.key().json()) + " on "
                            + Location.quote(pairs.subject()) + " and " + TypedText.some(named));
                }
            } else if (clause instanceof Clause.Amount amount
                    && amount.subject() != null
                    && (amount.key().column().ofAgents() ? people : things).contains(amount.subject())) {
                touched.add(
                        "the rule " + Location.quote(amount.key().json()) + " of " + Location.quote(amount.subject()));
            }
        }
        for (Limit limit : ruled.limits()) {
            List<String> named = Stream.concat(
                            limit.agents().orElse(List.of()).stream()
                                    .map(ruled::agentName)
                                    .filter(people::contains),
                            limit.items().stream()
                                    .filter(item -> limit.items().size() < ruled.itemCount())
                                    .map(ruled::itemName)
                                    .filter(things::contains))
                    .toList();
            if (!named.isEmpty()) {
                touched.add("the limit " + Location.quote(limit.name()) + ", through " + TypedText.some(named));
            }
        }
        return touched;
    }

    private static Set<String> lost(Changes.Turnover side) {
        return Stream.concat(side.went().stream(), side.renamed().keySet().stream())
                .collect(Collectors.toSet());
    }
}
