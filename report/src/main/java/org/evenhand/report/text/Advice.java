package org.evenhand.report.text;

/** Something that an answer may advise its reader to do. */
public enum Advice {
    FILL("repair so that free copies are handed out first"),
    IMPROVE("let the repair improve"),
    ONE_EACH("make 1 the least number of items for each"),
    NO_OVERLAP("add the limit \"" + Advice.NO_OVERLAP_SENTENCE + "\""),
    NO_LENGTHS("give every item the length 1"),

    CAPACITIES("give each item its number of copies"),
    SCORE("make the total score a goal"),
    MORE_TIME("allow the search more time"),
    MORE_EFFORT("allow the search more effort"),
    AUTO_ENGINE("use the automatic engine"),
    LEAST_ENVY("ask for the least envy that the rules allow"),
    MORE_MEMORY("give Java more memory"),
    LEAVE_OUT("mark them as gone"),

    UNGROUP("take those who left out of that group"),
    SEE_ALL("download the result as JSON");

    public static final String NO_OVERLAP_SENTENCE = "for each agent and moment, at most 1";

    private final String plain;

    Advice(String plain) {
        this.plain = plain;
    }

    /** Returns the order in words that name no flag and no button. */
    public String plain() {
        return plain;
    }
}
