package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.Instance;

/** The tuned kernel for any problem: weights are computed once an iteration, and nothing is allocated. */
final class SequenceKernel implements Kernel {
    private final Instance instance;
    private final Weights weights;
    private final Choice choice;

    SequenceKernel(Setup setup, Weights weights) {
        this.weights = weights;
        instance = setup.instance();
        choice = new Choice(setup.graph());
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        for (int ant = 0; ant < ants.length; ant++) {
            walk(Streams.at(iterationKey, ant), ants[ant]);
        }
    }

    private void walk(long stream, Walk ant) {
        int[] sequence = ant.sequence;
        int length = choice.begin(sequence, stream);
        for (; !instance.isSolution(sequence, length); length++) {
            int count = choice.open(sequence, length);
            if (count == 0) {
                ant.drop(length);
                return;
            }
            sequence[length] = choice.components[choice.spin(weights, count, Streams.uniform(stream, length))];
        }
        ant.finish(length);
    }
}
