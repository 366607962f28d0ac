package org.evenhand.instances.internal.table;

import java.util.List;

/** The kinds of entry in the word list. A line of the list names one in lower case, with spaces for underscores. */
enum WordKind {
    /** Articles and the like, which are skipped in a header unless they end it. */
    FILLER,
    /** Whoever ranks, in the singular. */
    PERSON,
    /** Somebody whose name or address a form asks for beside one's own. */
    OTHER_PERSON,
    /** Whatever is ranked, in the singular. */
    THING,
    /** A whole name, or whichever part of it no other column holds. */
    NAME,
    GIVEN_NAME,
    FAMILY_NAME,
    /** What stands between the two, such as "van der". */
    NAME_PARTICLE,
    /** What makes a person or a thing into its number, as in "student id". */
    IDENTIFIER,
    /** What describes an item without being its usual name. */
    TITLE,
    EMAIL,
    USERNAME,
    TIME,
    /** The number that a form gives to a response. */
    ROW_NUMBER,
    /** A form's other columns of its own. */
    BOOKKEEPING,
    /** Beginnings of a header that look like a word for "name" but ask for a count. */
    COUNT_OF,
    /** The label of a row or a column of sums. */
    TOTAL,
    /** What a form asks about a person, such as the class. */
    ATTRIBUTE,
    /** The end of a header over free text. */
    REMARK,
    /** What makes a place of a number on either side, as in "choice 2" and "second choice". */
    CHOICE,
    /** The same, also at the end of a compound word. */
    CHOICE_ENDING,
    /** What makes a place only after an ordinal: "option 2" may be an item. */
    PLACE,
    /** First, second and so on, in order from the start of each line. */
    ORDINALS,
    /** As ordinals, in the form that they take only before a word for choice. */
    ORDINAL_STEMS,
    /** What follows the digits of an ordinal. */
    ORDINAL_ENDING,
    /** A word in a header which says that lower is better. */
    RANKS,
    /** A word in a header which says that higher is better. */
    SCORES,
    /** A header over values that says neither. */
    VALUE,
    /** What marks the good end of a scale, as in "1 (best)". */
    BEST,
    /** What marks the bad end. */
    WORST,
    /** What may stand beside either without turning it round, as in "least wanted". */
    LIKING,
    /** What joins a number to its meaning, as in "1 is best". */
    MEANS,
    /** What stands for the largest number, as in "higher is better". */
    HIGHER,
    /** What stands for the smallest. */
    LOWER,
    /** Marks an end of a scale without saying which. */
    EXTREME,
    CONJUNCTION,
    CONFLICT,
    /** What may stand beside a word for conflict in a header without changing its meaning. */
    CONFLICT_DETAIL,
    /** A choice that is none. */
    NOTHING,
    /** A choice which says that any item will do. */
    ANYTHING,
    /** A choice that may point to something else, such as "ditto". */
    STAND_IN,
    /** How a header begins that asks for the reason for a choice. */
    REASON,
    /** What makes a condition of a negation, as in "if not available". */
    CONDITION,
    /** A word in a header over ticked boxes. */
    TICKS,
    /** A word for a part of a day or of a programme. */
    PERIOD,
    /** A day of the week. */
    DAY,
    /** What turns a question or an answer round. */
    NEGATION,
    /** What makes an answer stronger. */
    STRONG,
    /** What makes an answer weaker. */
    WEAK,
    /** What says, beside a word for a load, how many somebody takes. */
    WANTED,
    /** The header of the names in a Nextcloud poll. */
    PARTICIPANTS,
    /** What a poll writes for an option that someone was never asked about. */
    UNKNOWN,
    /** What makes an upper bound of a list's column, alone or beside a word for holders or load. */
    MOST,
    /** The same for a lower bound. */
    LEAST,
    /** An item's copies, or the most that an agent takes. */
    CAPACITY,
    /** An item's copies. */
    SEATS,
    /** What a bound on an item counts. */
    HOLDERS,
    /** What a bound on an agent counts. */
    LOAD,
    /** What is skipped in the header of a bound, as in "max number of students". */
    AMOUNT_FILLER,
    /** What a bound may be about that counts neither holders nor items, as in "max hours". */
    MEASURE,

    PINNED,
    CHORE,
    /** A cell of a list which says that its row has what the header names. */
    TICKED,
    /** A cell which says that it has not. */
    UNTICKED,
    // Bids and the answers to a poll, the keenest first.
    VERY_HIGH,
    YES,
    MAYBE,
    UNSURE,
    NEUTRAL,
    RATHER_NOT,
    NO,
    VERY_LOW;

    static final List<WordKind> BIDS = List.of(VERY_HIGH, YES, MAYBE, UNSURE, NEUTRAL, RATHER_NOT, NO, VERY_LOW);
}
