package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.experiment.replay.InstanceOutline.Place;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.replay.Scene.Dot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes of the problems whose trails lie on connections: a map, the layers of a sparse graph, or a circle. */
final class GraphScenes {
    private static final double MARGIN = 44;
    private static final double MARGIN_FOR_NAMES = 80;
    private static final int LONGEST_NUMBER = 4;
    private static final double TALLEST = 540;
    private static final double LOWEST = 240;

    /** Places on the screen, with y downwards. */
    private record Placement(List<Place> places, double height, String key) {}

    private GraphScenes() {}

    static Scene of(InstanceOutline outline, List<Integer> optimum) {
        Placement placement = outline.places().isEmpty()
                ? layers(outline, optimum).orElseGet(() -> circle(outline, optimum))
                : map(outline);
        List<Place> places = placement.places;
        double widest = Math.max(2, Math.min(11, 42 / Math.sqrt(places.size())));
        List<Dot> dots = IntStream.range(0, places.size())
                .mapToObj(vertex -> new Dot(
                        places.get(vertex).x(),
                        places.get(vertex).y(),
                        0.7 * widest,
                        Markup.plain(outline.names().get(vertex))))
                .toList();
        boolean directed = outline.trailsOn() == TrailsOn.CONNECTIONS;
        Scene.Strokes strokes = (tail, head) -> {
            Place from = places.get(tail);
            Place to = places.get(head);
            double bow = 0.09 * StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
            return directed
                    ? Scene.arc(from.x(), from.y(), to.x(), to.y(), bow)
                    : Scene.step('M', from.x(), from.y()) + Scene.step('L', to.x(), to.y());
        };
        return new Scene(
                placement.height,
                widest,
                directed,
                dots,
                DotCaptions.place(dots, optimum, placement.height),
                strokes,
                placement.key);
    }

    private static Placement map(InstanceOutline outline) {
        List<Place> places = outline.places();
        boolean named = outline.names().stream().anyMatch(name -> name.length() > LONGEST_NUMBER);
        double side = named ? MARGIN_FOR_NAMES : MARGIN;
        DoubleSummaryStatistics xs = places.stream().mapToDouble(Place::x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(Place::y).summaryStatistics();
        double wide = xs.getMax() - xs.getMin();
        double high = ys.getMax() - ys.getMin();
        double fit = Math.min((Scene.WIDTH - 2 * side) / wide, (TALLEST - 2 * MARGIN) / high);
        // Where all cities coincide, any scale will do.
        double scale = Double.isFinite(fit) ? fit : 0;
        double height = Math.max(LOWEST, high * scale + 2 * MARGIN);
        List<Place> drawn = places.stream()
                .map(place -> new Place(
                        Scene.WIDTH / 2 + (place.x() - xs.getMin() - wide / 2) * scale,
                        height / 2 - (place.y() - ys.getMin() - high / 2) * scale))
                .toList();
        return new Placement(drawn, height, "The cities stand at their coordinates.");
    }

    /** An optimal solution runs along the rim, so that every other trail shows as a chord. */
    private static Placement circle(InstanceOutline outline, List<Integer> optimum) {
        int count = outline.names().size();
        List<Integer> order = Stream.concat(
                        optimum.stream(), IntStream.range(0, count).boxed())
                .distinct()
                .toList();
        double radius = TALLEST / 2 - MARGIN;
        Place[] places = new Place[count];
        for (int index = 0; index < count; index++) {
            double angle = 2 * Math.PI * index / count;
            places[order.get(index)] = new Place(
                    Scene.WIDTH / 2 + radius * StrictMath.sin(angle), TALLEST / 2 - radius * StrictMath.cos(angle));
        }
        String key = "There are no coordinates, so the " + (outline.kind().endsWith("tsp") ? "cities" : "vertices")
                + " stand on a circle" + (optimum.isEmpty() ? "." : ", in the order of an optimal solution.");
        return new Placement(List.of(places), TALLEST, key);
    }

    /** Columns by the number of arcs from a source, and the target last. Empty if that would be no clearer than a circle. */
    private static Optional<Placement> layers(InstanceOutline outline, List<Integer> optimum) {
        if (outline.arcs().isEmpty() || outline.sources().isEmpty() || optimum.isEmpty()) {
            return Optional.empty();
        }
        List<List<Integer>> layers = byDepth(outline, optimum.get(optimum.size() - 1));
        int fullest = layers.stream().mapToInt(List::size).max().orElseThrow();
        if (fullest == 1 || fullest > layers.size()) {
            return Optional.empty();
        }
        double height = Math.min(TALLEST, 2 * MARGIN + 130 * fullest);
        double across = (Scene.WIDTH - 2 * MARGIN) / (layers.size() - 1);
        double down = (height - 2 * MARGIN) / (fullest - 1);
        Place[] places = new Place[outline.names().size()];
        for (int depth = 0; depth < layers.size(); depth++) {
            List<Integer> layer = layers.get(depth);
            for (int index = 0; index < layer.size(); index++) {
                places[layer.get(index)] =
                        new Place(MARGIN + across * depth, height / 2 + down * (index - (layer.size() - 1) / 2.0));
            }
        }
        return Optional.of(new Placement(
                List.of(places), height, "Ants walk from a source on the left to the target on the right."));
    }

    private static List<List<Integer>> byDepth(InstanceOutline outline, int target) {
        int[] depths = new int[outline.names().size()];
        Arrays.fill(depths, -1);
        outline.sources().forEach(source -> depths[source] = 0);
        List<List<Integer>> layers = new ArrayList<>();
        Queue<Integer> waiting = new ArrayDeque<>(outline.sources());
        while (!waiting.isEmpty()) {
            int vertex = waiting.remove();
            if (depths[vertex] == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(depths[vertex]).add(vertex);
            for (int next : outline.arcs().get(vertex)) {
                if (depths[next] < 0 && next != target) {
                    depths[next] = depths[vertex] + 1;
                    waiting.add(next);
                }
            }
        }
        // The vertices that no ant can reach share the last column before the target's.
        IntStream.range(0, depths.length)
                .filter(vertex -> depths[vertex] < 0 && vertex != target)
                .forEach(layers.get(layers.size() - 1)::add);
        layers.add(List.of(target));
        return layers;
    }
}
