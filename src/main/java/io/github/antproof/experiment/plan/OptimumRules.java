package io.github.antproof.experiment.plan;

/** How the key {@code optimum} is understood. A stored folder is planned by the rules that it was made under. */
public enum OptimumRules {
    /** A list of optima is crossed with a list of problems, and every optimum is exact. */
    RELEASE_1,
    /** The lists are paired, and a decimal optimum stands for every cost that rounds to it. */
    PAIRED
}
