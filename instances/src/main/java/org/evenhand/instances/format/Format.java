package org.evenhand.instances.format;

/** The kind of file that holds an instance. */
public enum Format {
    /** Judged by the file's first bytes and its extension. */
    AUTO,
    /** Evenhand's own JSON. */
    JSON,
    /** Any of PrefLib's formats, current or legacy. */
    PREFLIB,
    /** Delimited text, whatever the separator. */
    CSV,
    /** A workbook: .xlsx, .xls or .ods. */
    XLSX,
    /** The JSON of the fairpyx library. */
    FAIRPYX,
    /** The OpenReview matcher's scores: rows of paper, user and score, with no header. */
    OPENREVIEW,
    /** HotCRP's export of the committee's review preferences. */
    HOTCRP,
    /** EasyChair's bids, with or without a header. */
    EASYCHAIR,
    /** The ratings of Moodle's Fair Allocation activity. */
    MOODLE,
    /** An availability poll, as Framadate, Doodle and Nextcloud export it. */
    POLL
}
