package io.github.antproof.colony.run;

import io.github.antproof.problem.qap.QuadraticAssignment;

/** The tuned kernel for the QAP, with a wheel for each facility. */
final class AssignmentKernel implements Kernel {
    private final int size;
    private final Wheels wheels;
    private final AssignmentCosts costs;
    private final int[] locations;

    AssignmentKernel(QuadraticAssignment problem, Wheels wheels) {
        this.wheels = wheels;
        size = problem.size();
        costs = new AssignmentCosts(problem);
        locations = new int[size];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        wheels.start(iterationKey);
        for (int facility = 0; facility < size - 1; facility++) {
            wheels.spinInOrder(facility);
        }
        for (int ant = 0; ant < ants.length; ant++) {
            wheels.take(ant, size - 1, wheels.last(ant));
            int[] sequence = ants[ant].sequence;
            for (int facility = 0; facility < size; facility++) {
                locations[facility] = wheels.taken[facility * wheels.width + ant];
                sequence[facility] = facility * size + locations[facility];
            }
            ants[ant].finish(size, costs.of(locations));
        }
    }
}
