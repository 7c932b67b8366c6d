package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tuned kernel for bit strings. The leading bits of a draw are compared with each position's chance of a 0, as a whole
 * number. Each is within 1 of its true value, so only a draw within 2 of the chance has to be made in doubles.
 */
final class BitKernel implements Kernel {
    private static final int MARGIN = 2;
    private static final double WHOLE = 1L << Streams.LEADING_BITS;
    /** With fewer, the chances cost more to compute than they save. */
    private static final int FEWEST_ANTS = 3;

    private static final int FEWEST_BITS = 32;

    private final Weights weights;
    private final Choice choice;
    private final boolean inWholeNumbers;
    private final int[] chanceOfZero;
    private final int[] draws;
    /** The component that sets each position to 0. */
    private final int[] zeros;
    /** Negative at a position where some ant's draw was too near its boundary. */
    private final int[] unsure;

    /** Whether some position's weights are too small for their ratio to be trusted. */
    private boolean underflow;

    BitKernel(Setup setup, Weights weights) {
        this.weights = weights;
        choice = new Choice(setup.graph());
        int bits = setup.instance().maxLength();
        inWholeNumbers = bits >= FEWEST_BITS && setup.ants() >= FEWEST_ANTS;
        chanceOfZero = new int[bits];
        draws = new int[bits];
        unsure = new int[bits];
        zeros = IntStream.range(0, bits).map(position -> 2 * position).toArray();
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        if (inWholeNumbers) {
            refreshChances();
            if (!underflow && drawSurely(iterationKey, ants)) {
                return;
            }
        }
        for (int ant = 0; ant < ants.length; ant++) {
            drawInDoubles(ants[ant].sequence, Streams.at(iterationKey, ant));
            ants[ant].finish(draws.length);
        }
    }

    private void drawInDoubles(int[] bits, long stream) {
        double[] weight = weights.weight;
        for (int position = 0; position < bits.length; position++) {
            double uniform = Streams.uniform(stream, position);
            double zero = weight[2 * position];
            double total = zero + weight[2 * position + 1];
            int bit = total >= Weights.SAFE_TOTAL
                    ? (int) (RunningSums.atMost(zero, uniform * total) & 1)
                    : choice.spin(weights, choice.open(bits, position), uniform);
            bits[position] = 2 * position + bit;
        }
    }

    private void refreshChances() {
        if (underflow || weights.changes() > chanceOfZero.length) {
            underflow = false;
            for (int position = 0; position < chanceOfZero.length; position++) {
                refresh(position);
            }
        } else {
            for (int change = 0; change < weights.changes(); change++) {
                refresh(weights.changed(change) / 2);
            }
        }
    }

    private void refresh(int position) {
        double zero = weights.weight[2 * position];
        double total = zero + weights.weight[2 * position + 1];
        underflow |= total < Weights.SAFE_TOTAL;
        chanceOfZero[position] = (int) (zero / total * WHOLE);
    }

    /** Says whether every draw was clear of its boundary. */
    private boolean drawSurely(long iterationKey, Walk[] ants) {
        for (int ant = 0; ant < ants.length; ant++) {
            Streams.fillLeadingBits(Streams.at(iterationKey, ant), draws);
            compare(ants[ant].sequence);
            ants[ant].finish(draws.length);
        }
        int any = 0;
        for (int mark : unsure) {
            any |= mark;
        }
        Arrays.fill(unsure, 0);
        return any >= 0;
    }

    /** The JIT makes vector code of this loop. An overflow can only make a draw count as unsure. */
    private void compare(int[] bits) {
        for (int position = 0; position < bits.length; position++) {
            int lead = chanceOfZero[position] - draws[position];
            unsure[position] |= (lead + MARGIN) ^ (lead - MARGIN);
            bits[position] = zeros[position] + (lead >>> 31);
        }
    }
}
