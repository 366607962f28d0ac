package org.evenhand.cli.text;

import java.util.List;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.report.answer.Exchanges;
import org.evenhand.search.Move;

/** Items changing hands, one by one or as exchanges. */
final class MoveText {
    private MoveText() {}

    static void moves(Terminal terminal, List<Move> moves) {
        terminal.say("Moves:");
        for (Move move : moves) {
            terminal.say("  " + sentence(move));
        }
    }

    static void exchanges(Terminal terminal, List<Move> moves) {
        terminal.say("Exchanges, which leave every bundle's size as it is:");
        int number = 0;
        for (List<Move> exchange : Exchanges.of(moves)) {
            String lead = "  " + ++number + ". ";
            for (Move move : exchange) {
                terminal.say(lead + sentence(move));
                lead = " ".repeat(lead.length());
            }
        }
    }

    private static String sentence(Move move) {
        if (move.from() == null) {
            return move.to() + " takes " + move.item() + ", which was unassigned.";
        }
        return move.to() == null
                ? move.from() + " gives up " + move.item() + "."
                : move.from() + " gives " + move.item() + " to " + move.to() + ".";
    }
}
