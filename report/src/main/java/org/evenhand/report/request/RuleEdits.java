package org.evenhand.report.request;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Spelling;
import org.evenhand.verifier.internal.Terms;

/** Applies the page's changes to single rules, in order, and notes that they came from the page and not from a flag. */
public final class RuleEdits {
    private static final String BY_HAND = "your own change";

    private final Instance instance;
    private final InstanceBuilder builder;
    private final Map<String, Set<String>> pinned = new HashMap<>();
    private final Map<String, Set<String>> forbidden = new HashMap<>();

    private final Map<String, Set<String>> banOrigins = new HashMap<>();

    private RuleEdits(Instance instance) {
        this.instance = instance;
        this.builder = instance.toBuilder();
    }

    /** Takes, by their options' keys, the labels of the page's controls. Without any, the origins keep their flags. */
    public static Instance apply(Instance instance, RequestFields labels, List<RequestFields> edits) {
        RuleEdits editor = new RuleEdits(instance);
        if (!labels.keys().isEmpty()) {
            Origins.word(
                    editor.builder,
                    control -> labels.optionalText(control.key()).orElse("your rules"));
            editor = new RuleEdits(editor.builder.build());
        }
        for (RequestFields edit : edits) {
            editor = editor.with(edit);
        }
        return editor.builder.build();
    }

    private RuleEdits with(RequestFields edit) {
        switch (edit.text("set")) {
            case "pinned" -> builder.pinned(edit.text("agent"), toggled(edit, pinned, instance::pinned));
            case "forbidden" -> {
                builder.forbidden(edit.text("agent"), toggled(edit, forbidden, instance::forbidden));
                if (edit.isOn("on")) {
                    blame(edit.text("agent"), "a ban by hand");
                }
            }
            case "limit" -> builder.limit(limit(edit));
            case "forbiddenScore" -> forbidScore(edit.allow("set", "value").number("value"));
            case "words" -> setNouns(edit.allow("set", "nouns").object("nouns"));
            case "remedy" -> {
                Instance before = builder.build();
                return new RuleEdits(
                        isMoot(edit, before) ? before : remedy(edit, before).applyTo(before));
            }
            default -> setAmount(edit);
        }
        return this;
    }

    private void setNouns(RequestFields given) {
        Map<String, String> nouns = new HashMap<>();
        given.keys().forEach(word -> nouns.put(word, given.text(word)));
        Origins.put(builder, new Terms(nouns, Origins.terms(instance).titles()));
    }

    /** Adds to the origins of an agent's bans, so that none is laid to a file that does not hold it. */
    private void blame(String agent, String origin) {
        Set<String> origins = banOrigins.computeIfAbsent(agent, unused -> new LinkedHashSet<>());
        if (origins.isEmpty() && instance.forbidden(instance.agentNumber(agent)).length > 0) {
            instance.origin(Rule.FORBIDDEN, agent).ifPresent(origins::add);
        }
        if (origins.add(origin)) {
            builder.origin(Rule.FORBIDDEN, agent, String.join(" and ", origins));
        }
    }

    private void forbidScore(int score) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Set<String> items = listOf(instance.agentName(agent), forbidden, instance::forbidden);
            for (int item = 0; item < instance.itemCount(); item++) {
                if (instance.hasScores() && instance.score(agent, item) == score) {
                    items.add(instance.itemName(item));
                    blame(instance.agentName(agent), "the ban on a score of " + score);
                }
            }
            builder.forbidden(instance.agentName(agent), items);
        }
    }

    /** A remedy for limits that have since been changed or removed has nothing left to loosen. */
    private static boolean isMoot(RequestFields edit, Instance instance) {
        return edit.text("kind").equals("allowNone")
                ? !Origins.owners(instance, Rule.LIMITS).contains(edit.text("value"))
                : !edit.texts("owners").isEmpty() && owners(edit, instance).isEmpty();
    }

    private static List<String> owners(RequestFields edit, Instance instance) {
        return edit.has("rule") && rule(edit) == Rule.LIMITS
                ? edit.texts("owners").stream()
                        .filter(Origins.owners(instance, Rule.LIMITS)::contains)
                        .toList()
                : edit.texts("owners");
    }

    /** Reads the edit of a {@link RemedyChange}. */
    private static Remedy remedy(RequestFields edit, Instance instance) {
        edit.allow("set", "kind", "rule", "owners", "items", "value", "weights");
        List<String> owners = owners(edit, instance);
        return switch (edit.text("kind")) {
            case "raise" -> new Remedy.Raise(rule(edit), owners, edit.number("value"));
            case "lower" -> new Remedy.Lower(rule(edit), owners, edit.number("value"));
            case "drop" -> new Remedy.Drop(rule(edit), owners, edit.texts("items"));
            case "allowNone" -> new Remedy.AllowNone(edit.text("value"));
            case "weights" -> {
                RequestFields given = edit.object("weights");
                Map<String, Integer> weights = new LinkedHashMap<>();
                given.keys().forEach(agent -> weights.put(agent, given.number(agent)));
                yield new Remedy.SetWeights(weights, edit.number("value"));
            }
            default -> throw new InvalidInputException("There is no remedy " + Spelling.quote(edit.text("kind")) + ".");
        };
    }

    private static Rule rule(RequestFields edit) {
        return Keyword.parse(Rule.values(), edit.text("rule"));
    }

    private void setAmount(RequestFields edit) {
        NumberColumn column = Stream.of(NumberColumn.values())
                .filter(each -> each.key().equals(edit.text("set")))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("An edit cannot set " + Spelling.quote(edit.text("set")) + "."));
        String side = column.ofAgents() ? "agent" : "item";
        String owner = edit.allow("set", side, "value").text(side);
        builder.amount(column, owner, edit.number("value"));
        column.rule().ifPresent(rule -> builder.origin(rule, owner, BY_HAND));
    }

    /** Returns an agent's list with the edit's item put in or taken out. */
    private Set<String> toggled(RequestFields edit, Map<String, Set<String>> lists, IntFunction<int[]> original) {
        Set<String> items = listOf(edit.allow("set", "agent", "item", "on").text("agent"), lists, original);
        if (edit.isOn("on")) {
            items.add(edit.text("item"));
        } else {
            items.remove(edit.text("item"));
        }
        return items;
    }

    private Set<String> listOf(String agent, Map<String, Set<String>> lists, IntFunction<int[]> original) {
        return lists.computeIfAbsent(
                agent,
                name -> new LinkedHashSet<>(Arrays.stream(original.apply(instance.agentNumber(name)))
                        .mapToObj(instance::itemName)
                        .toList()));
    }

    private Limit limit(RequestFields edit) {
        edit.allow("set", "name", "items", "agents", "per", "min", "max", "orNone", "ifOpen", "agentSizes", "pairs");
        List<Integer> items = edit.has("items")
                ? edit.texts("items").stream().map(instance::itemNumber).toList()
                : IntStream.range(0, instance.itemCount()).boxed().toList();
        Optional<List<Integer>> agents = edit.has("agents")
                ? Optional.of(
                        edit.texts("agents").stream().map(instance::agentNumber).toList())
                : Optional.empty();
        return new Limit(
                edit.text("name"),
                items,
                edit.has("max") ? edit.number("max") : Limit.NO_MAX,
                edit.has("min") ? edit.number("min") : 0,
                Keyword.parse(Limit.Per.values(), edit.text("per")),
                agents,
                edit.isOn("orNone"),
                Map.of(),
                edit.isOn("ifOpen"),
                byAgent(edit.object("agentSizes"), RequestFields::number),
                edit.has("pairs")
                        ? Optional.of(byAgent(
                                edit.object("pairs"),
                                (pairs, agent) -> pairs.texts(agent).stream()
                                        .map(instance::itemNumber)
                                        .toList()))
                        : Optional.empty());
    }

    private <V> Map<Integer, V> byAgent(RequestFields fields, BiFunction<RequestFields, String, V> value) {
        Map<Integer, V> byNumber = new HashMap<>();
        fields.keys().forEach(agent -> byNumber.put(instance.agentNumber(agent), value.apply(fields, agent)));
        return byNumber;
    }
}
