package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** Checks every rule but fairness. Plain code that knows nothing of search. */
final class RuleCheck {
    private final Allocation allocation;
    private final Instance instance;
    private final Holders holders;
    private final List<BrokenRule> broken = new ArrayList<>();

    private RuleCheck(Allocation allocation, Holders holders) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.holders = holders;
    }

    /** Returns what is broken, in the order of {@link Rule}. */
    static List<BrokenRule> brokenRules(Allocation allocation, Holders holders) {
        RuleCheck check = new RuleCheck(allocation, holders);
        for (Rule rule : Rule.values()) {
            check.of(rule).run();
        }
        return check.broken;
    }

    /** A new kind of rule does not compile until it has its check here. */
    private Runnable of(Rule rule) {
        return switch (rule) {
            case COPIES -> this::copies;
            case FORBIDDEN -> forEachAgent(this::forbidden);
            case UNRANKED -> forEachAgent(this::unranked);
            case PINNED -> forEachAgent(this::pinned);
            case MIN_ITEMS -> forEachAgent(this::minItems);
            case MAX_ITEMS -> forEachAgent(this::maxItems);
            case LIMITS -> this::limits;
            // Weights change envy alone, so no allocation can break them.
            case WEIGHTS -> () -> {};
        };
    }

    private Runnable forEachAgent(IntConsumer check) {
        return () -> {
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                check.accept(agent);
            }
        };
    }

    private void copies() {
        for (int item = 0; item < instance.itemCount(); item++) {
            int held = holders.count(item);
            int copies = instance.copies(item);
            if (held > copies || (held < copies && !instance.leftovers())) {
                String name = instance.itemName(item);
                String text = name + " has " + (held == 0 ? "no holder" : English.count(held, "holder")) + " for its "
                        + English.count(copies, "copy");
                broken.add(new BrokenRule(Rule.COPIES.key(), null, name, text + ending(Rule.COPIES, name)));
            }
        }
        forEachAgent(this::oneCopyEach).run();
    }

    private void oneCopyEach(int agent) {
        int[] bundle = allocation.bundles[agent];
        for (int k = 1; k < bundle.length; k++) {
            if (bundle[k] == bundle[k - 1]) {
                String item = instance.itemName(bundle[k]);
                report(Rule.COPIES, agent, item, "holds " + item + " twice; an agent holds at most one copy.");
            }
        }
    }

    private void forbidden(int agent) {
        Agent view = instance.agent(agent);
        if (view.forbidden.length > 0) {
            for (int item : allocation.distinctItems(agent)) {
                if (view.declaresForbidden(item)) {
                    reportForbidden(agent, item, Rule.FORBIDDEN, ", which is forbidden to them");
                }
            }
        }
    }

    private void unranked(int agent) {
        if (instance.unranked() == Unranked.FORBIDDEN) {
            Agent view = instance.agent(agent);
            int[] bundle = allocation.distinctItems(agent);
            int[] tiers = view.listed.tiersOf(bundle);
            for (int k = 0; k < bundle.length; k++) {
                if (tiers[k] < 0 && !view.declaresForbidden(bundle[k])) {
                    reportForbidden(agent, bundle[k], Rule.UNRANKED, ", which is forbidden to them as they did not rank it");
                }
            }
        }
    }

    /** Verdicts have one key for an item that is forbidden, whether by name or for being unranked. */
    private void reportForbidden(int agent, int item, Rule cause, String why) {
        String name = instance.itemName(item);
        report(Rule.FORBIDDEN, agent, name, "holds " + name + why + ending(cause, instance.agentName(agent)));
    }

    private void pinned(int agent) {
        for (int item : instance.agent(agent).pinned) {
            if (!allocation.holds(agent, item)) {
                String name = instance.itemName(item);
                String ending = ending(Rule.PINNED, instance.agentName(agent));
                report(Rule.PINNED, agent, name, "lacks " + name + ", which is pinned to them" + ending);
            }
        }
    }

    private void minItems(int agent) {
        if (instance.minItems(agent) > 0 && allocation.distinctItems(agent).length < instance.minItems(agent)) {
            reportSize(Rule.MIN_ITEMS, agent, "the least is " + instance.minItems(agent));
        }
    }

    private void maxItems(int agent) {
        if (allocation.distinctItems(agent).length > instance.maxItems(agent)) {
            reportSize(Rule.MAX_ITEMS, agent, "the most is " + instance.maxItems(agent));
        }
    }

    private void reportSize(Rule rule, int agent, String bound) {
        String size = English.count(allocation.distinctItems(agent).length, "item");
        report(rule, agent, null, "holds " + size + "; " + bound + ending(rule, instance.agentName(agent)));
    }

    private void limits() {
        if (!instance.limits().isEmpty()) {
            LimitCounter counter = new LimitCounter(allocation, holders);
            for (Limit limit : instance.limits()) {
                counter.count(limit, (subject, count) -> {
                    if (!limit.allows(count)) {
                        broken.add(LimitMessage.of(instance, limit, subject, count, ending(Rule.LIMITS, limit.name())));
                    }
                });
            }
        }
    }

    private void report(Rule rule, int agent, @Nullable String item, String predicate) {
        String name = instance.agentName(agent);
        broken.add(new BrokenRule(rule.key(), name, item, name + " " + predicate));
    }

    /** Returns the end of a sentence: where the rule came from, if that is known, and the full stop. */
    private String ending(Rule rule, String owner) {
        return instance.origin(rule, owner).map(origin -> " (set by " + origin + ").").orElse(".");
    }
}
