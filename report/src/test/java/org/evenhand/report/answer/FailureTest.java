package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;

class FailureTest {
    @Test
    void badInputIsFoundInsideAWrapper() {
        assertThat(Failure.of(new ExecutionException(new InvalidInputException("Mend it."))))
                .isEqualTo(new Failure(Failure.Fault.BAD_INPUT, "Mend it."));
    }

    @Test
    void runningOutOfMemoryOnAWorkerNamesTheLimit() {
        Failure failure = Failure.of(new IllegalStateException(new OutOfMemoryError()));
        assertThat(failure.kind()).isEqualTo(Failure.Fault.OUT_OF_MEMORY);
        assertThat(failure.message()).contains((Runtime.getRuntime().maxMemory() >> 20) + " MB", "JAVA_OPTS=-Xmx");
    }

    @Test
    void anythingElseIsABug() {
        assertThat(Failure.of(new IllegalArgumentException("index")).kind()).isEqualTo(Failure.Fault.BUG);
    }
}
