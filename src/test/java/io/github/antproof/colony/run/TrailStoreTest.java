package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.Plans;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrailStoreTest {
    /** Few levels, so that trails often meet and part. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5})
    void sharedSlotsAndKeptWeightsActAsPlainArraysDo(double alpha) {
        Setup setup = Plans.setup("problem = 'tsp:4:1'; beta = 1; alpha = " + alpha);
        double[] plain = new double[6];
        TrailStore store = new TrailStore(plain.length, TrailStore.Kind.SHARING);
        Weights kept = new Weights(setup, store);
        double[] told = new double[plain.length];
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < 2000; step++) {
            double level = 1 << random.nextInt(4);
            int trail = random.nextInt(plain.length);
            switch (step == 0 ? 0 : random.nextInt(12)) {
                case 0 -> {
                    Arrays.setAll(plain, each -> 1 << random.nextInt(3));
                    store.load(plain);
                }
                case 1 -> {
                    Arrays.setAll(plain, each -> plain[each] / 2);
                    store.evaporate(0.5);
                }
                case 2, 3 -> {
                    Arrays.setAll(plain, each -> Math.max(level / 2, plain[each]));
                    store.raiseTo(level / 2);
                }
                case 4 -> {
                    Arrays.setAll(plain, each -> Math.min(level, plain[each]));
                    store.lowerTo(level);
                }
                default -> {
                    plain[trail] = level;
                    store.set(trail, level);
                }
            }
            assertThat(store.copy()).isEqualTo(plain);
            assertThat(store.least()).isEqualTo(Arrays.stream(plain).min().orElseThrow());
            assertThat(store.largest()).isEqualTo(Arrays.stream(plain).max().orElseThrow());
            if (random.nextBoolean()) {
                kept.refresh();
                for (int change = 0; change < kept.changes(); change++) {
                    told[kept.changed(change)] = kept.weight[kept.changed(change)];
                }
                Weights fresh = new Weights(setup, store);
                fresh.refresh();
                assertThat(kept.weight).isEqualTo(fresh.weight).isEqualTo(told);
            }
        }
    }

    @Test
    void anUpdateIsLeftOutOnlyWhileItWouldChangeNothing() {
        Setup setup = Plans.setup("problem = 'trap:4'; ants = 1; rho = 0.5; tau_ratio = 12; initial = '0 0 0 0'");
        Colony colony = new Colony(setup, KernelKind.SCALAR);
        int leftOutBeforeImproving = 0;
        for (int key = 0; key < 5; key++) {
            colony.start(key);
            double[] plain = colony.trails().copy();
            for (int t = 0; t < 100_000 && colony.bestSoFar().cost() > 1; t++) {
                colony.construct(false);
                colony.select();
                long version = colony.trails().version();
                colony.update();
                leftOutBeforeImproving += colony.trails().version() == version ? 1 : 0;
                Arrays.setAll(plain, trail -> plain[trail] / 2);
                for (int trail : colony.bestSoFar().sequence()) {
                    plain[trail] += colony.bestSoFar().reward();
                }
                Arrays.setAll(plain, trail -> Math.max(setup.tauMin(), plain[trail]));
            }
            assertThat(colony.bestSoFar().cost()).isEqualTo(1);
            assertThat(colony.trails().copy()).isEqualTo(plain);
        }
        assertThat(leftOutBeforeImproving).isPositive();
    }
}
