package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.verifier.internal.Message;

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
        ScaleJson scale = new ScaleJson();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            Location place = in.place();
            switch (key) {
                case "format" -> in.format(FORMAT, InstanceJson.FORMAT);
                case "items" -> draft.declareItems(readItems(in), place, false);
                case "scores" -> scores.read(in);
                case "scale" -> scale.readScale(in);
                case "unrankedGrade" -> scale.readUnrankedGrade(in);
                case "grades" -> scale.readGrades(in);
                case "preferences" -> throw in.error("A rules file cannot hold \"preferences\"; remove that key.");
                default -> readRule(key);
            }
        }
        scores.addTo(draft);
        scale.addTo(draft);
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
        Message origin = RuleSources.key(name, in.place());
        rules.addAll(
                switch (key.kind()) {
                    case AMOUNT -> readAmounts(key, what, origin);
                    case FORBIDDEN, PINNED -> readSets(key, what, origin);
                    case CHORES -> readChores(what, origin);
                    case LIMITS -> List.of(LimitsJson.read(in, origin));
                    case PRIORITIES, TIEBREAK -> PrioritiesJson.read(in, key, origin);
                    case LOTTERY -> List.of(new Clause.Lottery(in.name(what), in.place(), origin));
                    case LEFTOVERS -> List.of(new Clause.Switch(key, in.bool(what), in.place(), origin));
                    case UNRANKED -> List.of(new Clause.Switch(key, readForbids(what), in.place(), origin));
                });
    }

    private RuleKey keyNamed(String name) {
        List<String> known = new ArrayList<>(
                List.of("format", "items", "preferences", "scores", "scale", "grades", "unrankedGrade"));
        for (RuleKey key : RuleKey.all()) {
            if (key.json().equals(name)) {
                return key;
            }
            known.add(key.json());
        }
        throw in.unknownKey(name, known);
    }

    private boolean readForbids(String what) throws IOException {
        String meaning = in.isText() ? in.name(what) : "";
        if (!meaning.equals("last") && !meaning.equals("forbidden")) {
            throw in.mismatch(what, "\"last\" or \"forbidden\"");
        }
        return meaning.equals("forbidden");
    }

    private List<Clause> readAmounts(RuleKey key, String what, Message origin) throws IOException {
        if (!in.isObject()) {
            return List.of(new Clause.Amount(key, null, in.whole(what), in.place(), origin));
        }
        List<Clause> amounts = new ArrayList<>();
        for (String name = in.nextKey(); name != null; name = in.nextKey()) {
            amounts.add(
                    new Clause.Amount(key, name, in.whole(what + " of " + Location.quote(name)), in.place(), origin));
        }
        return amounts;
    }

    private List<Clause> readSets(RuleKey key, String what, Message origin) throws IOException {
        List<Clause> sets = new ArrayList<>();
        in.expectObject(what);
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            Location place = in.place();
            sets.add(new Clause.Items(
                    key, agent, in.names(what + " of " + Location.quote(agent)), false, place, origin));
        }
        return sets;
    }

    private List<Clause> readChores(String what, Message origin) throws IOException {
        boolean all = in.isText() && in.name(what).equals("all");
        if (!all && !in.isObject()) {
            throw in.mismatch(what, "\"all\", or each agent's chores in { }");
        }
        List<Clause> chores = new ArrayList<>(List.of(new Clause.Switch(RuleKey.CHORES, all, in.place(), origin)));
        if (!all) {
            chores.addAll(readSets(RuleKey.CHORES, what, origin));
        }
        return chores;
    }
}
