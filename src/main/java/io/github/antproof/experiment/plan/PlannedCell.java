package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.probes.Probes;
import io.github.antproof.format.Route;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A cell with its place in the experiment, and all that is asked of it.
 *
 * @param number from 1
 * @param runs 0 for the exact engine
 * @param filing where a journal holds its work
 */
public record PlannedCell(int number, Written written, Cell cell, long runs, Asked asked, Filing filing) {
    /** The length of a journal key. */
    public static final int KEY_BYTES = 16;

    /**
     * Where the cell's study stands, and the values that the tables show as the user wrote them.
     *
     * @param settings the values that set it apart within its study, by key
     * @param words its keys {@code title}, {@code question}, {@code lead} and {@code compare}, where they are set
     */
    public record Written(
            String place,
            String study,
            Map<String, String> settings,
            Map<String, String> words,
            String problem,
            Family family,
            String initial,
            Route route,
            long seed) {
        public String algorithm() {
            return family.name();
        }
    }

    /** What the tables are to say of its runs. */
    public record Asked(
            List<Long> checkpoints,
            double confidence,
            List<Double> quantiles,
            boolean bestSoFar,
            List<Claim> claims,
            Map<String, Verdict> expected) {}

    /** Where the cell's runs are stored; earlier revisions of the algorithm stored theirs under the retired keys. */
    public record Filing(String runsKey, List<String> retiredKeys, Optional<ExactRequest> exact) {}

    /** An exact curve that is to be computed at these times, and its key in a journal. */
    public record ExactRequest(String key, List<Long> times, long maxStates) {}

    public Setup setup() {
        return cell.setup();
    }

    public String study() {
        return written.study;
    }

    /** Its settings in a line, such as {@code rho=0.1 ants=5}. */
    public String label() {
        return written.settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(" "));
    }

    /** Cells of one group and problem are compared. */
    public String group() {
        return written.words.getOrDefault("compare", study());
    }

    public boolean usesUserCode() {
        return usesUserCode(setup());
    }

    static boolean usesUserCode(Setup setup) {
        return setup.algorithm().has(Trait.USERS_RULE)
                || setup.instance().kind().equals("user");
    }

    public List<Long> checkpoints() {
        return asked.checkpoints;
    }

    public double confidence() {
        return asked.confidence;
    }

    public List<Claim> claims() {
        return asked.claims;
    }

    public Map<String, Verdict> expected() {
        return asked.expected;
    }

    public String runsKey() {
        return filing.runsKey;
    }

    public List<String> retiredKeys() {
        return filing.retiredKeys;
    }

    public Optional<ExactRequest> exact() {
        return filing.exact;
    }

    PlannedCell watchedBy(Collection<ProbeKind> probes) {
        return new PlannedCell(number, written, cell.watchedBy(Probes.at(cell.depth(), probes)), runs, asked, filing);
    }
}
