package org.evenhand.verifier;

/**
 * SD-EFk: the most envy that still counts as fair.
 *
 * @param maxEnvy k, the number of items by which one agent may envy another
 */
public record Fairness(int maxEnvy) {
    /** No envy at all. */
    public static final Fairness SD_EF = new Fairness(0);

    /** Envy of at most one item. */
    public static final Fairness SD_EF1 = new Fairness(1);

    public Fairness {
        if (maxEnvy < 0) {
            throw new InvalidInputException("The envy allowed is " + maxEnvy + "; give 0 or more.");
        }
    }

    /** Returns SD-EF, SD-EF1, SD-EF2 and so on. */
    @Override
    public String toString() {
        return maxEnvy == 0 ? "SD-EF" : "SD-EF" + maxEnvy;
    }
}
