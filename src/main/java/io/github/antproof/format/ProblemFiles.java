package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a problem file by one rule. Every reader that the file resembles tries to read all of it. The nearest reading is
 * used, with a warning that names the others. If two are equally near, or the nearest reader finds a fault, the file is
 * refused.
 */
public final class ProblemFiles {
    private static final String HOW_TO_CHOOSE = "choose with --format, or the key `format`";

    private ProblemFiles() {}

    /** What came of one reader: a reading, or else its complaint. */
    private record Attempt(
            Format format,
            Resemblance resemblance,
            Optional<ProblemReading> reading,
            String complaint,
            Remarks remarks) {
        boolean fits() {
            return reading.isPresent();
        }

        String words() {
            return reading.flatMap(ProblemReading::takenFor).orElseThrow();
        }
    }

    /** The bytes of a problem file. A table that is past the limits is refused before it is held in memory. */
    public static byte[] load(Path path) {
        TableSize.check(path);
        return Text.load(path);
    }

    /** The instance alone, in whichever format fits. */
    public static Instance read(String name, byte[] content, Consumer<String> warnings) {
        return read(name, content, Format.AUTO, Route.DEFAULT, warnings).instance();
    }

    /**
     * Reads a problem, or refuses the file in one line that names the place and the cause.
     *
     * @param name for messages; its extension matters only where tabs part bare numbers
     * @param warnings receives a line for each oddity that does not prevent reading
     */
    public static ProblemReading read(
            String name, byte[] content, Format format, Route route, Consumer<String> warnings) {
        return Limits.withinHeap(name, () -> {
            TableSize.check(name, content);
            TextFile source = TextFile.of(name, content, warnings);
            Readers readers = new Readers(source, route);
            if (format == Format.AUTO) {
                return choose(attempts(readers), source.first(), warnings);
            }
            Remarks remarks = new Remarks(format);
            ProblemReading reading = readers.of(format).read(remarks);
            remarks.warnings().forEach(warnings);
            return reading;
        });
    }

    private static List<Attempt> attempts(Readers readers) {
        List<Format> alike = new ArrayList<>();
        for (Format format : Readers.ORDER) {
            Resemblance resemblance = readers.resemblance(format);
            if (resemblance == Resemblance.CERTAIN) {
                return List.of(attempt(readers, format));
            }
            if (resemblance != Resemblance.NONE) {
                alike.add(format);
            }
        }
        return alike.stream().map(format -> attempt(readers, format)).toList();
    }

    private static Attempt attempt(Readers readers, Format format) {
        Remarks remarks = new Remarks(Format.AUTO);
        Resemblance resemblance = readers.resemblance(format);
        try {
            return new Attempt(
                    format, resemblance, Optional.of(readers.of(format).read(remarks)), "", remarks);
        } catch (BadInputException e) {
            return new Attempt(format, resemblance, Optional.empty(), String.valueOf(e.getMessage()), remarks);
        }
    }

    private static ProblemReading choose(List<Attempt> attempts, Line start, Consumer<String> warnings) {
        List<Attempt> ranked = attempts.stream()
                .sorted(Comparator.comparing(Attempt::resemblance).reversed())
                .toList();
        Attempt nearest = ranked.get(0);
        List<Attempt> fits = ranked.stream().filter(Attempt::fits).toList();
        if (fits.isEmpty()) {
            throw new BadInputException(nearest.complaint);
        }
        Attempt best = fits.get(0);
        List<Attempt> others = fits.subList(1, fits.size());
        if (best.resemblance != nearest.resemblance) {
            throw new BadInputException(
                    nearest.complaint + "; the file would fit " + inWords(fits) + ": " + HOW_TO_CHOOSE);
        }
        if (others.stream().anyMatch(other -> other.resemblance == best.resemblance)) {
            throw start.error("this may be " + inWords(fits) + "; " + HOW_TO_CHOOSE);
        }
        List<String> rivals = new ArrayList<>();
        others.forEach(other -> rivals.add(other.words()));
        attempts.stream()
                .takeWhile(earlier -> earlier.format != best.format)
                .filter(earlier -> !earlier.fits() && earlier.resemblance != Resemblance.FAINT)
                .forEach(damaged -> rivals.add("a damaged file of the format " + damaged.format.key() + " (line "
                        + StringUtils.substringAfter(damaged.complaint, start.file() + ":") + ")"));
        if (!rivals.isEmpty()) {
            start.placing(warnings)
                    .accept("read as " + best.words() + ", but it may be " + String.join(", or ", rivals) + "; "
                            + HOW_TO_CHOOSE);
        }
        best.remarks.warnings().forEach(warnings);
        return best.reading.orElseThrow();
    }

    private static String inWords(List<Attempt> fits) {
        return fits.stream().map(Attempt::words).collect(Collectors.joining(", or "));
    }
}
