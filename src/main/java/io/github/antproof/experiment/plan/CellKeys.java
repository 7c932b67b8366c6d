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

/** The hashes that tie a cell to its random streams and to its records in a journal. */
final class CellKeys {
    private static final int JOURNAL_KEY_DIGITS = 2 * PlannedCell.KEY_BYTES;

    private CellKeys() {}

    /**
     * All that the colony's behaviour depends on. The horizon, the number of runs and what is measured are left out, so
     * changing them extends the same runs.
     */
    static String behaviour(long seed, String algorithm, Setup setup) {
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
        return text.toString();
    }

    static long streamKey(String behaviour) {
        return HexFormat.fromHexDigitsToLong(Hashes.of(behaviour), 0, 16);
    }

    /** @param code the fingerprint of the user's classes, if the cell has any */
    static String runsKey(String behaviour, String code, Cell cell) {
        return key(
                behaviour,
                code,
                cell,
                cell.iterations() + " " + cell.toHorizon() + " " + cell.depth() + " " + cell.engine());
    }

    static String curveKey(String behaviour, String code, Cell cell, List<Long> times, long maxStates) {
        return key(behaviour, code, cell, "exact " + times + " " + maxStates);
    }

    private static String key(String behaviour, String code, Cell cell, String rest) {
        String optimum = Numbers.text(cell.setup().solved().optimum().cost());
        return Hashes.of(String.join("|", "v" + Cell.COMPUTATION_VERSION, behaviour, code, optimum, rest))
                .substring(0, JOURNAL_KEY_DIGITS);
    }
}
