package io.github.antproof.cli;

import io.github.antproof.experiment.run.LocalRunner;
import io.github.antproof.experiment.run.Runner;
import io.github.antproof.problem.BadInputException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where the runs are made. Spark is found by name, since only the jar of the spark profile has it. */
final class Runners {
    private static final String SPARK_RUNNER = "io.github.antproof.experiment.run.SparkRunner";

    private Runners() {}

    static Runner choose(@Nullable String sparkMaster, int threads, List<Path> classpath) {
        // spark-submit names the master in this property.
        String master = sparkMaster != null ? sparkMaster : System.getProperty("spark.master");
        if (master == null) {
            return new LocalRunner(threads);
        }
        try {
            return Class.forName(SPARK_RUNNER)
                    .asSubclass(Runner.class)
                    .getConstructor(String.class, List.class)
                    .newInstance(master, classpath);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new BadInputException(
                    "--spark: this jar has no Spark; use the ./antproof launcher, or see docs/long-runs.md", e);
        }
    }
}
