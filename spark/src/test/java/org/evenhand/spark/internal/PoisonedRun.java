package org.evenhand.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import org.apache.spark.TaskContext;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.cli.batch.run.BatchJob;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.batch.run.Work;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.report.answer.Question;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;

/** A driver that prints each row offered, of 100 tasks of which one always fails and every tenth fails at first. */
final class PoisonedRun implements Work {
    private static final Plan PLAN = Plan.of(Question.COUNT, OptionValues.NONE, false);
    private static final byte[] INSTANCE = "{\"preferences\": {\"north\": [\"a\"]}}".getBytes(UTF_8);

    private int given;

    public static void main(String[] arguments) throws InterruptedException {
        PoisonedRun work = new PoisonedRun();
        try (Connection spark = Connection.open(BatchConf.of("local[2,2]", 0), Duration.ofMinutes(1), work::stopped)) {
            new Dispatcher(spark, work, new Poisoned()).run(work.next());
        }
    }

    @Override
    public Pending next() {
        String name = "case-" + given;
        Input input = new Input(name, 0, true, InputFile.of(name, INSTANCE), null, null);
        return given++ < 100 ? new Pending(new BatchJob(PLAN, name, 0), () -> input) : null;
    }

    @Override
    public void keep(byte[] row) {
        System.out.println(new String(row, UTF_8));
    }

    @Override
    public boolean stopped() {
        return false;
    }

    private static final class Poisoned extends Parcel.Answering {
        private static final long serialVersionUID = 1L;

        @Override
        public byte[] apply(Iterator<Parcel> partition) {
            Parcel parcel = partition.next();
            String name = parcel.job().name();
            if (name.equals("case-37")
                    || (name.endsWith("0") && TaskContext.get().attemptNumber() == 0)) {
                throw new IllegalStateException("poison");
            }
            return super.apply(CollectionConverters.asScala(List.of(parcel).iterator()));
        }
    }
}
