package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.ConstructionGraph;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts of the tuned kernels must give way to doubles wherever they could choose otherwise. */
class BoundaryDrawsTest {
    /** From the last bit of a double to beyond the margin of floats. */
    static final double[] NUDGES = {0, 2e-16, -2e-16, 1e-15, -1e-15, 1e-11, -1e-11, 3e-8, -3e-8, 1e-5, -1e-5};

    private static List<String> walks(Colony colony, long key, double[] trails) {
        colony.start(key);
        colony.moveTo(1, trails, colony.bestSolution());
        colony.construct(false);
        return IntStream.range(0, colony.ants())
                .mapToObj(ant -> Arrays.toString(colony.ant(ant).sequence())
                        + colony.ant(ant).cost())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tsp:5:1", "atsp:8:1", "tsp:9:1", "atsp:16:1", "qap:8:1", "qap:9:1", "onemax:40", "knapsack:12:1"
            })
    void aDrawOnEachBoundaryOfTheFirstChoice(String problem) {
        Setup setup = Plans.setup("problem = '" + problem + "'; ants = 11");
        Colony plain = new Colony(setup, KernelKind.PLAIN);
        Colony scalar = new Colony(setup, KernelKind.SCALAR);
        Colony vector = new Colony(setup, KernelKind.VECTOR);
        Choice choice = new Choice(setup.graph());
        SplittableRandom random = new SplittableRandom(1);
        for (int key = 0; key < 22; key++) {
            int ant = key % setup.ants();
            long stream = Streams.at(Streams.at(key, 1), ant);
            int[] sequence = new int[setup.instance().maxLength()];
            int step = choice.begin(sequence, stream);
            int count = choice.open(sequence, step);
            int boundary = 1 + key % (count - 1);
            double[] base = random.doubles(setup.graph().trails(), 0.1, 1).toArray();
            Set<Integer> chosen = new HashSet<>();
            for (double nudge : NUDGES) {
                double[] trails = base.clone();
                double uniform = Streams.uniform(stream, step);
                share(trails, Arrays.copyOfRange(choice.trails, 0, boundary), uniform * (1 + nudge));
                share(trails, Arrays.copyOfRange(choice.trails, boundary, count), 1 - uniform);
                assertThat(walks(vector, key, trails))
                        .isEqualTo(walks(scalar, key, trails))
                        .isEqualTo(walks(plain, key, trails));
                chosen.add(plain.ant(ant).sequence()[step]);
            }
            assertThat(chosen).containsExactlyInAnyOrder(choice.components[boundary - 1], choice.components[boundary]);
        }
    }

    private static void share(double[] trails, int[] some, double total) {
        double sum = Arrays.stream(some).mapToDouble(trail -> trails[trail]).sum();
        for (int trail : some) {
            trails[trail] *= total / sum;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsp:7:1", "atsp:13:1", "qap:6:1", "onemax:9", "knapsack:12:1"})
    void weightsTooFarApartOrTooLargeForAFloat(String problem) {
        Setup setup = Plans.setup("problem = '" + problem + "'");
        ConstructionGraph graph = setup.graph();
        Colony plain = new Colony(setup, KernelKind.PLAIN);
        Colony vector = new Colony(setup, KernelKind.VECTOR);
        SplittableRandom random = new SplittableRandom(2);
        for (double far : new double[] {1e-28, 1e-31, 1e-38, 1e-44, 1e-60, 1e-200, 1e37, 1e39, 1e200}) {
            for (int key = 0; key < 5; key++) {
                double[] trails = random.doubles(graph.trails())
                        .map(value -> setup.tauMax() * (value < 0.8 ? far * value : value))
                        .toArray();
                assertThat(walks(vector, key, trails)).isEqualTo(walks(plain, key, trails));
            }
        }
    }
}
