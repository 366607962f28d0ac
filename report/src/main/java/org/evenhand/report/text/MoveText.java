package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.answer.Exchanges;
import org.evenhand.search.Move;

/** Items changing hands, one by one or as exchanges. */
public final class MoveText {
    private MoveText() {}

    /** Returns a move as a sentence. */
    public static String sentence(Move move) {
        if (move.from() == null) {
            return move.to() + " takes " + move.item() + ", which was unassigned.";
        }
        return move.to() == null
                ? move.from() + " gives up " + move.item() + "."
                : move.from() + " gives " + move.item() + " to " + move.to() + ".";
    }

    /** Returns a line for each move. */
    static List<String> moves(List<Move> moves) {
        return moves.stream().map(move -> "  " + sentence(move)).toList();
    }

    /** Returns a line for each move, with a number before the first of each exchange. */
    static List<String> exchanges(List<Move> moves) {
        List<String> lines = new ArrayList<>();
        int number = 0;
        for (List<Move> exchange : Exchanges.of(moves)) {
            String lead = "  " + ++number + ". ";
            for (Move move : exchange) {
                lines.add(lead + sentence(move));
                lead = " ".repeat(lead.length());
            }
        }
        return lines;
    }
}
