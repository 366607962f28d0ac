package org.evenhand.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

class DropoutsTest {
    private static InstanceBuilder three() {
        return Instance.builder()
                .copies(2)
                .leftovers(true)
                .agent("north", "p1", "p2")
                .agent("south", "p1", "p2")
                .agent("east", "p1", "p2");
    }

    private static Limit onEachItem(String name, int min, boolean orNone, Integer... agents) {
        return new Limit(
                name, List.of(0, 1), Limit.NO_MAX, min, Limit.Per.ITEM, Optional.of(List.of(agents)), orNone, Map.of());
    }

    private static List<String> without(InstanceBuilder builder, String... agents) {
        return Dropouts.warnings(builder.build(), List.of(agents), Controls.PLAIN);
    }

    @Test
    void aPinThatLeavesIsNamedWithTheWayToKeepIt() {
        assertThat(without(three().pinned("north", List.of("p1")), "north"))
                .containsExactly(
                        "The pin on p1 goes with north, so someone else may get it. To let north keep it and nothing more, keep north in, with a maximum of 1 item.");
        assertThat(without(three().pinned("north", List.of("p1")), "south")).isEmpty();
    }

    @Test
    void aPartnerWhoIsLeftAloneIsNamedUnlessBothLeave() {
        InstanceBuilder pair = three().limit(onEachItem("pair", 2, true, 0, 1));
        assertThat(without(pair, "north"))
                .singleElement()
                .asString()
                .contains(
                        "south can hold none", "limit \"pair\"", "Lower that minimum to 1, or take those who left out");
        assertThat(without(pair, "north", "south")).isEmpty();
        assertThat(without(pair, "east")).isEmpty();
    }

    @Test
    void tooFewOfAKindAreNoticedByTheirNumberAndByTheirLoad() {
        InstanceBuilder seniors = three().limit(onEachItem("senior", 1, false, 0, 1));
        assertThat(without(seniors, "north")).isEmpty();
        assertThat(without(seniors, "north", "south"))
                .singleElement()
                .asString()
                .contains("no allocation keeps the rules", "Drop the limit \"senior\".");
        assertThat(without(seniors.maxItems(1), "north")).hasSize(1);
    }
}
