package org.evenhand.instances.internal.json;

import java.io.IOException;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.jspecify.annotations.Nullable;

/** Reads an instance in Evenhand's JSON, streaming each ranking into item numbers. */
final class InstanceJson {
    static final String FORMAT = "evenhand-instance/1";

    private final JsonIn in;
    private final Draft draft;
    private final boolean itemsDeclared;
    private final TierBuffer row = new TierBuffer();
    private final ScaleJson scale = new ScaleJson();

    /** Takes the "items" key from an earlier look, as it may follow the rankings that it numbers. */
    InstanceJson(JsonIn in, NamedBytes source, @Nullable NameTable declared) {
        this.in = in;
        this.draft = new Draft(source.place());
        this.itemsDeclared = declared != null;
        for (int item = 0; declared != null && item < declared.size(); item++) {
            draft.items.add(declared.name(item), source.at(declared.line(item)));
        }
    }

    Draft read() throws IOException {
        RulesJson rules = new RulesJson(in, draft.rules);
        ScoresJson scores = new ScoresJson();
        boolean ranked = false;
        in.expectObject("The instance");
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            switch (key) {
                case "format" -> in.format(FORMAT);
                case "items" -> {
                    in.expectList("\"items\"");
                    in.skip();
                }
                case "scores" -> scores.read(in);
                case "scale" -> scale.readScale(in);
                case "unrankedGrade" -> scale.readUnrankedGrade(in);
                case "grades" -> scale.readGrades(in);
                case "preferences" -> {
                    readPreferences();
                    ranked = true;
                }
                default -> rules.readRule(key);
            }
        }
        if (!ranked) {
            throw draft.origin.error("\"preferences\" is missing; give each agent's ranking there.");
        }
        scores.addTo(draft);
        scale.addTo(draft);
        return draft;
    }

    private void readPreferences() throws IOException {
        in.expectObject("\"preferences\"");
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            Location place = in.place();
            if (!in.isList()) {
                throw in.mismatch("The ranking of " + Location.quote(agent), "a list in [ ], best first");
            }
            for (int tier = 0; in.nextElement(); tier++) {
                if (in.isList()) {
                    boolean empty = true;
                    while (in.nextElement()) {
                        readItem(agent);
                        empty = false;
                    }
                    if (empty) {
                        scale.dropTier(agent, tier);
                    }
                } else {
                    readItem(agent);
                }
                row.endTier();
            }
            draft.addAgent(agent, row.finish(), place);
        }
    }

    private void readItem(String agent) throws IOException {
        String name = in.name("A ranked item");
        int item = draft.items.find(name);
        if (item < 0) {
            if (itemsDeclared) {
                throw draft.items.unknown(name, in.place());
            }
            item = draft.items.add(name, in.place());
        }
        if (!row.add(item)) {
            throw in.error(
                    "Agent " + Location.quote(agent) + " ranks " + Location.quote(name) + " twice; keep one place.");
        }
    }
}
