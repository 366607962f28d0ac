package org.evenhand.verifier;

/**
 * How an agent is passed over, against the {@link Priorities}.
 *
 * @param agent who is passed over
 * @param by an agent that it outranks at the item, and that is better off all the same
 * @param item a good that the other holds, or a chore that the agent holds
 * @param chore whether the item is a chore to the agent
 */
public record Claim(String agent, String by, String item, boolean chore) {
    /** Returns a sentence such as "north comes before south for desk and is worse off, yet south holds it." */
    public String sentence() {
        return chore
                ? agent + " comes before " + by + " at the chore " + item + ", yet holds it while " + by
                        + " is let off more lightly."
                : agent + " comes before " + by + " for " + item + " and is worse off, yet " + by + " holds it.";
    }
}
