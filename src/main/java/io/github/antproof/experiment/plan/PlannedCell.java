package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.format.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A cell with its place in the experiment, and all that is asked of it.
 *
 * @param number from 1
 * @param runs 0 for the exact engine
 * @param group cells of one group and problem are compared
 * @param runsKey under which a journal holds its runs
 */
public record PlannedCell(
        int number,
        String study,
        String label,
        String group,
        Written written,
        Cell cell,
        long runs,
        List<Long> checkpoints,
        double confidence,
        List<Claim> claims,
        Map<String, Verdict> expected,
        String runsKey,
        Optional<ExactRequest> exact) {

    /** The length of a journal key. */
    public static final int KEY_BYTES = 16;

    /** Values that the tables show as the user wrote them, and where the study stands. */
    public record Written(String place, String problem, String algorithm, String initial, Route route, long seed) {}

    /** An exact curve that is to be computed at these times, and its key in a journal. */
    public record ExactRequest(String key, List<Long> times, long maxStates) {}

    public Setup setup() {
        return cell.setup();
    }
}
