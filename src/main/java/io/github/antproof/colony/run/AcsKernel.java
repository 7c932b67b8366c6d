package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;

/** Ant Colony System on any problem: ants move in lock step, and each move is followed at once by its local update. */
final class AcsKernel implements Kernel {
    private static final int DONE = -1;

    private final Instance instance;
    private final ConstructionGraph graph;
    private final AcsMoves moves;
    private final int[] lengths;

    AcsKernel(Setup setup, AcsMoves moves) {
        this.moves = moves;
        instance = setup.instance();
        graph = setup.graph();
        lengths = new int[setup.ants()];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        moves.refreshAll();
        for (int ant = 0; ant < ants.length; ant++) {
            lengths[ant] = moves.choice.begin(ants[ant].sequence, Streams.at(iterationKey, ant));
        }
        for (int walking = ants.length; walking > 0; ) {
            for (int ant = 0; ant < ants.length; ant++) {
                if (lengths[ant] != DONE) {
                    lengths[ant] = step(ants[ant], lengths[ant], Streams.at(iterationKey, ant));
                    walking -= lengths[ant] == DONE ? 1 : 0;
                }
            }
        }
    }

    /** Makes one move, which may be the closing one, and returns the new length. */
    private int step(Walk ant, int length, long stream) {
        int[] sequence = ant.sequence;
        if (instance.isSolution(sequence, length)) {
            if (graph.closes(length)) {
                moves.cross(graph.trail(sequence[length - 1], sequence[0]));
            }
            ant.finish(length);
            return DONE;
        }
        Choice choice = moves.choice;
        int count = choice.open(sequence, length);
        if (count == 0) {
            ant.drop(length);
            return DONE;
        }
        moves.audit.faced(choice, count);
        int option = moves.choose(count, stream, length);
        sequence[length] = choice.components[option];
        moves.cross(choice.trails[option]);
        return length + 1;
    }
}
