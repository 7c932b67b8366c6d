package io.github.antproof.problem.tsp;

/** The distance functions of TSPLIB95, under its names. Each gives whole numbers. */
public enum Metric {
    EUC_2D(2),
    EUC_3D(3),
    MAN_2D(2),
    MAN_3D(3),
    MAX_2D(2),
    MAX_3D(3),
    CEIL_2D(2),
    ATT(2),
    GEO(2);

    /** The published optima rest on this short π. */
    private static final double TSPLIB_PI = 3.141592;

    private static final double EARTH_RADIUS_KM = 6378.388;

    private final int dimensions;

    Metric(int dimensions) {
        this.dimensions = dimensions;
    }

    /** How many coordinates a point has. */
    public int dimensions() {
        return dimensions;
    }

    double between(double[] one, double[] other) {
        double dx = Math.abs(one[0] - other[0]);
        double dy = Math.abs(one[1] - other[1]);
        double dz = dimensions == 3 ? Math.abs(one[2] - other[2]) : 0;
        return switch (this) {
            case EUC_2D, EUC_3D -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
            case MAN_2D, MAN_3D -> nearest(dx + dy + dz);
            case MAX_2D, MAX_3D -> nearest(Math.max(dx, Math.max(dy, dz)));
            case CEIL_2D -> Math.ceil(Math.sqrt(dx * dx + dy * dy));
            case ATT -> Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case GEO -> greatCircle(one, other);
        };
    }

    private static double nearest(double distance) {
        return Math.floor(distance + 0.5);
    }

    private static double greatCircle(double[] one, double[] other) {
        double longitudes = StrictMath.cos(radians(one[1]) - radians(other[1]));
        double difference = StrictMath.cos(radians(one[0]) - radians(other[0]));
        double sum = StrictMath.cos(radians(one[0]) + radians(other[0]));
        double cosine = 0.5 * ((1 + longitudes) * difference - (1 - longitudes) * sum);
        return Math.floor(EARTH_RADIUS_KM * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** From DDD.MM. The degrees are truncated: rounding them, as the specification prints, misses the optima. */
    private static double radians(double degreesAndMinutes) {
        double degrees = (double) (long) degreesAndMinutes;
        return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }
}
