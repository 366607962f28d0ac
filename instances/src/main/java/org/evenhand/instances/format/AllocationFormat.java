package org.evenhand.instances.format;

import java.util.Locale;

/** The forms in which an allocation is written. Each is also read, and recognised by its content. */
public enum AllocationFormat {
    /** A map from agents to bundles. */
    JSON("JSON", "json"),
    /** Rows of agent, item and rank, with commas between. */
    CSV("CSV", "csv"),
    /** The same rows with tabs between. */
    TSV("Tab-separated text", "tsv"),
    /** The same rows in a workbook. */
    XLSX("Excel workbook", "xlsx"),
    /** What HotCRP's bulk assignment takes: paper, action, email and round. */
    HOTCRP("HotCRP upload", "csv"),
    /** What EasyChair's assignment upload takes: reviewer's id and paper's id. */
    EASYCHAIR("EasyChair upload", "csv"),
    /** What the OpenReview matcher writes: each paper's users and scores. */
    OPENREVIEW("OpenReview assignments", "json");

    private final String label;
    private final String extension;

    AllocationFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** Returns the word that {@code --out-format} takes. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns a name for a menu. */
    public String label() {
        return label;
    }

    /** Returns the usual end of a file's name, without the dot. */
    public String extension() {
        return extension;
    }
}
