package io.github.antproof.experiment;

import io.github.antproof.experiment.run.JudgedCell;

/** Lets tests look behind the API's results. */
public final class ApiResults {
    private ApiResults() {}

    public static JudgedCell judged(CellResult result) {
        return ((JudgedResult) result).judged();
    }
}
