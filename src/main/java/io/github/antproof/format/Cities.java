package io.github.antproof.format;

import java.util.Arrays;
import java.util.List;

/**
 * What a drawing of a tour needs and the instance does not. Both lists are in the order of the components.
 *
 * @param names the user's own; empty if the file has none
 * @param points empty if the file has no coordinates. Points in space are seen from above
 * @param geographic whether x is a longitude and y a latitude, in decimal degrees
 */
public record Cities(List<String> names, List<Point> points, boolean geographic) {
    public static final Cities UNKNOWN = named(List.of());

    /** A place in the plane; y grows upwards. */
    public record Point(double x, double y) {}

    static Cities named(List<String> names) {
        return new Cities(names, List.of(), false);
    }

    static Cities at(double[][] coordinates) {
        return new Cities(
                List.of(),
                Arrays.stream(coordinates)
                        .map(point -> new Point(point[0], point[1]))
                        .toList(),
                false);
    }

    Cities onTheGlobe() {
        return new Cities(names, points, true);
    }

    Cities withNames(List<String> newNames) {
        return new Cities(newNames, points, geographic);
    }
}
