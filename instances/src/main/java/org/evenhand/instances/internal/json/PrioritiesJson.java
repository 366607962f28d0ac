package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Reads and writes orders of the agents, which are written as rankings are. */
public final class PrioritiesJson {
    private PrioritiesJson() {}

    /** Reads a file of the items' rankings: a map from each item to its order, bare or under "priorities" or "preferences". */
    public static List<Clause> read(NamedBytes source) {
        Message origin = RuleSources.part("rankings", source.place());
        return JsonIn.read(source, in -> {
            List<Clause> orders = new ArrayList<>();
            for (String key = in.nextKey(); key != null; key = in.nextKey()) {
                if (in.isObject() && (key.equals("priorities") || key.equals("preferences"))) {
                    orders.addAll(read(in, RuleKey.PRIORITIES, origin));
                } else if (key.equals("format") && in.isText()) {
                    in.format(RulesJson.FORMAT, InstanceJson.FORMAT);
                } else {
                    orders.add(readOrder(in, RuleKey.PRIORITIES, key, origin));
                }
            }
            return orders;
        });
    }

    /** Reads one order for all items, or a map from items to their own. */
    static List<Clause> read(JsonIn in, RuleKey key, Message origin) throws IOException {
        if (!in.isObject() || key != RuleKey.PRIORITIES) {
            return List.of(readOrder(in, key, null, origin));
        }
        List<Clause> orders = new ArrayList<>();
        for (String item = in.nextKey(); item != null; item = in.nextKey()) {
            orders.add(readOrder(in, key, item, origin));
        }
        return orders;
    }

    private static Clause readOrder(JsonIn in, RuleKey key, @Nullable String item, Message origin) throws IOException {
        Location place = in.place();
        if (!in.isList()) {
            String what = item == null ? Location.quote(key.json()) : "The order of " + Location.quote(item);
            throw in.mismatch(what, "a list of agents in [ ], first to last");
        }
        List<List<String>> tiers = new ArrayList<>();
        while (in.nextElement()) {
            tiers.add(in.isList() ? in.names("A tie in an order") : List.of(in.name("An agent in an order")));
        }
        return new Clause.Order(key, item, tiers, place, origin);
    }

    static void write(List<List<String>> tiers, JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (List<String> tier : tiers) {
            if (tier.size() == 1) {
                out.writeString(tier.get(0));
            } else {
                JsonOut.writeNames(out, tier);
            }
        }
        out.writeEndArray();
    }
}
