package io.github.antproof.experiment.run;

import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition: the same as a local thread does with a task. */
final class RemoteWork extends AbstractFunction1<Iterator<Task>, Block[]> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<ShippedPlan> plan;

    RemoteWork(Broadcast<ShippedPlan> plan) {
        this.plan = plan;
    }

    @Override
    public Block[] apply(Iterator<Task> tasks) {
        Worker worker = plan.value().worker();
        List<Block> blocks = new ArrayList<>();
        while (tasks.hasNext()) {
            worker.perform(tasks.next(), blocks::add);
        }
        return blocks.toArray(Block[]::new);
    }
}
