package org.evenhand.search.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.junit.jupiter.api.Test;

class LengthRoomTest {
    private static InstanceBuilder day(int lengthOfHike) {
        return Instance.builder()
                .agent("north", "hike", "swim", "golf")
                .agent("south", "swim", "golf", "hike")
                .leftovers(true)
                .length("hike", lengthOfHike)
                .limit("am", List.of("hike", "swim"), 1)
                .limit("pm", List.of("hike", "golf"), 1);
    }

    @Test
    void slotsThatAddUpToTheLengthsBoundEachBundleByTheirNumber() {
        assertThat(LengthRoom.of(Problem.of(day(2).build(), 1))).isEqualTo(2 * 2);
    }

    @Test
    void anItemThatIsLongerThanItsSlotsIsNotBoundByThem() {
        assertThat(LengthRoom.of(Problem.of(day(5).build(), 1))).isGreaterThanOrEqualTo(2 * 5);
    }
}
