package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.problem.common.Hashes;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The hashes that tie a cell to its random streams and to its records in a journal.
 *
 * @param behaviour all that the colony's behaviour depends on. The horizon, the number of runs and what is measured
 *     are left out, so changing them extends the same runs
 * @param code the fingerprint of the user's classes; empty if the cell has none
 */
record CellKeys(String behaviour, String code) {
    private static final int JOURNAL_KEY_DIGITS = 2 * PlannedCell.KEY_BYTES;

    /** The same with the key {@code tau_max}. */
    CellKeys capped(double cap) {
        return new CellKeys(behaviour + " tau_max=" + Numbers.text(cap), code);
    }

    static CellKeys of(long seed, String algorithm, Setup setup, String code) {
        StringJoiner text = new StringJoiner(" ");
        text.add(Long.toString(seed))
                .add(setup.instance().fingerprint())
                .add(algorithm.replaceFirst("^" + UserCode.PREFIX, ""));
        DoubleStream.of(
                        setup.ants(),
                        setup.rho(),
                        setup.alpha(),
                        setup.beta(),
                        setup.reward().q(),
                        setup.reward().shift(),
                        setup.tauMin(),
                        setup.fixedStart().orElse(0))
                .forEach(value -> text.add(Numbers.text(value)));
        text.add(setup.reward().constant() + " " + setup.replaceTies() + " " + setup.localSearch());
        text.add(setup.initial().map(first -> Arrays.toString(first.sequence())).orElse("random"));
        new TreeMap<>(setup.algorithm().options()).forEach((key, value) -> text.add(key + "=" + Numbers.text(value)));
        return new CellKeys(text.toString(), code);
    }

    long stream() {
        return HexFormat.fromHexDigitsToLong(Hashes.of(behaviour), 0, 16);
    }

    String runs(Cell cell) {
        return runs(cell, cell.setup().algorithm().revision());
    }

    /** The keys of the same runs before each correction of their algorithm. */
    List<String> retired(Cell cell) {
        return IntStream.range(1, cell.setup().algorithm().revision())
                .mapToObj(revision -> runs(cell, revision))
                .toList();
    }

    private String runs(Cell cell, int revision) {
        return key(
                cell, revision, cell.iterations() + " " + cell.toHorizon() + " " + cell.depth() + " " + cell.engine());
    }

    String curve(Cell cell, List<Long> times, long maxStates) {
        return key(cell, cell.setup().algorithm().revision(), "exact " + times + " " + maxStates);
    }

    private String key(Cell cell, int revision, String rest) {
        double rounding = cell.setup().solved().rounding();
        String optimum = Numbers.text(cell.setup().solved().optimum().cost())
                + (rounding > 0 ? " within " + Numbers.text(rounding) : "");
        return Hashes.of(String.join("|", "v" + revision, behaviour, code, optimum, rest))
                .substring(0, JOURNAL_KEY_DIGITS);
    }
}
