package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;

/** The tuned kernel for bit strings: the same draws as {@link SequenceKernel}, with no call and no branch in a step. */
final class BitKernel implements Kernel {
    private final Weights weights;
    private final Choice choice;

    BitKernel(Setup setup, Weights weights) {
        this.weights = weights;
        choice = new Choice(setup.graph());
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        double[] weight = weights.weight;
        for (int ant = 0; ant < ants.length; ant++) {
            long stream = Streams.at(iterationKey, ant);
            int[] bits = ants[ant].sequence;
            for (int position = 0; position < bits.length; position++) {
                double uniform = Streams.uniform(stream, position);
                double zero = weight[2 * position];
                double total = zero + weight[2 * position + 1];
                long margin = Double.doubleToRawLongBits(zero) - Double.doubleToRawLongBits(uniform * total) - 1;
                int bit = total >= Weights.SAFE_TOTAL
                        ? (int) (margin >>> 63)
                        : choice.spin(weights, choice.open(bits, position), uniform);
                bits[position] = 2 * position + bit;
            }
            ants[ant].finish(bits.length);
        }
    }
}
