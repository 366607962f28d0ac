package org.evenhand.instances;

import java.util.function.Supplier;
import org.evenhand.instances.ReadOptions.Setting;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Place;
import org.evenhand.instances.internal.Source;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.Key;
import org.evenhand.instances.internal.draft.Rule;
import org.evenhand.instances.internal.draft.Summary;
import org.evenhand.instances.internal.json.JsonDocument;
import org.evenhand.instances.internal.json.RulesJson;
import org.evenhand.verifier.Instance;

/** Picks the reader for a file, then lays the rules files over what it found, and the options' own rules over those. */
final class InstanceReader {
    private final ReadOptions options;

    InstanceReader(ReadOptions options) {
        this.options = options;
    }

    Reading read(Source source) {
        return read(source, () -> draft(source));
    }

    Reading read(Source source, Supplier<Draft> parser) {
        try {
            return finish(noted(parser.get(), source));
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }

    Reading finish(Draft draft) {
        for (Attachment attachment : options.attachments()) {
            attach(attachment, draft);
        }
        addAmount(draft, Setting.COPIES, Key.COPIES, "--copies");
        addAmount(draft, Setting.MIN_ITEMS, Key.MIN_ITEMS, "--min-items");
        addAmount(draft, Setting.MAX_ITEMS, Key.MAX_ITEMS, "--max-items");
        addSwitch(draft, Setting.LEFTOVERS, Key.LEFTOVERS, "true");
        addSwitch(draft, Setting.CHORES, Key.CHORES, "true");
        addSwitch(draft, Setting.UNRANKED, Key.UNRANKED, "FORBIDDEN");
        Instance instance = Assembly.build(draft);
        String summary = Summary.of(draft, instance);
        return new Reading(instance, summary, draft.warnings.list());
    }

    private Draft draft(Source source) {
        return new JsonDocument(source).draft(false);
    }

    private void attach(Attachment attachment, Draft draft) {
        RulesJson.read(attachment.source(options.get(Setting.ENCODING)), draft);
    }

    private static Draft noted(Draft draft, Source source) {
        if (!source.encodingNote().isEmpty()) {
            draft.notes.add(source.encodingNote());
        }
        return draft;
    }

    private void addAmount(Draft draft, Setting setting, Key key, String flag) {
        String value = options.get(setting);
        if (value != null) {
            draft.rules.add(new Rule.Amount(key, null, Integer.parseInt(value), Place.of(flag)));
        }
    }

    private void addSwitch(Draft draft, Setting setting, Key key, String on) {
        String value = options.get(setting);
        if (value != null) {
            draft.rules.add(new Rule.Switch(key, value.equals(on), Place.of("--" + key.json())));
        }
    }
}
