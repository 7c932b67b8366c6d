package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.knapsack.Knapsack;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.path.ShortestPath;
import io.github.antproof.problem.qap.QuadraticAssignment;
import io.github.antproof.problem.tsp.Metric;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random instances, each written in every layout that is read. Small numbers make layouts resemble each other. */
final class Layouts {
    /** A file, with the format and the instance that it was written for. */
    record Written(Format format, Instance instance, String text) {}

    private final Random random;
    private final int size;
    private final int largest;
    private final double unit;
    private final String gap;
    private final List<Written> files = new ArrayList<>();

    private Layouts(long seed) {
        random = new Random(seed);
        size = 3 + random.nextInt(6);
        largest = List.of(6, 20, 3000).get(random.nextInt(3));
        unit = random.nextInt(4) == 0 ? 4 : 1;
        gap = List.of(" ", " ", "\t", ",", ";").get(random.nextInt(5));
    }

    static List<Written> of(long seed) {
        Layouts layouts = new Layouts(seed);
        layouts.points();
        layouts.matrices();
        layouts.knapsacks();
        layouts.qaps();
        layouts.graph();
        return layouts.files;
    }

    private double[][] numbers(int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(row -> random.ints(columns, 1, largest + 1)
                        .mapToDouble(whole -> whole / unit)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String row(String gap, double... values) {
        return Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(gap));
    }

    private String lines(IntFunction<String> line) {
        return IntStream.range(0, size).mapToObj(line).collect(Collectors.joining("/", "", "/"));
    }

    private void add(Format format, Instance instance, String... texts) {
        Arrays.stream(texts).forEach(text -> files.add(new Written(format, instance, text)));
    }

    private void points() {
        double[][] points = numbers(size, 2);
        String bare = lines(city -> row(gap, points[city]));
        String numbered = lines(city -> (city + 1) + gap + row(gap, points[city]));
        String named = lines(city -> "c" + city + gap + row(gap, points[city]));
        Instance instance = TravellingSalesman.ofEuclidean(points, warning -> {});
        add(Format.POINTS, instance, bare, numbered, named, size + "/" + bare, size + "/" + numbered);
        add(Format.POINTS, instance, "x" + gap + "y/" + bare, "# x y/" + bare, "# id x y/" + numbered);
        add(
                Format.TSPLIB,
                TravellingSalesman.ofPoints(points, Metric.EUC_2D),
                "DIMENSION: " + size + "/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/" + numbered.replace(gap, " "));
    }

    private void matrices() {
        double[][] matrix = numbers(size, size);
        IntStream.range(0, size).forEach(city -> matrix[city][city] = 0);
        squares(matrix);
        IntStream.range(0, size * size).forEach(at -> matrix[at % size][at / size] = matrix[at / size][at % size]);
        squares(matrix);
        Instance instance = TravellingSalesman.of(matrix);
        for (int diagonal : new int[] {0, 1}) {
            String lower = lines(city -> row(gap, Arrays.copyOf(matrix[city], city + diagonal)));
            String upper = lines(city -> row(gap, Arrays.copyOfRange(matrix[city], city + 1 - diagonal, size)));
            add(Format.MATRIX, instance, lower, upper, size + "/" + lower, size + "/" + upper);
        }
        add(Format.EDGES, instance, lines(from -> edges(matrix, from, from + 1)));
    }

    private void squares(double[][] matrix) {
        Instance instance = TravellingSalesman.of(matrix);
        String bare = lines(city -> row(gap, matrix[city]));
        String numbered = lines(city -> (city + 1) + gap + row(gap, matrix[city]));
        String numbers = lines(city -> Integer.toString(city + 1)).replaceAll("/(?=.)", gap);
        String names = lines(city -> "c" + city).replaceAll("/(?=.)", gap);
        add(Format.MATRIX, instance, bare, size + "/" + bare, names + "/" + bare, gap + numbers + "/" + numbered);
        add(Format.MATRIX, instance, gap + names + "/" + lines(city -> "c" + city + gap + row(gap, matrix[city])));
        add(Format.LABELLED_MATRIX, instance, "0" + gap + numbers + "/" + numbered);
        add(Format.EDGES, instance, lines(from -> edges(matrix, from, 0)));
        add(
                Format.TSPLIB,
                instance,
                "DIMENSION: " + size + "/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/"
                        + bare.replace(gap, " "));
    }

    private String edges(double[][] matrix, int from, int firstTo) {
        return IntStream.range(firstTo, size)
                .filter(to -> to != from)
                .mapToObj(to -> row(gap, from + 1, to + 1, matrix[from][to]))
                .collect(Collectors.joining("/"));
    }

    private void knapsacks() {
        double[][] columns = numbers(2, size);
        double capacity = Arrays.stream(columns[1]).max().orElseThrow() + random.nextInt(largest);
        String pairs = lines(item -> row(" ", columns[0][item], columns[1][item]));
        String room = Numbers.text(capacity);
        add(
                Format.KNAPSACK,
                Knapsack.of(columns[0], columns[1], capacity, warning -> {}),
                size + " " + room + "/" + pairs,
                size + " " + room + "/" + pairs + "0 ".repeat(size),
                "/" + size + "/" + room + "//" + pairs,
                size + "/" + lines(item -> row(" ", item, columns[0][item], columns[1][item])) + room,
                "k/n " + size + "/c " + room + "/time 0.00/"
                        + lines(item -> row(",", item + 1, columns[0][item], columns[1][item], 0)) + "-----");
    }

    private void qaps() {
        double[][] flows = numbers(size, size);
        double[][] distances = numbers(size, size);
        String body = lines(row -> row(" ", flows[row])) + "/" + lines(row -> row(" ", distances[row]));
        Instance instance = QuadraticAssignment.of(flows, distances);
        add(Format.QAPLIB, instance, size + "/" + body, size + " 7 9/" + body, size + " " + body);
        add(Format.QAPLIB, instance, size + "/" + body.replace(' ', '/'));
        if (size < 6) {
            String optimum = Numbers.text(Samples.optimum(instance));
            add(Format.QAPLIB, instance, size + " " + optimum + "/" + body, size + "/" + body + optimum);
        }
    }

    private void graph() {
        double[] lengths = numbers(1, size)[0];
        int[] tails = IntStream.range(0, size).toArray();
        int[] heads = IntStream.rangeClosed(1, size).toArray();
        add(
                Format.DIMACS,
                ShortestPath.of(size + 1, tails, heads, lengths, new int[] {0}, size, warning -> {}),
                "p sp " + (size + 1) + " " + size + "/"
                        + lines(arc -> "a " + row(" ", arc + 1, arc + 2, lengths[arc])));
    }
}
