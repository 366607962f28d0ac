package org.evenhand.cli.terminal;

import org.evenhand.report.answer.Failure;
import org.evenhand.search.Status;

/** The exit codes, which scripts rely on. */
public final class ExitCode {
    /** Fair, found or finished. */
    public static final int OK = 0;

    /** Unfair, or proved impossible. */
    public static final int UNFAIR = 1;

    /** Bad input or usage. */
    public static final int BAD_INPUT = 2;

    /** Stopped with neither an answer nor a proof. */
    public static final int UNKNOWN = 3;

    /** A fault in this program. */
    public static final int BUG = 70;

    private ExitCode() {}

    public static int of(Failure failure) {
        return switch (failure.kind()) {
            case BAD_INPUT, OUT_OF_MEMORY -> BAD_INPUT;
            case BUG -> BUG;
        };
    }

    public static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> OK;
            case INFEASIBLE -> UNFAIR;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
