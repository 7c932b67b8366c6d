package io.github.antproof.problem.tsp;

import io.github.antproof.problem.common.Fingerprint;

/** The distances between cities, in whole units whose sum over any tour is exact. */
interface Distances {
    int cities();

    /** 0 on the diagonal. */
    double units(int from, int to);

    double unitsPerCost();

    void describe(Fingerprint content);
}
