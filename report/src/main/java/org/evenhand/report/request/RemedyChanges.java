package org.evenhand.report.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Spelling;

/**
 * A remedy as a change to the page's work. Where the page has a control for it, the change is to that control: a field
 * of its {@code rules}, its {@code search} or its {@code repair}. Any other is an {@code edit}, which comes back with
 * later requests and is {@linkplain #read read} here.
 */
public final class RemedyChanges implements Remedy.Visitor<Map<String, Object>> {
    private final Instance instance;

    private RemedyChanges(Instance instance) {
        this.instance = instance;
    }

    public static Map<String, Object> of(Remedy remedy, Instance instance) {
        return remedy.accept(new RemedyChanges(instance));
    }

    static Remedy read(RequestFields edit) {
        edit.allow("set", "kind", "rule", "owners", "items", "value", "weights");
        List<String> owners = edit.texts("owners");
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

    private static Map<String, Object> control(String group, String name, Object value) {
        return Map.of(group, Map.of(name, value));
    }

    private static Map<String, Object> edit(String kind, Map<String, Object> fields) {
        Map<String, Object> edit = new LinkedHashMap<>(fields);
        edit.put("set", "remedy");
        edit.put("kind", kind);
        return Map.of("edit", edit);
    }

    @Override
    public Map<String, Object> allowLeftovers(Remedy.AllowLeftovers remedy) {
        return control("rules", "leftovers", true);
    }

    @Override
    public Map<String, Object> setWeights(Remedy.SetWeights remedy) {
        return edit("weights", Map.of("weights", remedy.weights(), "value", remedy.others()));
    }

    @Override
    public Map<String, Object> raise(Remedy.Raise remedy) {
        return renumber("raise", remedy.rule(), remedy.owners(), remedy.value());
    }

    @Override
    public Map<String, Object> lower(Remedy.Lower remedy) {
        return renumber("lower", remedy.rule(), remedy.owners(), remedy.value());
    }

    private Map<String, Object> renumber(String kind, Rule rule, List<String> owners, int value) {
        return owners.isEmpty() && isOneNumberForAll(rule)
                ? control("rules", Keyword.of(rule), value)
                : edit(kind, Map.of("rule", Keyword.of(rule), "owners", owners, "value", value));
    }

    private boolean isOneNumberForAll(Rule rule) {
        return switch (rule) {
            case COPIES -> isUniform(instance.itemCount(), instance::copies);
            case MIN_ITEMS -> isUniform(instance.agentCount(), instance::minItems);
            case MAX_ITEMS -> isUniform(instance.agentCount(), instance::maxItems);
            case FORBIDDEN, UNRANKED, PINNED, LIMITS, WEIGHTS -> false;
        };
    }

    private static boolean isUniform(int count, IntUnaryOperator value) {
        return IntStream.range(0, count).map(value).distinct().count() == 1;
    }

    @Override
    public Map<String, Object> allowNone(Remedy.AllowNone remedy) {
        return edit("allowNone", Map.of("value", remedy.limit()));
    }

    @Override
    public Map<String, Object> drop(Remedy.Drop remedy) {
        return remedy.rule() == Rule.UNRANKED
                ? control("rules", "unranked", "last")
                : edit(
                        "drop",
                        Map.of("rule", Keyword.of(remedy.rule()), "owners", remedy.owners(), "items", remedy.items()));
    }

    @Override
    public Map<String, Object> freeSizes(Remedy.FreeSizes remedy) {
        return control("repair", "keepSizes", false);
    }

    @Override
    public Map<String, Object> allowEnvy(Remedy.AllowEnvy remedy) {
        return control(
                "search", "fairness", Standard.of(new Fairness(remedy.envy())).toString());
    }
}
