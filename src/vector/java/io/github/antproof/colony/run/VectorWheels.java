package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Wheels in floats, with one ant in each lane. The weights of one option on all wheels fit one or two registers, so those
 * that the ants see are a permutation of them. An option that is taken adds 0 to the running sum.
 *
 * <p>The choices are those of doubles. Rounding to floats and up to 15 additions move a running sum by at most 16·2⁻²⁴ of
 * the total, and the target by at most 19·2⁻²⁴ of it. A target that is further than 2⁻¹⁸ of the total from every sum is
 * therefore on the same side of each as in doubles. If any lane's is not, the step is made again by {@link Wheels}.
 *
 * <p>Vectors pass between methods through arrays: one that crossed a call that is not inlined would be allocated.
 */
final class VectorWheels extends Wheels {
    private static final int MOST_IN_LANES = 16;
    static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, VectorShape.preferredShape().vectorBitSize()));

    private static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int HALF = MOST_IN_LANES / 2;
    private static final float MARGIN = 0x1p-18f;
    /** Added to the margin. Underflow loses far less, so weights too small for a float need no test of their own. */
    private static final float LEAST_MARGIN = 0x1p-100f;
    /** What idle lanes draw: an irrational share, which seldom meets a boundary. */
    private static final int IDLE_DRAW = (int) (Streams.GAMMA >>> (Long.SIZE - Streams.LEADING_BITS));

    private final double scale;
    /** The bits of the weight of each option on each wheel, at option·16 + wheel. */
    private final int[] columns = new int[MOST_IN_LANES * MOST_IN_LANES];
    /** Where in the columns each trail stands, twice; the same place if it is on one wheel only. */
    private final int[] places;

    private final int[] draws;
    /** The running sums of one vector of ants; those past the options are infinite. */
    private final float[] sums = new float[MOST_IN_LANES * LANES];

    VectorWheels(Weights weights, int[] trails, int ants) {
        super(weights, trails, ants);
        scale = 1 / weights.usualTop();
        places = new int[2 * weights.weight.length];
        boolean[] placed = new boolean[weights.weight.length];
        for (int pair = 0; pair < trails.length; pair++) {
            int wheel = pair / options;
            int option = pair % options;
            int trail = trails[pair];
            // A tour has fewer trails than pairs, and none on the diagonal.
            if (wheel != option || weights.weight.length == trails.length) {
                places[2 * trail + 1] = option * MOST_IN_LANES + wheel;
                places[2 * trail] = placed[trail] ? places[2 * trail] : places[2 * trail + 1];
                placed[trail] = true;
            }
        }
        // The weights may be up to date already, if scalar wheels have begun the run.
        fillColumns();
        draws = new int[options * width];
        Arrays.fill(draws, IDLE_DRAW);
        Arrays.fill(sums, Float.POSITIVE_INFINITY);
    }

    @Override
    void start(long iterationKey) {
        super.start(iterationKey);
        Arrays.fill(open, ants, width, everyOption());
        for (int step = 0; step < options - 1; step++) {
            draw(step);
        }
        if (weights.changes() > 0) {
            fillColumns();
        }
    }

    private void fillColumns() {
        double[] weight = weights.weight;
        for (int trail = 0; trail < weight.length; trail++) {
            int bits = Float.floatToRawIntBits((float) (weight[trail] * scale));
            columns[places[2 * trail]] = bits;
            columns[places[2 * trail + 1]] = bits;
        }
    }

    /** AVX2 cannot multiply longs in lanes, and its way round is slower than this. */
    private void draw(int step) {
        long stride = Streams.stride(step);
        for (int ant = 0; ant < ants; ant++) {
            draws[step * width + ant] = Streams.leadingBits(streams[ant] + stride);
        }
    }

    @Override
    void spinInOrder(int step) {
        for (int first = 0; first < ants; first += LANES) {
            sumOneWheel(step, first);
            if (!choose(step, first)) {
                for (int ant = first; ant < Math.min(ants, first + LANES); ant++) {
                    spin(ant, step, step);
                }
            }
        }
    }

    @Override
    void spinFromLast(int step) {
        for (int first = 0; first < ants; first += LANES) {
            if (options <= LANES) {
                sumInOneRegister(step, first);
            } else {
                sumInTwoRegisters(step, first);
            }
            if (!choose(step, first)) {
                for (int ant = first; ant < Math.min(ants, first + LANES); ant++) {
                    spin(ant, step, taken[(step - 1) * width + ant]);
                }
            }
        }
    }

    private void sumOneWheel(int wheel, int first) {
        IntVector among = IntVector.fromArray(INTS, open, first);
        FloatVector total = FloatVector.zero(FLOATS);
        for (int option = 0; option < options; option++) {
            total = total.add(among.and(1)
                    .neg()
                    .and(columns[option * MOST_IN_LANES + wheel])
                    .reinterpretAsFloats());
            total.intoArray(sums, option * LANES);
            among = among.lanewise(VectorOperators.LSHR, 1);
        }
    }

    private void sumInOneRegister(int step, int first) {
        VectorShuffle<Integer> here =
                IntVector.fromArray(INTS, taken, (step - 1) * width + first).toShuffle();
        IntVector among = IntVector.fromArray(INTS, open, first);
        FloatVector total = FloatVector.zero(FLOATS);
        // With a constant count the JIT unrolls the loop; options that do not exist add 0.
        for (int option = 0; option < LANES; option++) {
            IntVector weight =
                    IntVector.fromArray(INTS, columns, option * MOST_IN_LANES).rearrange(here);
            IntVector isOpen = among.lanewise(VectorOperators.LSHL, 31 - option).lanewise(VectorOperators.ASHR, 31);
            total = total.add(weight.and(isOpen).reinterpretAsFloats());
            total.intoArray(sums, option * LANES);
        }
    }

    private void sumInTwoRegisters(int step, int first) {
        IntVector at = IntVector.fromArray(INTS, taken, (step - 1) * width + first);
        VectorShuffle<Integer> here = at.and(LANES - 1).toShuffle();
        VectorMask<Integer> inUpper = at.compare(VectorOperators.GT, LANES - 1);
        IntVector among = IntVector.fromArray(INTS, open, first);
        FloatVector total = FloatVector.zero(FLOATS);
        for (int option = 0; option < options; option++) {
            IntVector lower =
                    IntVector.fromArray(INTS, columns, option * MOST_IN_LANES).rearrange(here);
            IntVector upper = IntVector.fromArray(INTS, columns, option * MOST_IN_LANES + LANES)
                    .rearrange(here);
            total = total.add(
                    lower.blend(upper, inUpper).and(among.and(1).neg()).reinterpretAsFloats());
            total.intoArray(sums, option * LANES);
            among = among.lanewise(VectorOperators.LSHR, 1);
        }
    }

    /** A binary search in every lane, which meets the two sums next to the target. Says whether all lanes were sure. */
    private boolean choose(int step, int first) {
        FloatVector total = FloatVector.fromArray(FLOATS, sums, (options - 1) * LANES);
        FloatVector target = total.mul(((FloatVector)
                        IntVector.fromArray(INTS, draws, step * width + first).convert(VectorOperators.I2F, 0))
                .mul(1f / (1L << Streams.LEADING_BITS)));
        FloatVector margin = total.mul(MARGIN).add(LEAST_MARGIN);
        VectorMask<Float> sure = total.sub(target).compare(VectorOperators.GT, margin);
        FloatVector option = FloatVector.zero(FLOATS);
        if (options > HALF) {
            FloatVector middle = FloatVector.fromArray(FLOATS, sums, (HALF - 1) * LANES);
            VectorMask<Float> past = middle.lt(target);
            sure = sure.and(middle.sub(target).abs().compare(VectorOperators.GT, margin));
            option = option.blend(HALF, past);
            for (int sum = 0; sum < HALF - 1; sum++) {
                FloatVector.fromArray(FLOATS, sums, sum * LANES)
                        .blend(FloatVector.fromArray(FLOATS, sums, (HALF + sum) * LANES), past)
                        .intoArray(sums, sum * LANES);
            }
        }
        FloatVector middle = FloatVector.fromArray(FLOATS, sums, 3 * LANES);
        VectorMask<Float> past = middle.lt(target);
        sure = sure.and(middle.sub(target).abs().compare(VectorOperators.GT, margin));
        option = option.blend(option.add(4), past);
        FloatVector below =
                FloatVector.fromArray(FLOATS, sums, 0).blend(FloatVector.fromArray(FLOATS, sums, 4 * LANES), past);
        FloatVector above = FloatVector.fromArray(FLOATS, sums, 2 * LANES)
                .blend(FloatVector.fromArray(FLOATS, sums, 6 * LANES), past);
        middle = FloatVector.fromArray(FLOATS, sums, LANES).blend(FloatVector.fromArray(FLOATS, sums, 5 * LANES), past);
        past = middle.lt(target);
        sure = sure.and(middle.sub(target).abs().compare(VectorOperators.GT, margin));
        option = option.blend(option.add(2), past);
        middle = below.blend(above, past);
        sure = sure.and(middle.sub(target).abs().compare(VectorOperators.GT, margin));
        // Beside 2²³ the last bit of a float is worth 1.
        IntVector chosen = option.blend(option.add(1), middle.lt(target))
                .add(0x1p23f)
                .reinterpretAsInts()
                .and(MOST_IN_LANES - 1);
        chosen.intoArray(taken, step * width + first);
        if (!sure.allTrue()) {
            return false;
        }
        IntVector.fromArray(INTS, open, first)
                .lanewise(VectorOperators.XOR, IntVector.broadcast(INTS, 1).lanewise(VectorOperators.LSHL, chosen))
                .intoArray(open, first);
        return true;
    }
}
