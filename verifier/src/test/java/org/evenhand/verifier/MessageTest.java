package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Control NAMES = Control.of("agentColumn", "Full name");

    @Test
    void eachReaderWordsTheControlsAndNoneOfTheUsersText() {
        Message message = Message.of("{}: {}", "{} --copies.csv", Message.of("pass {}.", NAMES));
        assertThat(message).hasToString("{} --copies.csv: pass --agent-column \"Full name\".");
        assertThat(message.worded(Control::key)).isEqualTo("{} --copies.csv: pass agentColumn.");
    }

    @Test
    void adviceCanBeLeftOutAtAnyDepth() {
        Message message = Message.of("a.csv: {}", Message.of("Odd.").advising("Pass {}.", NAMES));
        assertThat(message.parts(true)).contains(NAMES);
        assertThat(message.parts(false)).containsOnly("a.csv: ", "Odd.", "");
    }

    @Test
    void aControlIsFoundAgainByItsName() {
        assertThat(Control.named("exactly-one-per", "slot")).isEqualTo(Control.of("exactlyOnePer", "slot"));
        assertThat(NAMES.arguments()).containsExactly("--agent-column", "Full name");
    }

    @Test
    void aKindTakesOneValueForEachHole() {
        assertThatIllegalStateException().isThrownBy(() -> Message.of("{} and {}", "one"));
    }

    @Test
    void anOriginIsWordedByItsControlsAndNotByHowItLooks() {
        InstanceBuilder builder = Instance.builder().agent("north", "desk").origin(Rule.COPIES, null, "--odd.csv");
        Origins.put(
                builder, Rule.FORBIDDEN, "north", Message.of("{} and {}", "a.csv", Control.of("forbidGrade", "no")));
        Instance before = builder.build();
        Origins.word(builder, control -> "your rules");
        assertThat(builder.build().origin(Rule.COPIES, "desk")).hasValue("--odd.csv");
        assertThat(builder.build().origin(Rule.FORBIDDEN, "north")).hasValue("a.csv and your rules");
        assertThat(before.origin(Rule.FORBIDDEN, "north")).hasValue("a.csv and --forbid-grade no");
    }

    @Test
    void aLongValueIsCutBetweenLetters() {
        assertThat(Spelling.quote("x" + "\uD83D\uDE00".repeat(100)))
                .hasSizeLessThan(90)
                .endsWith("\uD83D\uDE00...\"");
    }
}
