package org.evenhand.cli.report;

import java.io.IOException;
import org.evenhand.cli.json.Json;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;

/** Prints one agent's side of an allocation, which depends on nobody else's ranking. */
public final class Explanations {
    private Explanations() {}

    /** Prints the message, or its JSON document, and returns whether the allocation is fair to that agent. */
    public static boolean print(Terminal terminal, Allocation allocation, int agent, Fairness fairness, boolean asJson)
            throws IOException {
        Explanation explanation = Explanation.of(allocation, agent, fairness);
        if (asJson) {
            Json.document(terminal.out(), json -> ExplanationJson.write(json, explanation));
        } else {
            ExplanationText.lines(explanation).forEach(terminal::say);
        }
        return explanation.fair();
    }
}
