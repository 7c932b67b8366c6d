package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;

/** The tuned kernel for tours of up to 16 cities, with a wheel for each city. */
final class TourKernel implements Kernel {
    /** Part of the definition of a run: larger tours spend their draws differently, in {@link LargeTourKernel}. */
    static final int MOST_CITIES = 16;

    private final TourTables tables;
    private final int cities;
    private final Wheels wheels;

    TourKernel(TourTables tables, Wheels wheels) {
        this.tables = tables;
        this.wheels = wheels;
        cities = tables.cities;
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        wheels.start(iterationKey);
        for (int ant = 0; ant < ants.length; ant++) {
            wheels.take(ant, 0, Streams.below(wheels.streams[ant], 0, cities));
        }
        for (int step = 1; step < cities - 1; step++) {
            wheels.spinFromLast(step);
        }
        for (int ant = 0; ant < ants.length; ant++) {
            finish(ant, ants[ant]);
        }
    }

    private void finish(int ant, Walk walk) {
        int[] tour = walk.sequence;
        int[] taken = wheels.taken;
        int last = wheels.last(ant);
        int from = last;
        double units = 0;
        int step = 0;
        for (int at = ant; step < cities - 1; at += wheels.width) {
            int to = taken[at];
            tour[step++] = to;
            units += tables.units(from, to);
            from = to;
        }
        tour[step] = last;
        walk.finish(cities, tables.costOf(units + tables.units(from, last)));
    }
}
