package org.evenhand.instances.internal.table;

import java.util.List;

/**
 * Something that speaks against a plan.
 *
 * @param weight how much: from {@link #NOTE} to {@link #FATAL}
 * @param finding a sentence without its full stop
 * @param told whether the user is warned of it if the plan is taken all the same
 * @param waivers the keys of the options by which the user settles the matter
 */
record Objection(int weight, String finding, boolean told, List<String> waivers) {
    static final int NOTE = 0;

    /** Enough to order two plans, but not to choose between them. */
    static final int SLIGHT = 2;

    /** The lead by which a plan wins without a question. */
    static final int CLEAR = 3;

    /** A plan with such an objection is never taken without a question. */
    static final int GRAVE = 6;

    /** A plan with such an objection is not offered. */
    static final int FATAL = 12;
}
