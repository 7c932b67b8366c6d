package io.github.antproof.experiment.replay;

import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.format.Cities;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What it takes to draw an instance, apart from its trails.
 *
 * @param kind as {@link Instance#kind}
 * @param names of the components
 * @param places of the components, with y upwards; none if the instance has no coordinates
 * @param sources the components where ants start, unless they may start anywhere
 * @param arcs for each component those that its arcs lead to; none for a complete graph
 */
public record InstanceOutline(
        String kind,
        TrailsOn trailsOn,
        List<String> names,
        List<Place> places,
        List<Integer> sources,
        List<List<Integer>> arcs) {

    /** A point of a map. */
    public record Place(double x, double y) {}

    public static InstanceOutline of(PlannedCell planned) {
        Instance instance = planned.setup().instance();
        Cities cities = planned.setup().solved().reading().cities();
        int[] starts = instance.starts();
        return new InstanceOutline(
                instance.kind(),
                instance.trailsOn(),
                cities.names().isEmpty()
                        ? IntStream.range(0, instance.components())
                                .mapToObj(instance::label)
                                .toList()
                        : cities.names(),
                places(cities),
                starts.length == instance.components() ? List.of() : boxed(starts),
                instance.arcs().stream()
                        .flatMap(Arrays::stream)
                        .map(InstanceOutline::boxed)
                        .toList());
    }

    /** Away from the equator a degree of longitude is the shorter one. */
    private static List<Place> places(Cities cities) {
        double latitude =
                cities.points().stream().mapToDouble(Cities.Point::y).average().orElse(0);
        double squeeze = cities.geographic() ? StrictMath.cos(Math.toRadians(latitude)) : 1;
        return cities.points().stream()
                .map(point -> new Place(point.x() * squeeze, point.y()))
                .toList();
    }

    /** A trail as the text replay names it: {@code 2-5}, or its component's label. */
    public static String label(ConstructionGraph graph, int trail) {
        Instance instance = graph.instance();
        String head = instance.label(graph.head(trail));
        return graph.tail(trail) == ConstructionGraph.NOWHERE ? head : instance.label(graph.tail(trail)) + "-" + head;
    }

    private static List<Integer> boxed(int[] components) {
        return Arrays.stream(components).boxed().toList();
    }
}
