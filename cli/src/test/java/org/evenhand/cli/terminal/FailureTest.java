package org.evenhand.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;

class FailureTest {
    @Test
    void badInputIsFoundInsideAWrapper() {
        assertThat(Failure.of(new ExecutionException(new InvalidInputException("Mend it."))))
                .isEqualTo(new Failure(2, "Mend it."));
    }

    @Test
    void runningOutOfMemoryOnAWorkerNamesTheLimit() {
        Failure failure = Failure.of(new IllegalStateException(new OutOfMemoryError()));
        assertThat(failure.exitCode()).isEqualTo(2);
        assertThat(failure.message()).contains((Runtime.getRuntime().maxMemory() >> 20) + " MB", "JAVA_OPTS=-Xmx");
    }

    @Test
    void anythingElseIsABug() {
        assertThat(Failure.of(new IllegalArgumentException("index")).exitCode()).isEqualTo(70);
    }
}
