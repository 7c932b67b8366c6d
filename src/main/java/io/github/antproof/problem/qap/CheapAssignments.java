package io.github.antproof.problem.qap;

import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.common.Once;

/** Lists assignments by branch and bound, placing the busiest facility first. Sets of locations are bit masks. */
final class CheapAssignments implements BoundedSearch {
    private final int size;
    private final int[] order;
    private final double unitsPerCost;
    private final Once<AssignmentBound> bounds;
    private final int[] sequence;

    CheapAssignments(long[][] flows, long[][] distances, double unitsPerCost) {
        this.unitsPerCost = unitsPerCost;
        size = flows.length;
        order = AssignmentSearch.busiestFirst(flows);
        bounds = new Once<>(() -> new AssignmentBound(AssignmentSearch.reordered(flows, order), distances));
        sequence = new int[size];
    }

    @Override
    public void search(Sieve sieve) {
        place(sieve, bounds.get(), 0, (1 << size) - 1, 0);
    }

    private void place(Sieve sieve, AssignmentBound bound, int depth, int free, long units) {
        if (depth == size) {
            sieve.offer(sequence, size, (double) units / unitsPerCost);
            return;
        }
        if (sieve.rulesOut((double) (units + bound.ofTheRest(depth, free)) / unitsPerCost)) {
            return;
        }
        for (int rest = free; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            int left = free & ~(1 << location);
            sequence[order[depth]] = order[depth] * size + location;
            place(sieve, bound, depth + 1, left, units + bound.place(depth, location, left));
        }
    }
}
