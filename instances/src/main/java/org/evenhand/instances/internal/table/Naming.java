package org.evenhand.instances.internal.table;

/** How a column names the agents, the least sure way first. */
public enum Naming {
    NONE,
    /** The number of a response. */
    ROW_NUMBER,
    /** An email address or a user name. */
    ACCOUNT,
    /** Some name, perhaps only a part of one. */
    SOME_NAME,
    /** A student number or the like. */
    PERSON_ID,
    /** The person, or the name. */
    PERSON
}
