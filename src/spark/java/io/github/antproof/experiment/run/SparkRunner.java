package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs tasks on Apache Spark, which alone decides where each runs and repeats those of a lost executor. */
public final class SparkRunner implements Runner {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String ON_THIS_MACHINE = "local.*|\\w+://(localhost|127\\.[\\d.]+)(:\\d+)?";

    private final String master;
    private final List<Path> classpath;
    private final SparkConf conf = new SparkConf();

    public SparkRunner(String master, List<Path> classpath) {
        this.master = master;
        this.classpath = classpath;
        SparkDefaults.load(System.getenv()).forEach(conf::setIfMissing);
        String host = conf.get("spark.driver.host", System.getenv().getOrDefault("SPARK_LOCAL_IP", LOOPBACK));
        if (host.equals(LOOPBACK) && !master.matches(ON_THIS_MACHINE)) {
            throw new BadInputException("--spark " + master + ": this is no master on this machine, such as local[2],"
                    + " and the driver listens on loopback only; for a cluster, set SPARK_LOCAL_IP to an address at"
                    + " which its executors reach this machine");
        }
        conf.setMaster(master)
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                // The limit is on a job's total, and results are not kept once they are in the journal.
                .set("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.driver.host", host)
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
    }

    @Override
    public void run(Plan plan, List<Task> tasks, Consumer<Block> finished) {
        conf.setIfMissing("spark.app.name", "antproof " + plan.inputs().source().stem());
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            shipClasses(spark);
            Broadcast<ShippedPlan> shipped = spark.broadcast(new ShippedPlan(plan));
            SparkJobBatcher waves = new SparkJobBatcher(plan, tasks);
            while (waves.hasNext()) {
                runJob(spark, shipped, waves.next(spark.defaultParallelism()), finished.andThen(waves::note));
            }
        } catch (SparkException e) {
            throw explain(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void shipClasses(JavaSparkContext spark) throws IOException {
        for (String own : JavaSparkContext.jarOfClass(SparkRunner.class)) {
            // spark-submit has shipped it already.
            if (spark.jars().stream().noneMatch(jar -> jar.endsWith(own.substring(own.lastIndexOf('/'))))) {
                spark.addJar(own);
            }
        }
        if (!classpath.isEmpty()) {
            Path jar = Files.createTempFile("antproof-classpath", ".jar");
            jar.toFile().deleteOnExit();
            ClasspathJar.write(classpath, jar);
            spark.addJar(jar.toUri().toString());
        }
    }

    /** Unlike a collect, this hands over each task's blocks as soon as that task has ended. */
    private static void runJob(
            JavaSparkContext spark, Broadcast<ShippedPlan> plan, List<Task> wave, Consumer<Block> finished)
            throws SparkException {
        spark.sc()
                .runJob(
                        spark.parallelize(wave, wave.size()).rdd(),
                        new RemoteWork(plan),
                        (partition, blocks) -> {
                            List.of(blocks).forEach(finished);
                            return BoxedUnit.UNIT;
                        },
                        blockArrays());
    }

    private static ClassTag<Block[]> blockArrays() {
        return scala.reflect.ClassTag$.MODULE$.apply(Block[].class);
    }

    /** A refusal on an executor, or a full disk under the journal, is reported as it is without Spark. */
    private RuntimeException explain(SparkException failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            if (cause instanceof BadInputException || cause instanceof UncheckedIOException) {
                return (RuntimeException) cause;
            }
        }
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return new BadInputException(
                "--spark " + master + ": " + reason + "; finished runs are kept, and the same command carries on",
                failure);
    }
}
