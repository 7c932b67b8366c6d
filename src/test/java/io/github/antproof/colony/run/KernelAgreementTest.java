package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.experiment.plan.Plans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelAgreementTest {
    /** Every walk, cost and trail of a short run, and the audit's records. */
    private static List<Object> history(Setup setup, KernelKind kind, long key) {
        Colony colony = new Colony(setup, kind);
        List<Object> seen = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            colony.start(key + run);
            for (int t = 1; t <= 40; t++) {
                colony.construct(true);
                for (int ant = 0; ant < colony.ants(); ant++) {
                    seen.add(Arrays.toString(colony.ant(ant).sequence())
                            + colony.ant(ant).cost());
                }
                colony.select();
                colony.update();
            }
            seen.add(Arrays.toString(colony.trails().copy()));
            seen.add(List.of(
                    colony.audit().overall().ln(),
                    colony.audit().overall().iteration(),
                    colony.audit().late().ln()));
        }
        return seen;
    }

    @Property(seed = "1", tries = 60)
    void plainScalarAndVectorKernelsMakeTheSameRun(
            @ForAll @IntRange(min = 3, max = 16) int cities,
            @ForAll @IntRange(min = 1, max = 19) int ants,
            @ForAll boolean symmetric,
            @ForAll @IntRange(min = 1, max = 6) int halfAlpha,
            @ForAll long key) {
        Setup setup = Plans.setup("problem = '" + (symmetric ? "tsp:" : "atsp:") + cities + ":1'; beta = 1; ants = "
                + ants + "; alpha = " + halfAlpha / 2.0);
        assertThat(history(setup, KernelKind.VECTOR, key))
                .isEqualTo(history(setup, KernelKind.SCALAR, key))
                .isEqualTo(history(setup, KernelKind.PLAIN, key));
    }

    /** Asked of the JDK and not of the product, whose failure to load its kernel must not pass for a narrow CPU. */
    private static int doublesPerVector() throws ReflectiveOperationException {
        Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        return (int) Class.forName("jdk.incubator.vector.VectorSpecies")
                .getMethod("length")
                .invoke(species);
    }

    @Test
    void theVectorKernelIsReallyUsedAndSurvivesUnderflow() throws ReflectiveOperationException {
        assumeTrue(doublesPerVector() >= 4, "this CPU has no wide vectors");
        assertThat(KernelKind.best()).isEqualTo(KernelKind.VECTOR);
        Setup setup = Plans.setup("problem = 'tsp:8:1'; algorithm = 'as'; alpha = 50; rho = 0.9");
        TrailStore trails = new TrailStore(setup.graph().trails(), true);
        Weights weights = new Weights(setup, trails);
        assertThat(KernelKind.VECTOR
                        .create(setup, trails, weights, new ChoiceAudit(setup, weights))
                        .getClass()
                        .getSimpleName())
                .isEqualTo("VectorTourKernel");
        assertThat(history(setup, KernelKind.VECTOR, 1)).isEqualTo(history(setup, KernelKind.SCALAR, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'trap:6'; alpha = 2",
                "problem = 'qap:5:1'; algorithm = 'mmas'",
                "problem = 'knapsack:9:2'; beta = 1",
                "problem = 'flat.tsp'; algorithm = 'acs'",
                "problem = 'tsp:9:1'; algorithm = 'acs'; q0 = 0.5",
                "problem = 'tsp:16:1'; algorithm = 'acs'; beta = 2",
                "problem = 'atsp:12:1'; algorithm = 'acs'; beta = 2; alpha = 1.5; ants = 3",
                "problem = 'tsp:30:1'; optimum = 1; algorithm = 'acs'; beta = 2",
                "problem = 'atsp:30:1'; optimum = 1; algorithm = 'acs'",
                "problem = 'atsp:7:1'; algorithm = 'acs'; alpha = 400; tau_ratio = 1000",
                "problem = 'atsp:25:1'; optimum = 1; algorithm = 'acs'; alpha = 400; tau_ratio = 1e5"
            })
    void tunedKernelsFollowThePlainOnes(String toml) {
        Setup setup = Plans.setup(toml);
        assertThat(history(setup, KernelKind.VECTOR, 5)).isEqualTo(history(setup, KernelKind.PLAIN, 5));
    }

    @Test
    void aStreamIsSplitMix64() {
        SplitMix64 generator = new SplitMix64(42L);
        for (int index = 0; index < 100; index++) {
            long next = generator.nextLong();
            assertThat(Streams.at(42, index)).isEqualTo(next);
            assertThat(Streams.uniform(42, index)).isEqualTo((next >>> 12) * 0x1p-52);
        }
    }
}
