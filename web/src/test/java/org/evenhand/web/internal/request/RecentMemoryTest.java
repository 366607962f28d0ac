package org.evenhand.web.internal.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecentMemoryTest {
    private final RecentMemory memory = new RecentMemory(100);

    private Stream<String> remembered(String... ids) {
        return Stream.of(ids).filter(id -> memory.recall(String.class, id).isPresent());
    }

    @Test
    void theLongestUnusedGoesFirst() {
        memory.remember("a", "first", 40);
        memory.remember("b", "second", 40);
        assertThat(memory.recall(String.class, "a")).hasValue("first");
        memory.remember("c", "third", 40);
        assertThat(remembered("a", "b", "c")).containsExactly("a", "c");
    }

    @Test
    void aValueThatIsRememberedTwiceCountsOnce() {
        memory.remember("a", "first", 40);
        memory.remember("b", "second", 40);
        memory.remember("b", "second", 40);
        assertThat(remembered("a", "b")).containsExactly("a", "b");
    }

    @Test
    void aValueBeyondTheBudgetStaysOnlyUntilTheNext() {
        memory.remember("a", "huge", 500);
        assertThat(remembered("a")).containsExactly("a");
        memory.remember("b", "small", 1);
        assertThat(remembered("a", "b")).containsExactly("b");
    }
}
