package io.github.antproof.engine.skip;

/** The chance that one ant builds a given solution, on fixed trails. For one thread. */
interface SolutionChance {
    double of(int[] sequence, int length);
}
