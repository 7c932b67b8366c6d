package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Optional;

/** A table of distances: a square or one triangle, with or without labels. */
final class MatrixReader implements FormatReader {
    private final ProblemTable table;
    private final Optional<CsvSheet> aligned;

    MatrixReader(ProblemTable table) {
        this.table = table;
        aligned = CsvLabels.alignedByName(table.sheet());
    }

    private Optional<CsvMatrix> matrix() {
        return CsvLabels.matrixOf(aligned.orElse(table.sheet()));
    }

    @Override
    public Resemblance resemblance() {
        if (aligned.isPresent()) {
            return Resemblance.CERTAIN;
        }
        return matrix().isPresent() ? Resemblance.LIKELY : Resemblance.NONE;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        return read(table, matrix().orElseThrow(table::misfit), Format.MATRIX, remarks);
    }

    static ProblemReading read(ProblemTable table, CsvMatrix matrix, Format format, Remarks remarks) {
        table.requireCount(matrix.cities());
        Line start = table.sheet().start();
        double[][] distances = matrix.distances(table, remarks);
        MatrixDoubts.of(distances).forEach(doubt -> remarks.doubt(start, doubt, format));
        Instance instance = start.blame(() -> TravellingSalesman.of(distances, start.placing(remarks)));
        String words = (instance.kind().equals("tsp") ? "a symmetric" : "an asymmetric") + " matrix of "
                + matrix.cities() + " cities" + (format == Format.LABELLED_MATRIX ? " within a frame of labels" : "");
        return ProblemReading.of(instance, format, words, Cities.named(matrix.names()));
    }
}
