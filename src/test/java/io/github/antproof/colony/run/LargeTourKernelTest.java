package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.experiment.plan.Plans;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel keeps its rows and favourites from one iteration to the next. Its draws must be those made from scratch. */
class LargeTourKernelTest {
    private static final int CITIES = 25;

    private static Setup setup(String keys) {
        return Plans.setup(
                "problem = '" + keys.replaceFirst("tsp", "tsp:" + CITIES + ":1'") + "; optimum = 1; ants = 4");
    }

    /** One row, as the definition of a run splits it. */
    private record Row(IntToDoubleFunction weight, int first, int second, double rest) {
        static Row of(Setup setup, Weights weights, int from) {
            double[] weight = IntStream.range(0, CITIES)
                    .mapToDouble(
                            to -> to == from ? 0 : weights.weight[setup.graph().trail(from, to)])
                    .toArray();
            List<Integer> top = List.of(from, from);
            double rest = 0;
            for (int to = 0; to < CITIES; to++) {
                List<Integer> three = List.of(top.get(0), top.get(1), to).stream()
                        .sorted(Comparator.comparingDouble(city -> -weight[city]))
                        .toList();
                rest += weight[three.get(2)];
                top = three.subList(0, 2);
            }
            return new Row(to -> weight[to], top.get(0), top.get(1), rest);
        }
    }

    private static int[] fromScratch(Setup setup, TrailStore trails, long stream) {
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        int[] tour = IntStream.range(0, CITIES).toArray();
        for (int step = 0; step < CITIES - 1; step++) {
            int at = step == 0
                    ? Streams.below(stream, 0, CITIES)
                    : draw(Row.of(setup, weights, tour[step - 1]), tour, step, stream);
            int city = tour[at];
            tour[at] = tour[step];
            tour[step] = city;
        }
        return tour;
    }

    private static int draw(Row row, int[] tour, int step, long stream) {
        int[] places = IntStream.range(step, CITIES)
                .boxed()
                .sorted(Comparator.comparingInt(at -> tour[at] == row.first ? 0 : tour[at] == row.second ? 1 : 2))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] shares = IntStream.of(places)
                .mapToDouble(at -> row.weight.applyAsDouble(tour[at]))
                .toArray();
        double heavy = 0;
        double total = 0;
        for (int index = 0; index < places.length; index++) {
            total += shares[index];
            heavy = tour[places[index]] == row.first || tour[places[index]] == row.second ? total : heavy;
        }
        double target = Streams.uniform(stream, step) * (heavy + row.rest);
        return places[
                target < total
                        ? Weights.spin(shares, target, 1)
                        : Weights.spin(shares, total, Streams.uniform(stream, CITIES + step))];
    }

    private static int[] checkedWalk(Setup setup, Colony colony, long key) {
        colony.construct(false);
        long stream = Streams.at(Streams.at(key, colony.number()), 0);
        assertThat(colony.ant(0).sequence()).isEqualTo(fromScratch(setup, colony.trails(), stream));
        return colony.ant(0).sequence();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tsp; algorithm = 'mmas'; beta = 2; rho = 0.3",
                "atsp; algorithm = 'ib'; rho = 0.5",
                "tsp; algorithm = 'gb'; alpha = 1.5; rho = 0.5; deposit = 'constant'",
                "tsp; algorithm = 'as'; beta = 1; tau_ratio = 1e9; rho = 0.6"
            })
    void overWholeRuns(String keys) {
        Setup setup = setup(keys);
        Colony colony = new Colony(setup, KernelKind.SCALAR);
        for (long key = 1; key <= 2; key++) {
            colony.start(key);
            for (int t = 0; t < 100; t++) {
                checkedWalk(setup, colony, key);
                colony.select();
                colony.update();
            }
        }
    }

    /** The draw falls at the end of the heaviest city's share, of the second's, or of the first light one's. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onABoundaryOfARowThatWasCorrected(int boundary) {
        Setup setup = setup("atsp");
        Colony colony = new Colony(setup, KernelKind.SCALAR);
        SplittableRandom random = new SplittableRandom(boundary);
        int tried = 0;
        for (long key = 0; tried < 12; key++) {
            long stream = Streams.at(Streams.at(key, 1), 0);
            int start = Streams.below(stream, 0, CITIES);
            double uniform = Streams.uniform(stream, 1);
            if (start < 4 || uniform < 0.6 || uniform > 0.9) {
                continue;
            }
            tried++;
            double[] trails = random.doubles(setup.graph().trails(), 1, 2).toArray();
            trails[0] = 0.5;
            int heaviest = setup.graph().trail(start, 2);
            trails[heaviest + 1] = 3;
            Set<Integer> chosen = new HashSet<>();
            for (double nudge : BoundaryDrawsTest.NUDGES) {
                // City 1 stands first among the unvisited.
                trails[heaviest - 1] = random.nextDouble(1, 2);
                trails[heaviest] = 0;
                double others = IntStream.range(-2, CITIES - 3)
                        .mapToDouble(to -> trails[heaviest + to])
                        .sum();
                double before = (boundary > 1 ? 3 : 0) + (boundary > 2 ? trails[heaviest - 1] : 0);
                trails[heaviest] = (uniform * others - before) / (1 - uniform) * (1 + nudge);
                colony.start(key);
                colony.moveTo(1, trails, colony.bestSolution());
                chosen.add(checkedWalk(setup, colony, key)[1]);
            }
            assertThat(chosen).hasSize(2);
        }
    }
}
