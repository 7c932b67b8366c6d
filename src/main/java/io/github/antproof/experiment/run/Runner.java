package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import java.util.List;
import java.util.function.Consumer;

/** Gets tasks done somewhere: on this machine's threads, or on a cluster. */
public interface Runner {
    /** Returns once every task's blocks have been passed to {@code finished}, which any thread may call. */
    void run(Plan plan, List<Task> tasks, Consumer<Block> finished);

    /** The same, passing on what the workers say meanwhile. Where they are out of reach, they log it. */
    default void run(Plan plan, List<Task> tasks, Consumer<Block> finished, Notices notices) {
        run(plan, tasks, finished);
    }
}
