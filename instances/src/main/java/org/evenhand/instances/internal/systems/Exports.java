package org.evenhand.instances.internal.systems;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.Contest;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.OwnTable;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Tells the systems' exports from plain tables, and hands a sheet to its reader. */
public final class Exports {
    private Exports() {}

    /** Returns the system that wrote a sheet, if its shape leaves no doubt and the user has not said otherwise. */
    public static Optional<Format> recognise(Sheet sheet, TableHints hints) {
        if (!hints.placeThePreferences()) {
            if (hints.cells() != Cells.RANKS && hints.scale().isEmpty() && HotCrp.holdsPreferences(sheet)) {
                return Optional.of(Format.HOTCRP);
            }
            if (HotCrp.holdsConflicts(sheet) || HotCrpAssignments.holdsAssignments(sheet)) {
                throw sheet.origin.error(
                        HotCrp.holdsConflicts(sheet)
                                ? Message.of(
                                        "These are HotCRP's conflicts, which go with {}; give its review preferences first.",
                                        Control.of("conflicts"))
                                : Message.of("These are HotCRP's assignments; give its review preferences first."));
            }
            if (EasyChair.holdsBids(sheet)) {
                return Optional.of(Format.EASYCHAIR);
            }
            if (Moodle.holdsRatings(sheet)) {
                return Optional.of(Format.MOODLE);
            }
            if (hints.cells() == Cells.AUTO && hints.agentColumn() == null && OpenReview.holdsScores(sheet)) {
                return Optional.of(Format.OPENREVIEW);
            }
        }
        return Poll.isPoll(sheet, hints) ? Optional.of(Format.POLL) : Optional.empty();
    }

    /**
     * Fills the draft, and returns the table with the use of each column.
     *
     * @param itemLists gives the lists of items that go with the sheet
     */
    public static DataTable read(
            Format format, Sheet sheet, TableHints hints, Supplier<List<Sheet>> itemLists, Draft draft) {
        return switch (format) {
            case HOTCRP -> HotCrp.readPreferences(sheet, hints, draft);
            case EASYCHAIR -> EasyChair.readBids(sheet, hints, itemLists.get(), draft);
            case OPENREVIEW -> OpenReview.readScores(sheet, hints, draft);
            case MOODLE -> Moodle.readRatings(sheet, hints, draft);
            case POLL -> Poll.read(sheet, hints, draft);
            case CSV, XLSX -> new Contest(sheet, hints).read(draft);
            case AUTO, JSON, PREFLIB, FAIRPYX -> throw new IllegalArgumentException(format + " is no kind of table.");
        };
    }

    /** Returns how much speaks against a sheet holding preferences. */
    public static int weigh(Sheet sheet, TableHints hints) {
        try {
            return OwnTable.isOwn(sheet) || recognise(sheet, hints).isPresent()
                    ? 0
                    : new Contest(sheet, hints).weight();
        } catch (InvalidInputException refusal) {
            return Contest.HOPELESS;
        }
    }

    /** Adds to a doubt about what a table's numbers mean the systems that could have written them. */
    public static void offerSystems(Doubt doubt, Sheet sheet) {
        if (doubt.offers("cells") && HotCrp.mayHoldPreferences(sheet)) {
            doubt.answer("these are HotCRP's preferences", Control.of("format", "hotcrp"));
        }
        if (doubt.offers("cells") && OpenReview.mayHoldScores(sheet)) {
            doubt.answer("the rows are OpenReview's paper, user and score", Control.of("format", "openreview"));
        }
    }

    /** Returns whether a file of this kind lacks the reviewers and the papers that have no bid. */
    static boolean omitsTheSilent(Format format) {
        return switch (format) {
            case HOTCRP, EASYCHAIR, OPENREVIEW -> true;
            case AUTO, JSON, PREFLIB, CSV, XLSX, FAIRPYX, MOODLE, POLL -> false;
        };
    }
}
