package io.github.antproof.guard;

import io.github.antproof.problem.Problem;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;

/** A user's problem as release 1 took it: three of seven numbers, whose squares should sum to 35. */
public final class Subsets implements Problem {
    @Override
    public int components() {
        return 7;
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
        int count = 0;
        for (int next = length == 0 ? 0 : sequence[length - 1] + 1; next < components(); next++) {
            out[count++] = next;
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length == maxLength();
    }

    @Override
    public double cost(int[] sequence, int length) {
        return 1
                + Math.abs(
                        35 - Arrays.stream(sequence, 0, length).map(n -> n * n).sum());
    }
}
