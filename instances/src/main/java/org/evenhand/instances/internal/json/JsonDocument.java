package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.Optional;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/**
 * A JSON document that holds an instance: ours, fairpyx's, or either under "instance" beside a "start". A first look,
 * which usually ends at the first or second key, tells which.
 */
public final class JsonDocument {
    private final NamedBytes source;
    private boolean wrapped;
    private boolean fairpyx;
    private @Nullable NameTable items;

    public JsonDocument(NamedBytes source) {
        this.source = source;
        JsonIn.read(source, this::look);
    }

    public boolean isFairpyx() {
        return fairpyx;
    }

    public Draft draft(boolean asFairpyx) {
        return JsonIn.read(source, in -> {
            if (!wrapped) {
                return readInstance(in, asFairpyx);
            }
            moveTo(in, "instance");
            Draft draft = readInstance(in, asFairpyx);
            moveTo(in, null);
            return draft;
        });
    }

    /** Returns the allocation under "start", if the document has one. */
    public Optional<Allocation> start(Instance instance) {
        return JsonIn.read(
                source,
                in -> wrapped && moveTo(in, "start") && !in.isNull()
                        ? Optional.of(AllocationJson.read(in, instance))
                        : Optional.empty());
    }

    private Draft readInstance(JsonIn in, boolean asFairpyx) throws IOException {
        return asFairpyx ? FairpyxJson.read(in, source) : new InstanceJson(in, source, items).read();
    }

    private JsonDocument look(JsonIn in) throws IOException {
        boolean known = false;
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (key.equals("instance") && in.isObject() && !wrapped && !known) {
                wrapped = true;
                items = null;
                return look(in);
            }
            if (key.equals("items") && (in.isList() || known)) {
                items = RulesJson.readItems(in);
            }
            fairpyx |= key.equals("valuations") && !known;
            known |= key.equals("preferences");
            if (fairpyx || (known && items != null)) {
                break;
            }
            in.skip();
        }
        return this;
    }

    private static boolean moveTo(JsonIn in, @Nullable String wanted) throws IOException {
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (key.equals(wanted)) {
                return true;
            }
            in.skip();
        }
        return false;
    }
}
