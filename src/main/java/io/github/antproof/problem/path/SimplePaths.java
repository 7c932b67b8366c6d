package io.github.antproof.problem.path;

import io.github.antproof.problem.SequenceVisitor;

/**
 * Lists the paths to a target that repeat no vertex. A vertex from which the search found nothing stays blocked for as
 * long as the path that hemmed it in, so the work between two paths is polynomial however many dead ends there are.
 */
final class SimplePaths {
    private static final long MOST_STEPS = 200_000_000;

    private SimplePaths() {}

    /** False if there are more than {@code limit}, or too many to search. */
    static boolean enumerate(Digraph graph, int[] sources, int target, long limit, SequenceVisitor visitor) {
        int[] path = new int[graph.vertices()];
        int[] nextArc = new int[path.length];
        long[] foundBefore = new long[path.length];
        boolean[] blocked = new boolean[path.length];
        int[] blockedInOrder = new int[path.length];
        int blockedCount = 0;
        long found = 0;
        long steps = 0;
        for (int source : sources) {
            int length = 0;
            int entering = source;
            while (entering >= 0 || length > 0) {
                if (entering == target) {
                    path[length] = target;
                    steps += length;
                    if (++found > limit || steps > MOST_STEPS) {
                        return false;
                    }
                    visitor.visit(path, length + 1);
                } else if (entering >= 0 && !blocked[entering]) {
                    blocked[entering] = true;
                    blockedInOrder[blockedCount++] = entering;
                    nextArc[length] = 0;
                    foundBefore[length] = found;
                    path[length++] = entering;
                }
                entering = -1;
                if (length == 0) {
                    break;
                }
                int last = path[length - 1];
                steps++;
                if (nextArc[length - 1] < graph.heads[last].length) {
                    entering = graph.heads[last][nextArc[length - 1]++];
                } else if (found > foundBefore[--length]) {
                    while (blocked[last]) {
                        blocked[blockedInOrder[--blockedCount]] = false;
                    }
                }
            }
        }
        return true;
    }
}
