package io.github.antproof.colony.model;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import org.jspecify.annotations.Nullable;

/** Solutions that are built without trails: the random s′, and the nearest-neighbour one. */
public final class FirstSolutions {
    private static final int ATTEMPTS = 100_000;

    private FirstSolutions() {}

    private interface Pick {
        int among(int from, int[] options, int count, int step);
    }

    /** A walk that chooses uniformly among the extensions that can still be completed. */
    public static Solution random(ConstructionGraph graph, long key) {
        Instance instance = graph.instance();
        if (instance instanceof TourInstance) {
            int[] tour = new int[instance.components()];
            for (int city = 0; city < tour.length; city++) {
                int place = Streams.below(key, city, city + 1);
                tour[city] = tour[place];
                tour[place] = city;
            }
            return Solution.of(instance, tour);
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long stream = Streams.at(key, attempt);
            Solution solution = walk(
                    graph,
                    Streams.below(stream, 0, graph.startCount()),
                    (from, options, count, step) -> Streams.below(stream, step, count));
            if (solution != null) {
                return solution;
            }
        }
        throw new BadInputException(
                ATTEMPTS + " random walks found no feasible solution to start from; give `initial`");
    }

    static Solution greedy(ConstructionGraph graph, Heuristic heuristic) {
        Solution solution = walk(graph, 0, (from, options, count, step) -> {
            int best = 0;
            for (int option = 1; option < count; option++) {
                if (heuristic.share(graph.trail(from, options[option]))
                        > heuristic.share(graph.trail(from, options[best]))) {
                    best = option;
                }
            }
            return best;
        });
        return solution != null ? solution : random(graph, 0);
    }

    private static @Nullable Solution walk(ConstructionGraph graph, int start, Pick pick) {
        Instance instance = graph.instance();
        int[] sequence = new int[instance.maxLength()];
        int[] options = new int[instance.components()];
        int length = 0;
        if (graph.startCount() > 0) {
            sequence[length++] = graph.start(start);
        }
        while (!instance.isSolution(sequence, length)) {
            int count = 0;
            int feasible = instance.extensions(sequence, length, options);
            for (int option = 0; option < feasible; option++) {
                sequence[length] = options[option];
                if (instance.canComplete(sequence, length + 1)) {
                    options[count++] = options[option];
                }
            }
            if (count == 0) {
                return null;
            }
            int from = length == 0 ? ConstructionGraph.NOWHERE : sequence[length - 1];
            sequence[length] = options[pick.among(from, options, count, length)];
            length++;
        }
        return Solution.of(instance, sequence, length);
    }
}
