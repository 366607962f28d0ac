package org.evenhand.instances.internal.names;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.jspecify.annotations.Nullable;

/** The addresses and numbers that a draft's files give for its agents. One that two agents share identifies neither. */
public final class Identifiers {
    private static final String SHARED = "";

    private final Map<String, String> agents = new HashMap<>();

    public Identifiers(Draft draft) {
        draft.identifiers.forEach(column -> column.accept((identifier, agent) ->
                agents.merge(TypedText.fold(identifier), agent, (one, other) -> one.equals(other) ? one : SHARED)));
        agents.remove("");
        agents.values().removeIf(SHARED::equals);
    }

    public @Nullable String agent(String identifier) {
        return agents.get(TypedText.fold(identifier));
    }

    public Map<String, String> all() {
        return agents;
    }
}
