package org.evenhand.search.internal.annealing;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.verifier.internal.Trade;

/** Trades that are made one after another, and accepted or refused as one step. Reused. */
public final class Proposal {
    private final List<Trade> trades = new ArrayList<>();
    private int size;

    public int size() {
        return size;
    }

    public Trade get(int index) {
        return trades.get(index);
    }

    Proposal clear() {
        size = 0;
        return this;
    }

    /** Adds a copy of a trade. */
    Proposal add(Trade trade) {
        if (size == trades.size()) {
            trades.add(new Trade());
        }
        trades.get(size++).copy(trade);
        return this;
    }
}
