package org.evenhand.instances.format;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.verifier.internal.Control;

/**
 * One answer to a {@link DoubtException}.
 *
 * @param label the answer in plain words, such as "Lower is better"
 * @param flags the flags that give it, without their dashes, each with its value as one would type it
 */
public record Settlement(String label, Map<String, String> flags) implements Serializable {
    public Settlement {
        flags = Collections.unmodifiableMap(new LinkedHashMap<>(flags));
    }

    /** Returns the flags for a shell, such as {@code --layout choices --columns C-E}. */
    public String commandLine() {
        return flags.entrySet().stream()
                .map(flag -> Control.named(flag.getKey(), flag.getValue()).toString())
                .collect(Collectors.joining(" "));
    }
}
