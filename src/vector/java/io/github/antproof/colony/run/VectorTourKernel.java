package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;
import java.util.Arrays;
import java.util.function.LongConsumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tours with one ant in each lane. A column of the weight matrix fits one or two registers, so the weights from every
 * ant's city to city j are one permutation of it. A visited city adds 0 to the running sum, which leaves the sums, and
 * so the choices, those of {@link TourKernel}.
 *
 * <p>Vectors pass between methods through arrays: one that crossed a call that is not inlined would be allocated.
 */
final class VectorTourKernel implements Kernel {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int LANES = LONGS.length();

    static final int MOST_CITIES = 2 * LANES;

    private final TourKernel scalar;
    private final TourTables tables;
    private final int cities;
    /** The ants, rounded up to whole vectors. */
    private final int width;

    private final int height;
    /** The bits of the weight from city i to city j, at j·height + i. */
    private final long[] columns;

    /** Where in the columns each trail stands; the same place twice if it is directed. */
    private final int[] forward;

    private final int[] backward;
    private final long[] antOffsets;
    private final long[] streams;
    private final double[] uniforms;
    /** For each ant, a bit for each city that it has yet to visit. */
    private final long[] open;
    /** The city of each ant at each step, at step·width + ant. */
    private final long[] walks;

    private final long[] sums;

    /**
     * Three of them at one call site keep the JIT from inlining any. Compiled as one method they can pass its size limit,
     * and then every vector is allocated.
     */
    private final LongConsumer[] stages;

    VectorTourKernel(TourKernel scalar, int ants) {
        this.scalar = scalar;
        tables = scalar.tables;
        cities = tables.cities;
        width = LONGS.loopBound(ants + LANES - 1);
        height = cities <= LANES ? LANES : 2 * LANES;
        columns = new long[height * height];
        forward = new int[scalar.weights.weight.length];
        backward = new int[forward.length];
        for (int pair = 0; pair < cities * cities; pair++) {
            int from = pair / cities;
            int to = pair % cities;
            if (from != to) {
                int trail = tables.trail[pair];
                backward[trail] = to * height + from;
                // The first place is never 0, which is on the diagonal.
                forward[trail] = forward[trail] == 0 ? backward[trail] : forward[trail];
            }
        }
        antOffsets = new long[width];
        Arrays.setAll(antOffsets, ant -> (ant + 1) * Streams.GAMMA);
        streams = new long[width];
        uniforms = new double[cities * width];
        open = new long[width];
        walks = new long[cities * width];
        sums = new long[height * LANES];
        stages = new LongConsumer[] {
            this::draw, key -> start(ants), height == LANES ? key -> walkInOneRegister() : key -> walkInTwoRegisters()
        };
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        scalar.weights.refresh();
        if (!fillColumns()) {
            // Some choice may need rescaling, which lanes cannot do apart.
            scalar.construct(iterationKey, ants);
            return;
        }
        for (LongConsumer stage : stages) {
            stage.accept(iterationKey);
        }
        for (int ant = 0; ant < ants.length; ant++) {
            unpack(ant, ants[ant]);
        }
    }

    private void draw(long iterationKey) {
        for (int first = 0; first < width; first += LANES) {
            draw(iterationKey, first);
        }
    }

    private void start(int ants) {
        for (int ant = 0; ant < ants; ant++) {
            int start = (int) (uniforms[ant] * cities);
            walks[ant] = start;
            open[ant] = ((1L << cities) - 1) ^ (1L << start);
        }
    }

    private void walkInOneRegister() {
        for (int step = 1; step < cities - 1; step++) {
            for (int first = 0; first < width; first += LANES) {
                moveInOneRegister(step, first);
            }
        }
    }

    private void walkInTwoRegisters() {
        for (int step = 1; step < cities - 1; step++) {
            for (int first = 0; first < width; first += LANES) {
                moveInTwoRegisters(step, first);
            }
        }
    }

    /** Says whether every weight is safely in range. */
    private boolean fillColumns() {
        double[] weight = scalar.weights.weight;
        long safe = Double.doubleToRawLongBits(Weights.SAFE_TOTAL);
        long shortfall = 0;
        for (int trail = 0; trail < weight.length; trail++) {
            long bits = Double.doubleToRawLongBits(weight[trail]);
            columns[forward[trail]] = bits;
            columns[backward[trail]] = bits;
            shortfall |= bits - safe;
        }
        return shortfall >= 0;
    }

    /** {@link Streams#at} and {@link Streams#uniform}, for every step of one vector of ants. */
    private void draw(long iterationKey, int first) {
        LongVector keys = LongVector.fromArray(LONGS, antOffsets, first).add(iterationKey);
        keys = keys.lanewise(VectorOperators.XOR, keys.lanewise(VectorOperators.LSHR, 30))
                .mul(Streams.MIX_1);
        keys = keys.lanewise(VectorOperators.XOR, keys.lanewise(VectorOperators.LSHR, 27))
                .mul(Streams.MIX_2);
        keys.lanewise(VectorOperators.XOR, keys.lanewise(VectorOperators.LSHR, 31))
                .intoArray(streams, first);
        for (int step = 0; step < cities - 1; step++) {
            LongVector z = LongVector.fromArray(LONGS, streams, first).add((step + 1) * Streams.GAMMA);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 30))
                    .mul(Streams.MIX_1);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 27))
                    .mul(Streams.MIX_2);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 31));
            z.lanewise(VectorOperators.LSHR, 12)
                    .or(Streams.BITS_OF_ONE)
                    .reinterpretAsDoubles()
                    .sub(1)
                    .intoArray(uniforms, step * width + first);
        }
    }

    private void moveInOneRegister(int step, int first) {
        VectorShuffle<Long> here =
                LongVector.fromArray(LONGS, walks, (step - 1) * width + first).toShuffle();
        LongVector unvisited = LongVector.fromArray(LONGS, open, first);
        DoubleVector total = DoubleVector.zero(DoubleVector.SPECIES_PREFERRED);
        // With a constant count the JIT unrolls the loop and drops its bounds checks; cities that do not exist add 0.
        for (int city = 0; city < LANES; city++) {
            LongVector weight =
                    LongVector.fromArray(LONGS, columns, city * LANES).rearrange(here);
            total = total.add(weight.and(unvisited.and(1).neg()).reinterpretAsDoubles());
            total.reinterpretAsLongs().intoArray(sums, city * LANES);
            unvisited = unvisited.lanewise(VectorOperators.LSHR, 1);
        }
        choose(step, first, LANES);
    }

    private void moveInTwoRegisters(int step, int first) {
        LongVector at = LongVector.fromArray(LONGS, walks, (step - 1) * width + first);
        VectorShuffle<Long> here = at.and(LANES - 1).toShuffle();
        LongVector inUpper = at.lanewise(VectorOperators.LSHR, Integer.numberOfTrailingZeros(LANES))
                .neg();
        LongVector unvisited = LongVector.fromArray(LONGS, open, first);
        DoubleVector total = DoubleVector.zero(DoubleVector.SPECIES_PREFERRED);
        for (int city = 0; city < cities; city++) {
            LongVector lower =
                    LongVector.fromArray(LONGS, columns, 2 * city * LANES).rearrange(here);
            LongVector upper =
                    LongVector.fromArray(LONGS, columns, (2 * city + 1) * LANES).rearrange(here);
            LongVector weight = lower.lanewise(
                    VectorOperators.XOR,
                    lower.lanewise(VectorOperators.XOR, upper).and(inUpper));
            total = total.add(weight.and(unvisited.and(1).neg()).reinterpretAsDoubles());
            total.reinterpretAsLongs().intoArray(sums, city * LANES);
            unvisited = unvisited.lanewise(VectorOperators.LSHR, 1);
        }
        choose(step, first, cities);
    }

    /** The chosen city's number is the count of running sums that do not exceed the target. */
    private void choose(int step, int first, int summed) {
        LongVector justAbove = LongVector.fromArray(LONGS, sums, (summed - 1) * LANES)
                .reinterpretAsDoubles()
                .mul(DoubleVector.fromArray(DoubleVector.SPECIES_PREFERRED, uniforms, step * width + first))
                .reinterpretAsLongs()
                .add(1);
        LongVector next = LongVector.zero(LONGS);
        for (int city = 0; city < summed - 1; city++) {
            next = next.add(LongVector.fromArray(LONGS, sums, city * LANES)
                    .sub(justAbove)
                    .lanewise(VectorOperators.LSHR, 63));
        }
        next.intoArray(walks, step * width + first);
        LongVector.fromArray(LONGS, open, first)
                .lanewise(VectorOperators.XOR, LongVector.broadcast(LONGS, 1).lanewise(VectorOperators.LSHL, next))
                .intoArray(open, first);
    }

    private void unpack(int ant, Walk walk) {
        int[] tour = walk.sequence;
        int last = Long.numberOfTrailingZeros(open[ant]);
        int from = last;
        double units = 0;
        for (int step = 0; step < cities - 1; step++) {
            int to = (int) walks[step * width + ant];
            tour[step] = to;
            units += tables.units(from, to);
            from = to;
        }
        tour[cities - 1] = last;
        walk.finish(tables.cities, tables.costOf(units + tables.units(from, last)));
    }
}
