package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;

/** Reads the keys that hold rules, in an instance or in a rules file. */
public final class RulesJson {
    static final String FORMAT = "evenhand-rules/1";

    private final JsonIn in;
    private final List<Clause> rules;

    RulesJson(JsonIn in, List<Clause> rules) {
        this.in = in;
        this.rules = rules;
    }

    /** Adds the rules of a rules file to a draft. */
    public static void read(NamedBytes source, Draft draft) {
        JsonIn.read(source, in -> new RulesJson(in, draft.rules).readFile(draft));
    }

    private Draft readFile(Draft draft) throws IOException {
        ScoresJson scores = new ScoresJson();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            Location place = in.place();
            switch (key) {
                case "format" -> in.format(FORMAT, InstanceJson.FORMAT);
                case "items" -> draft.declareItems(readItems(in), place, false);
                case "scores" -> scores.read(in);
                case "preferences" -> throw in.error("A rules file cannot hold \"preferences\"; remove that key.");
                default -> readRule(key);
            }
        }
        scores.addTo(draft);
        return draft;
    }

    static NameTable readItems(JsonIn in) throws IOException {
        NameTable items = NameTable.items();
        in.expectList("\"items\"");
        while (in.nextElement()) {
            items.add(in.name("An item"), in.place());
        }
        return items;
    }

    /** Reads the value of a key, which must be a rule's. */
    void readRule(String name) throws IOException {
        RuleKey key = keyNamed(name);
        String what = "\"" + name + "\"";
        switch (key) {
            case COPIES, WEIGHTS, MIN_ITEMS, MAX_ITEMS -> readAmounts(key, what);
            case FORBIDDEN, PINNED -> readSets(key, what);
            case CHORES -> readChores(what);
            case LIMITS -> readLimits();
            case LEFTOVERS -> rules.add(new Clause.Switch(key, in.bool(what), in.place()));
            case UNRANKED -> {
                String meaning = in.isText() ? in.name(what) : "";
                if (!meaning.equals("last") && !meaning.equals("forbidden")) {
                    throw in.mismatch(what, "\"last\" or \"forbidden\"");
                }
                rules.add(new Clause.Switch(key, meaning.equals("forbidden"), in.place()));
            }
        }
    }

    private RuleKey keyNamed(String name) {
        List<String> known = new ArrayList<>(List.of("format", "items", "preferences", "scores"));
        for (RuleKey key : RuleKey.values()) {
            if (key.json().equals(name)) {
                return key;
            }
            known.add(key.json());
        }
        throw in.unknownKey(name, known);
    }

    private void readAmounts(RuleKey key, String what) throws IOException {
        if (!in.isObject()) {
            rules.add(new Clause.Amount(key, null, in.whole(what), in.place()));
            return;
        }
        for (String name = in.nextKey(); name != null; name = in.nextKey()) {
            rules.add(new Clause.Amount(key, name, in.whole(what + " of " + Location.quote(name)), in.place()));
        }
    }

    private void readSets(RuleKey key, String what) throws IOException {
        in.expectObject(what);
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            Location place = in.place();
            rules.add(new Clause.Items(key, agent, in.names(what + " of " + Location.quote(agent)), false, place));
        }
    }

    private void readChores(String what) throws IOException {
        boolean all = in.isText() && in.name(what).equals("all");
        if (!all && !in.isObject()) {
            throw in.mismatch(what, "\"all\", or each agent's chores in { }");
        }
        rules.add(new Clause.Switch(RuleKey.CHORES, all, in.place()));
        if (!all) {
            readSets(RuleKey.CHORES, what);
        }
    }

    private void readLimits() throws IOException {
        Location place = in.place();
        List<Clause.Group> groups = new ArrayList<>();
        in.expectList("\"limits\"");
        while (in.nextElement()) {
            groups.add(readLimit("limit " + (groups.size() + 1)));
        }
        rules.add(new Clause.Limits(groups, place));
    }

    private Clause.Group readLimit(String defaultName) throws IOException {
        in.expectObject("A limit");
        Location place = in.place();
        String name = defaultName;
        List<String> items = null;
        Integer max = null;
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            switch (key) {
                case "name" -> name = in.name("A limit's \"name\"");
                case "items" -> items = in.names("A limit's \"items\"");
                case "max" -> max = in.whole("A limit's \"max\"");
                default -> throw in.unknownKey(key, List.of("name", "items", "max"));
            }
        }
        if (items == null || max == null) {
            throw place.error("The limit " + Location.quote(name) + " needs both \"items\" and \"max\".");
        }
        return new Clause.Group(name, items, max, place);
    }
}
