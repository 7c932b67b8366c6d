package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.experiment.plan.Plans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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

    @Provide
    Arbitrary<Integer> quicklySolvedOrNotAtAll() {
        return Arbitraries.oneOf(
                Arbitraries.integers().between(3, 16), Arbitraries.integers().between(30, 70));
    }

    /** With a τ0 above the deposit, the update lowers a trail and crossing it raises it. */
    @Property(seed = "1", tries = 150)
    void theRankedRowsOfAcsChooseAsAScanDoes(
            @ForAll("quicklySolvedOrNotAtAll") int cities,
            @ForAll @IntRange(min = 1, max = 4) int ants,
            @ForAll boolean symmetric,
            @ForAll @IntRange(min = 0, max = 2) int beta,
            @ForAll @IntRange(min = 1, max = 4) int halfAlpha,
            @ForAll @IntRange(min = -8, max = 0) int startExponent,
            @ForAll long key) {
        Setup setup = Plans.setup("problem = '" + (symmetric ? "tsp:" : "atsp:") + cities + ":1'; "
                + (cities > 16 ? "optimum = 1; " : "") + "algorithm = 'acs'; xi = 0.4; ants = " + ants + "; beta = "
                + beta + "; alpha = "
                + halfAlpha / 2.0 + "; tau_0 = 1e" + startExponent);
        assertThat(history(setup, KernelKind.SCALAR, key)).isEqualTo(history(setup, KernelKind.PLAIN, key));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsp:8:1", "tsp:13:1", "qap:6:1"})
    void theVectorKernelSurvivesUnderflow(String problem) {
        Setup setup = Plans.setup("problem = '" + problem + "'; algorithm = 'as'; alpha = 50; rho = 0.9");
        assertThat(history(setup, KernelKind.VECTOR, 1)).isEqualTo(history(setup, KernelKind.SCALAR, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'trap:6'; alpha = 2",
                "problem = 'qap:5:1'; algorithm = 'mmas'",
                "problem = 'knapsack:9:2'; beta = 1",
                "problem = 'qap:1:1'",
                "problem = 'qap:2:1'",
                "problem = 'qap:16:1'; optimum = 1; ants = 17",
                "problem = 'qap:32:1'; optimum = 1; ants = 2",
                "problem = 'knapsack:70:1'; algorithm = 'mmas'; alpha = 2; ants = 3",
                "problem = 'leadingones:140'; algorithm = 'mmas'; rho = 0.5",
                "problem = 'tsp:3:1'; algorithm = 'acs'",
                "problem = 'tsp:64:1'; optimum = 1; algorithm = 'acs'; beta = 2; ants = 2",
                "problem = 'tsp:70:1'; optimum = 1; algorithm = 'acs'; ants = 2",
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
