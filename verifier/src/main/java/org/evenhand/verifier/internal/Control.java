package org.evenhand.verifier.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * An option that a message speaks of. The terminal shows it as a flag, and the page by the label of its own control.
 *
 * @param key the option's key in a request, such as "agentColumn"
 * @param values what it is set to, as one would type it; none where only the option is meant
 */
public record Control(String key, List<String> values) implements Serializable {
    public Control {
        values = List.copyOf(values);
    }

    public static Control of(String key, String... values) {
        return new Control(key, List.of(values));
    }

    /** Returns the control of a {@link #name}. */
    public static Control named(String name, String... values) {
        StringBuilder key = new StringBuilder(name);
        for (int dash = key.indexOf("-"); dash >= 0 && dash + 1 < key.length(); dash = key.indexOf("-", dash + 1)) {
            key.replace(dash, dash + 2, String.valueOf(Character.toUpperCase(key.charAt(dash + 1))));
        }
        return of(key.toString(), values);
    }

    /** Returns the flag without its dashes, such as "agent-column". */
    public String name() {
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < key.length(); at++) {
            char letter = key.charAt(at);
            name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    public String flag() {
        return "--" + name();
    }

    /** Returns the flag and its values, as a program receives them. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(flag()));
        arguments.addAll(values);
        return List.copyOf(arguments);
    }

    /** Returns the flag and its values, as they are typed in a shell. */
    @Override
    public String toString() {
        return typed("_.,=/+-");
    }

    /** As {@link #toString}, where a value needs quotes unless it has only letters, digits and these signs. */
    public String typed(String plainSigns) {
        StringBuilder line = new StringBuilder(flag());
        for (String value : values) {
            line.append(' ').append(quoted(value, plainSigns));
        }
        return line.toString();
    }

    /** Double quotes serve on every system, unless a Unix shell would expand something in them. */
    private static String quoted(String value, String plainSigns) {
        if (value.matches("[\\p{L}\\p{N}" + plainSigns + "]+")) {
            return value;
        }
        return value.matches("[^\"$`\\\\!]*") ? '"' + value + '"' : "'" + value.replace("'", "'\\''") + "'";
    }
}
