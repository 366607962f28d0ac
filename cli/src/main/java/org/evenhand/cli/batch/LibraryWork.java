package org.evenhand.cli.batch;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.evenhand.cli.batch.folder.Journal;
import org.evenhand.cli.batch.folder.ResultRow;
import org.evenhand.cli.batch.library.Cursor;
import org.evenhand.cli.batch.library.Entry;
import org.evenhand.cli.batch.run.BatchJob;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.batch.run.Work;
import org.jspecify.annotations.Nullable;

/** One pass over a library that yields the jobs whose rows the journal lacks. */
final class LibraryWork implements Work {
    private final Cursor cursor;
    private final List<Plan> plans;
    private final Journal journal;
    private final BooleanSupplier stopped;
    private Iterator<Plan> plansLeft = Collections.emptyIterator();
    private @Nullable Entry entry;

    LibraryWork(Cursor cursor, List<Plan> plans, Journal journal, BooleanSupplier stopped) {
        this.cursor = cursor;
        this.plans = plans;
        this.journal = journal;
        this.stopped = stopped;
    }

    @Override
    public synchronized @Nullable Pending next() {
        while (!stopped()) {
            if (!plansLeft.hasNext()) {
                entry = cursor.next();
                plansLeft = plans.iterator();
            }
            if (entry == null) {
                return null;
            }
            Plan plan = plansLeft.next();
            OptionalLong hash = journal.wanted(entry.name(), plan.variant());
            if (hash.isPresent()) {
                return new Pending(new BatchJob(plan, entry.name(), hash.getAsLong()), entry::load);
            }
        }
        return null;
    }

    @Override
    public void keep(byte[] row) {
        journal.append(
                ResultRow.parse(row).orElseThrow(() -> new IllegalStateException("A job gave a malformed row.")));
    }

    @Override
    public boolean stopped() {
        return stopped.getAsBoolean();
    }
}
