package io.github.antproof.report.text;

import io.github.antproof.report.chart.Markup;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** Text for any terminal: ASCII, in lines of bounded width. */
public final class Terminal {
    public static final int WIDTH = 80;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");
    private static final String GAP = "  ";
    private static final String CONTINUED = " \\";
    private static final String[] SYMBOLS = "α β ρ τ ξ η ε × − – — ≤ ≥ ≈ ± → ∞ … ′ “ ” ‘ ’ † ·".split(" ", -1);
    private static final String[] SPELLINGS =
            "alpha beta rho tau xi eta epsilon x - - - <= >= ~ +- -> inf ... ' \" \" ' ' * *".split(" ", -1);

    private Terminal() {}

    /** At most {@code length} characters, accents dropped and other foreign letters as question marks. */
    public static String ascii(String text, int length) {
        String bare =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return Markup.shortened(UNPRINTABLE.matcher(bare).replaceAll("?"), length)
                .replace('…', '~');
    }

    /** {@link Markup} in ASCII, with its symbols spelled as in an experiment file: rho, tau_min, 1e-890. */
    public static String plain(String markup) {
        String text = "";
        for (Markup.Run run : Markup.runs(markup)) {
            String before = switch (run.level()) {
                case BASE -> text;
                case SUB -> text + (text.endsWith("τ") || run.text().length() > 1 ? "_" : "");
                case SUPER -> (text + "^").replaceFirst("×10\\^$", "e").replaceFirst("(?<![\\d.])10\\^$", "1e");
            };
            text = before + run.text();
        }
        return ascii(StringUtils.replaceEach(text, SYMBOLS, SPELLINGS), Integer.MAX_VALUE);
    }

    /** {@link Markup} as {@link #plain} lines. */
    public static List<String> wrapped(String markup) {
        return wrapped("", markup);
    }

    /** Likewise, behind a bullet or an indent, under which the later lines hang. */
    public static List<String> wrapped(String bullet, String markup) {
        String indent = "\n" + " ".repeat(bullet.length());
        return (bullet + WordUtils.wrap(plain(markup), WIDTH - bullet.length(), indent, true))
                .lines()
                .toList();
    }

    /** Rows in columns; {@code alignment} has an l or an r for each. */
    public static List<String> table(String alignment, List<List<String>> rows) {
        return table(alignment, rows, GAP);
    }

    /**
     * Likewise, within the width and with no name cut short: the columns close up, and then a first field that still
     * has no room takes a line of its own. The lines of each row are returned together.
     */
    public static List<List<String>> fitted(String alignment, List<List<String>> rows) {
        for (String gap : List.of(GAP, " ")) {
            List<String> lines = table(alignment, rows, gap);
            if (widest(lines) <= WIDTH) {
                return lines.stream().map(List::of).toList();
            }
        }
        List<String> names = rows.stream().map(row -> row.get(0)).toList();
        int room = widest(names) - (widest(table(alignment, rows, " ")) - WIDTH);
        List<List<String>> narrowed = rows.stream()
                .map(row -> Stream.concat(
                                Stream.of(row.get(0).length() > room ? "" : row.get(0)),
                                row.stream().skip(1))
                        .toList())
                .toList();
        List<String> lines = table(alignment, narrowed, " ");
        return IntStream.range(0, rows.size())
                .mapToObj(row -> names.get(row).length() > room
                        ? List.of(ascii(names.get(row), WIDTH), lines.get(row))
                        : List.of(lines.get(row)))
                .toList();
    }

    /** An indented shell command, whose parts go on in the next line where one is full. */
    public static List<String> command(String indent, List<String> parts) {
        List<String> lines = new ArrayList<>();
        String line = indent + parts.get(0);
        for (String part : parts.subList(1, parts.size())) {
            if ((line + " " + part + CONTINUED).length() > WIDTH) {
                lines.add(line + CONTINUED);
                line = indent + GAP + part;
            } else {
                line += " " + part;
            }
        }
        lines.add(line);
        return lines;
    }

    private static int widest(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }

    private static List<String> table(String alignment, List<List<String>> rows, String gap) {
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner(gap);
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(alignment.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** The path as one word of a shell command. */
    public static String quoted(Path path) {
        return quoted(path.toString().startsWith("-") ? "./" + path : path.toString());
    }

    public static String quoted(String text) {
        if (text.matches("[A-Za-z0-9_./:+,@-]+")) {
            return text;
        }
        if (!UNPRINTABLE.matcher(text).find()) {
            return text.isEmpty() ? "." : "'" + text.replace("'", "'\\''") + "'";
        }
        StringBuilder escaped = new StringBuilder("$'");
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            boolean literal = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
            escaped.append(literal ? Character.toString(unit) : String.format(Locale.ROOT, "\\x%02x", unit));
        }
        return escaped.append('\'').toString();
    }
}
