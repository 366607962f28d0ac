package org.evenhand.instances.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** What a reader has to tell. After a number of one kind the rest are only counted, so no kind drowns another. */
public final class Warnings {
    private static final int MAX_OF_A_KIND = 20;

    /** The sentences that the API promises, with the messages behind them. */
    private static final class WordedList extends AbstractList<String> {
        private final List<Message> messages;

        WordedList(List<Message> messages) {
            this.messages = List.copyOf(messages);
        }

        @Override
        public String get(int index) {
            return messages.get(index).toString();
        }

        @Override
        public int size() {
            return messages.size();
        }
    }

    /** Each message with its kind. */
    private final Map<Message, String> told = new LinkedHashMap<>();

    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Adds a warning; {@code kind} is a noun such as "repeated choice". None is told twice. */
    public void add(String kind, Location place, Message text) {
        if (told.containsKey(place.says(text))) {
            return;
        }
        int count = counts.getOrDefault(kind, 0) + 1;
        counts.put(kind, count);
        if (count <= MAX_OF_A_KIND) {
            told.put(place.says(text), kind);
        }
    }

    /** Takes a finished sentence, which names no control. */
    public void add(String kind, Location place, String text) {
        add(kind, place, Message.just(text));
    }

    /** Takes back all of a kind. */
    public void forget(String kind) {
        told.values().removeIf(kind::equals);
        counts.remove(kind);
    }

    /** Returns the warnings as sentences, from which {@link #behind} gets the messages back. */
    public List<String> list() {
        List<Message> all = new ArrayList<>(told.keySet());
        for (Map.Entry<String, Integer> kind : counts.entrySet()) {
            if (kind.getValue() > MAX_OF_A_KIND) {
                all.add(Message.of("And {}.", English.count(kind.getValue() - MAX_OF_A_KIND, "more " + kind.getKey())));
            }
        }
        return new WordedList(all);
    }

    /** As {@link List#copyOf}, and keeps the messages. */
    public static List<String> copyOf(List<String> sentences) {
        return new WordedList(behind(sentences));
    }

    public static List<Message> behind(List<String> sentences) {
        return sentences instanceof WordedList worded
                ? worded.messages
                : sentences.stream().map(Message::just).toList();
    }
}
