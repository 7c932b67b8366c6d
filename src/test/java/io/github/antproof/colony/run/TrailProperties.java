package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.Plans;
import java.util.Arrays;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class TrailProperties {
    @Provide
    Arbitrary<String> problems() {
        return Arbitraries.of("tsp:6:1", "atsp:5:2", "trap:4", "onemax:5", "qap:4:1", "knapsack:7:1");
    }

    @Provide
    Arbitrary<String> flooredAlgorithms() {
        return Arbitraries.of("gb", "ib", "mmas", "as", "eas", "rank");
    }

    private static void forEachIteration(Setup setup, long key, Consumer<TrailStore> check) {
        Colony colony = new Colony(setup, KernelKind.best());
        colony.start(key);
        for (int t = 0; t < 100; t++) {
            colony.construct(false);
            colony.select();
            colony.update();
            check.accept(colony.trails());
        }
    }

    @Property(seed = "1", tries = 150)
    void trailsStayBetweenTheirLimits(
            @ForAll("problems") String problem,
            @ForAll("flooredAlgorithms") String algorithm,
            @ForAll @IntRange(min = 1, max = 99) int percent,
            @ForAll @IntRange(min = 1, max = 5000) int ratio,
            @ForAll long key) {
        Setup setup = Plans.setup("problem = '" + problem + "'; ants = 3; algorithm = '" + algorithm + "'; rho = "
                + percent / 100.0 + "; tau_ratio = " + ratio);
        double ceiling = Math.max(setup.tauMax(), setup.largestStart()) * (1 + 1e-12);
        forEachIteration(setup, key, trails -> {
            assertThat(Arrays.stream(trails.copy()).min().orElseThrow()).isGreaterThanOrEqualTo(setup.tauMin());
            assertThat(trails.largest()).isLessThanOrEqualTo(ceiling);
        });
    }

    @Property(seed = "2", tries = 60)
    void theTrailsOfAcsStayBetweenTau0AndTheBestReward(
            @ForAll("problems") String problem, @ForAll @IntRange(min = 1, max = 99) int percent, @ForAll long key) {
        Setup setup = Plans.setup(
                "problem = '" + problem + "'; algorithm = 'acs'; tau_ratio = 1000; xi = 0.3; rho = " + percent / 100.0);
        forEachIteration(setup, key, trails -> {
            assertThat(Arrays.stream(trails.copy()).min().orElseThrow()).isGreaterThanOrEqualTo(setup.tauMin());
            assertThat(trails.largest()).isLessThanOrEqualTo(setup.bestReward() * (1 + 1e-12));
        });
    }

    @Property(seed = "3", tries = 60)
    void graphBasedTrailsSumToOne(
            @ForAll("problems") String problem,
            @ForAll boolean slowing,
            @ForAll @IntRange(min = 1, max = 99) int percent,
            @ForAll long key) {
        Setup setup = Plans.setup("problem = '" + problem + "'; algorithm = 'gbas" + (slowing ? "-tdev" : "")
                + "'; rho = " + percent / 100.0);
        forEachIteration(
                setup,
                key,
                trails -> assertThat(Arrays.stream(trails.copy()).sum()).isCloseTo(1, within(1e-12)));
    }
}
