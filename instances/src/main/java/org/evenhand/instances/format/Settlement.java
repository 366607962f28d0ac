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
 * @param outcome what the file gives when it is read so, such as "4 people, 3 items; Ada: Kite, then Loom"
 */
public record Settlement(String label, Map<String, String> flags, String outcome) implements Serializable {
    public Settlement {
        flags = Collections.unmodifiableMap(new LinkedHashMap<>(flags));
    }

    /** Makes an answer whose outcome is not known. */
    public Settlement(String label, Map<String, String> flags) {
        this(label, flags, "");
    }

    /** Returns the flags for a shell, such as {@code --layout choices --columns C-E}. */
    public String commandLine() {
        return flags.entrySet().stream()
                .map(flag -> Control.named(flag.getKey(), flag.getValue()).toString())
                .collect(Collectors.joining(" "));
    }
}
