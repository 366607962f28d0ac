package org.evenhand.verifier.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A refusal, a warning or the origin of a rule, before it is put in words for the terminal or for the page.
 *
 * @param kind the sentence, with {@code {}} for each value. It is a constant: what the user typed is always a value
 * @param values each a {@link Control}, another message, or anything else to be shown as its text
 * @param advice a further sentence on the controls that would change the matter, which a reader can do without
 */
public record Message(
        String kind, List<Object> values, @Nullable Message advice) implements Serializable {
    private static final String HOLE = "{}";

    public Message {
        List<Object> kept = new ArrayList<>();
        for (Object value : values) {
            kept.add(value instanceof Control || value instanceof Message ? value : value.toString());
        }
        values = List.copyOf(kept);
        if (kind.length() - kind.replace(HOLE, "").length() != HOLE.length() * values.size()) {
            throw new IllegalStateException("The message \"" + kind + "\" does not take " + values + ".");
        }
    }

    public static Message of(String kind, Object... values) {
        return new Message(kind, List.of(values), null);
    }

    /** Returns the message that is just this text or this control. */
    public static Message just(Object value) {
        return of(HOLE, value);
    }

    /** Returns several messages or controls as one, with a separator between them. */
    public static Message joined(String separator, List<?> members) {
        return of(String.join(separator, Collections.nCopies(members.size(), HOLE)), members.toArray());
    }

    public Message advising(String sentence, Object... adviceValues) {
        return new Message(kind, values, of(sentence, adviceValues));
    }

    /** Returns whether this is the other message, or has it among its values at any depth. */
    public boolean includes(Message other) {
        return equals(other)
                || values.stream().anyMatch(value -> value instanceof Message inner && inner.includes(other));
    }

    /** Returns whether this is just a control with this key. */
    public boolean isControl(String key) {
        return kind.equals(HOLE)
                && values.get(0) instanceof Control control
                && control.key().equals(key);
    }

    /** Returns the message as pieces of text and the {@link Control}s between them. */
    public List<Object> parts(boolean withAdvice) {
        List<Object> parts = new ArrayList<>();
        int from = 0;
        for (Object value : values) {
            int hole = kind.indexOf(HOLE, from);
            parts.add(kind.substring(from, hole));
            parts.addAll(value instanceof Message inner ? inner.parts(withAdvice) : List.of(value));
            from = hole + HOLE.length();
        }
        parts.add(kind.substring(from));
        if (withAdvice && advice != null) {
            parts.add(" ");
            parts.addAll(advice.parts(true));
        }
        return parts;
    }

    /** Returns the text, with each control in the reader's words. */
    public String worded(Function<Control, String> wording) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts(true)) {
            text.append(part instanceof Control control ? wording.apply(control) : part);
        }
        return text.toString();
    }

    /** Returns the text with each control as its flag, for the terminal and for callers in Java. */
    @Override
    public String toString() {
        return worded(Control::toString);
    }
}
