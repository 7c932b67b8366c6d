package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reader of each format for one file, made when it is first asked for. */
final class Readers {
    /** Formats that announce themselves come first. The last resembles every file, so that some reader complains. */
    static final List<Format> ORDER = List.of(
            Format.DIMACS,
            Format.TSPLIB,
            Format.KNAPSACK,
            Format.QAPLIB,
            Format.MATRIX,
            Format.LABELLED_MATRIX,
            Format.EDGES,
            Format.POINTS);

    private final TextFile source;
    private final Route route;
    private final Map<Format, FormatReader> readers = new EnumMap<>(Format.class);
    private final Map<Format, Resemblance> resemblances = new EnumMap<>(Format.class);
    private @Nullable ProblemTable table;
    private @Nullable BadInputException noTable;

    Readers(TextFile source, Route route) {
        this.source = source;
        this.route = route;
    }

    FormatReader of(Format format) {
        return readers.computeIfAbsent(format, this::make);
    }

    private FormatReader make(Format format) {
        return switch (format) {
            case DIMACS -> new DimacsReader(source, route);
            case TSPLIB -> new TsplibReader(source);
            case KNAPSACK -> new KnapsackReader(source);
            case QAPLIB -> new QaplibReader(source);
            case MATRIX -> new MatrixReader(table());
            case LABELLED_MATRIX -> new LabelledMatrixReader(table());
            case EDGES -> new EdgesReader(table());
            case POINTS -> new PointsReader(table());
            case AUTO -> throw new IllegalArgumentException("auto is a choice among the readers");
        };
    }

    private ProblemTable table() {
        if (noTable != null) {
            throw noTable;
        }
        if (table == null) {
            try {
                table = ProblemTable.of(source);
            } catch (BadInputException e) {
                noTable = e;
                throw e;
            }
        }
        return table;
    }

    Resemblance resemblance(Format format) {
        return resemblances.computeIfAbsent(format, key -> {
            try {
                return of(format).resemblance();
            } catch (BadInputException e) {
                // Either the file is no table at all, or a reader found its own shape in it and then a fault.
                return table == null ? Resemblance.FAINT : Resemblance.LIKELY;
            }
        });
    }
}
