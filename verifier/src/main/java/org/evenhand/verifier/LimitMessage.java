package org.evenhand.verifier;

import org.evenhand.verifier.internal.Terms;

/** Says which count breaks a limit, and what the limit asks. */
final class LimitMessage {
    private LimitMessage() {}

    static BrokenRule of(Instance instance, Limit limit, int subject, long count, String ending) {
        Terms terms = Origins.terms(instance);
        String key = Rule.LIMITS.key();
        String asked = "; " + bound(limit, count) + ending;
        return switch (limit.per()) {
            case AGENT -> {
                String agent = instance.agentName(subject);
                String amount = count == 0 ? "none" : String.valueOf(count);
                yield new BrokenRule(key, agent, null, agent + " holds " + amount + " of " + limit.name() + asked);
            }
            case ITEM -> {
                String item = instance.itemName(subject);
                String amount = limit.size(subject) != 1 || !limit.agentSizes().isEmpty()
                        ? "a count of " + count
                        : count == 0 ? terms.say("no {holder}") : terms.count(count, "holder");
                String under = Terms.isNamedByMinimum(limit.name()) ? "" : " under " + limit.name();
                yield new BrokenRule(key, null, item, item + " has " + amount + under + asked);
            }
            case TOTAL -> new BrokenRule(key, null, null, "The total of " + limit.name() + " is " + count + asked);
        };
    }

    private static String bound(Limit limit, long count) {
        if (count >= limit.min()) {
            return "the most is " + limit.max();
        }
        return "the least is " + limit.min()
                + (limit.orNone() ? ", or none at all" : limit.ifOpen() ? " while anybody holds it" : "");
    }
}
