package io.github.antproof.engine.skip;

import io.github.antproof.problem.Problem;
import io.github.antproof.problem.TrailsOn;

/** A user's problem with dead ends, ties, a heuristic and six sequences to a solution: three numbers in any order. */
public final class Triples implements Problem {
    @Override
    public int components() {
        return 8;
    }

    @Override
    public int maxLength() {
        return 3;
    }

    @Override
    public TrailsOn trailsOn() {
        return TrailsOn.COMPONENTS;
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        boolean deadEnd = length == 2 && sequence[0] == sequence[1] + 1;
        int count = 0;
        for (int next = 0; next < components() && !deadEnd; next++) {
            if ((length < 1 || next != sequence[0]) && (length < 2 || next != sequence[1])) {
                out[count++] = next;
            }
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length == maxLength();
    }

    @Override
    public double cost(int[] sequence, int length) {
        return 1 + Math.abs(41 - sequence[0] * sequence[0] - sequence[1] * sequence[1] - sequence[2] * sequence[2]);
    }

    @Override
    public double heuristic(int from, int to) {
        return 1 + to % 3;
    }
}
