package io.github.antproof.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A matrix whose first row and column are labels, although they could be the distances of one more city. */
final class LabelledMatrixReader implements FormatReader {
    private final ProblemTable table;

    LabelledMatrixReader(ProblemTable table) {
        this.table = table;
    }

    @Override
    public Resemblance resemblance() {
        CsvSheet sheet = table.sheet();
        List<String> labels = CsvLabels.frame(sheet);
        if (labels.size() < 3
                || sheet.header().isPresent()
                || !labels.stream().allMatch(label -> label.matches("\\d{1,9}"))) {
            return Resemblance.NONE;
        }
        // Under an empty corner the plain reader takes the frame for labels itself, unless the whole diagonal is empty.
        if (!CsvRow.isNumeric(sheet.body().get(0).cell(0))) {
            return CsvLabels.isBare(sheet) && CsvRow.counts(labels) ? Resemblance.LIKELY : Resemblance.NONE;
        }
        int[] numbers = labels.stream().mapToInt(Integer::parseInt).toArray();
        boolean evenSteps = numbers[1] > numbers[0]
                && IntStream.range(2, numbers.length)
                        .allMatch(index -> numbers[index] - numbers[index - 1] == numbers[1] - numbers[0]);
        // The first city of a bare matrix would hardly be the only one with the same distances both ways.
        boolean onlyFrameIsSymmetric = labels.stream().distinct().count() == labels.size()
                && IntStream.range(1, sheet.body().size())
                        .noneMatch(row -> sheet.body().get(row).cells().equals(sheet.column(row)));
        return evenSteps || onlyFrameIsSymmetric ? Resemblance.FAINT : Resemblance.NONE;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        CsvSheet sheet = table.sheet();
        Optional<CsvMatrix> matrix =
                CsvLabels.withRowLabels(sheet.header().isPresent() ? sheet : sheet.withFirstRowAsHeader());
        return MatrixReader.read(table, matrix.orElseThrow(table::misfit), Format.LABELLED_MATRIX, remarks);
    }
}
