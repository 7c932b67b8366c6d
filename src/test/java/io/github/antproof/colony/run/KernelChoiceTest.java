package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.TourTables;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the vector code is used. */
class KernelChoiceTest {
    /** Asked of the JDK and not of the product, whose failure to load its kernel must not pass for a narrow CPU. */
    private static void assumeWideVectors() throws ReflectiveOperationException {
        Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        int doubles = (int) Class.forName("jdk.incubator.vector.VectorSpecies")
                .getMethod("length")
                .invoke(species);
        assumeTrue(doubles >= 4, "this CPU has no wide vectors");
    }

    @Test
    void itTakesOverInTheMiddleOfARunAndChangesNothing() throws ReflectiveOperationException {
        assumeWideVectors();
        assertThat(KernelKind.fastestWhenWarm()).isEqualTo(KernelKind.VECTOR);
        Setup setup = Plans.setup("problem = 'tsp:12:1'; beta = 2");
        Colony scalar = new Colony(setup, KernelKind.SCALAR);
        scalar.start(1);
        scalar.update();
        TourTables tables = setup.solved().tourTables();
        Weights weights = new Weights(setup, scalar.trails());
        Wheels[] vector = new Wheels[1];
        Kernel steady = new TourKernel(tables, new Wheels(new Weights(setup, scalar.trails()), tables.trail, 10));
        Kernel warming = new WarmingKernel(
                new TourKernel(tables, new Wheels(weights, tables.trail, 10)),
                () -> {
                    vector[0] = SimdLoader.accelerator().orElseThrow().wheels(weights, tables.trail, 10);
                    return new TourKernel(tables, vector[0]);
                },
                new AtomicLong(WarmingKernel.STEPS_TO_PAY - 20_000));
        Walk[] ants = Stream.generate(() -> new Walk(setup.solved(), setup.reward()))
                .limit(10)
                .toArray(Walk[]::new);
        for (int key = 0; key < 300; key++) {
            steady.construct(key, ants);
            int[] expected = ants[9].sequence();
            warming.construct(key, ants);
            assertThat(ants[9].sequence()).isEqualTo(expected);
            assertThat(key > 200 || vector[0] == null).isTrue();
        }
        assertThat(vector[0].getClass().getSimpleName()).isEqualTo("VectorWheels");
    }

    public static void main(String[] args) {
        System.out.print("kernel " + KernelKind.fastestWhenWarm());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4"})
    void itNeedsTheOptimisingCompiler(String flag) throws IOException, ReflectiveOperationException {
        assumeWideVectors();
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        flag,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith(flag.endsWith("4") ? "kernel VECTOR" : "kernel SCALAR");
    }
}
