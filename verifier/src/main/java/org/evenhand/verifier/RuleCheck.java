package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.verifier.internal.Terms;
import org.jspecify.annotations.Nullable;

/** Checks every rule but fairness. Plain code that knows nothing of search. */
final class RuleCheck {
    private final Allocation allocation;
    private final Instance instance;
    private final Holders holders;
    private final Terms terms;

    private RuleCheck(Allocation allocation, Holders holders) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.holders = holders;
        this.terms = Origins.terms(instance);
    }

    /** Returns what is broken, in the order of {@link Rule}. */
    static List<BrokenRule> brokenRules(Allocation allocation, Holders holders) {
        RuleCheck check = new RuleCheck(allocation, holders);
        List<BrokenRule> broken = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            broken.addAll(check.of(rule));
        }
        return broken;
    }

    /** A new kind of rule does not compile until it has its check here. */
    private List<BrokenRule> of(Rule rule) {
        return switch (rule) {
            case COPIES -> copies();
            case FORBIDDEN -> forbidden();
            case UNRANKED -> instance.unranked() == Unranked.FORBIDDEN ? unranked() : List.of();
            case PINNED -> pinned();
            case MIN_ITEMS -> minItems();
            case MAX_ITEMS -> maxItems();
            case LIMITS -> instance.limits().isEmpty() ? List.of() : limits();
            // Weights change envy alone, so no allocation can break them.
            case WEIGHTS, PRIORITIES -> List.of();
        };
    }

    private List<BrokenRule> copies() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int item = 0; item < instance.itemCount(); item++) {
            int held = holders.count(item);
            int copies = instance.copies(item);
            if (held > copies || (held < copies && !instance.leftovers())) {
                String name = instance.itemName(item);
                String text = name + " has " + (held == 0 ? terms.say("no {holder}") : terms.count(held, "holder"))
                        + " for its " + terms.count(copies, "copy");
                broken.add(new BrokenRule(Rule.COPIES.key(), null, name, text + ending(Rule.COPIES, name)));
            }
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int[] bundle = allocation.bundles[agent];
            for (int k = 1; k < bundle.length; k++) {
                if (bundle[k] == bundle[k - 1]) {
                    String item = instance.itemName(bundle[k]);
                    broken.add(
                            by(agent, Rule.COPIES, item, "holds " + item + " twice; an agent holds at most one copy."));
                }
            }
        }
        return broken;
    }

    private List<BrokenRule> forbidden() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.distinctItems(agent)) {
                if (instance.agent(agent).declaresForbidden(item)) {
                    broken.add(forbiddenItem(agent, item, Rule.FORBIDDEN, ""));
                }
            }
        }
        return broken;
    }

    private List<BrokenRule> unranked() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Agent view = instance.agent(agent);
            int[] bundle = allocation.distinctItems(agent);
            int[] tiers = view.listed.tiersOf(bundle);
            for (int k = 0; k < bundle.length; k++) {
                if (tiers[k] < 0 && !view.declaresForbidden(bundle[k])) {
                    broken.add(forbiddenItem(agent, bundle[k], Rule.UNRANKED, " as they did not rank it"));
                }
            }
        }
        return broken;
    }

    /** Verdicts have one key for an item that is forbidden, whether by name or for being unranked. */
    private BrokenRule forbiddenItem(int agent, int item, Rule cause, String why) {
        String name = instance.itemName(item);
        String ending = ending(cause, instance.agentName(agent));
        return by(agent, Rule.FORBIDDEN, name, "holds " + name + ", which is forbidden to them" + why + ending);
    }

    private List<BrokenRule> pinned() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : instance.agent(agent).pinned) {
                if (!allocation.holds(agent, item)) {
                    String name = instance.itemName(item);
                    String ending = ending(Rule.PINNED, instance.agentName(agent));
                    broken.add(by(agent, Rule.PINNED, name, "lacks " + name + ", which is pinned to them" + ending));
                }
            }
        }
        return broken;
    }

    private List<BrokenRule> minItems() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (allocation.distinctItems(agent).length < instance.minItems(agent)) {
                broken.add(wrongSize(agent, Rule.MIN_ITEMS, "the least is " + instance.minItems(agent)));
            }
        }
        return broken;
    }

    private List<BrokenRule> maxItems() {
        List<BrokenRule> broken = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (allocation.distinctItems(agent).length > instance.maxItems(agent)) {
                broken.add(wrongSize(agent, Rule.MAX_ITEMS, "the most is " + instance.maxItems(agent)));
            }
        }
        return broken;
    }

    private BrokenRule wrongSize(int agent, Rule rule, String bound) {
        String size = terms.count(allocation.distinctItems(agent).length, "item");
        return by(agent, rule, null, "holds " + size + "; " + bound + ending(rule, instance.agentName(agent)));
    }

    private List<BrokenRule> limits() {
        List<BrokenRule> broken = new ArrayList<>();
        LimitCounter counter = new LimitCounter(allocation, holders);
        for (Limit limit : instance.limits()) {
            counter.count(limit, (subject, count) -> {
                if (!limit.allows(count)) {
                    broken.add(LimitMessage.of(instance, limit, subject, count, ending(Rule.LIMITS, limit.name())));
                }
            });
        }
        return broken;
    }

    private BrokenRule by(int agent, Rule rule, @Nullable String item, String predicate) {
        String name = instance.agentName(agent);
        return new BrokenRule(rule.key(), name, item, name + " " + predicate);
    }

    /** Returns the end of a sentence: where the rule came from, if that is known, and the full stop. */
    private String ending(Rule rule, String owner) {
        return instance.origin(rule, owner)
                .map(origin -> " (set by " + origin + ").")
                .orElse(".");
    }
}
