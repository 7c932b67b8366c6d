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
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** Text for any terminal: ASCII, in lines of bounded width. */
public final class Terminal {
    public static final int WIDTH = 80;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");
    private static final String GAP = "  ";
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
        StringBuilder text = new StringBuilder();
        for (Markup.Run run : Markup.runs(markup)) {
            text.append(
                            switch (run.level()) {
                                case BASE -> "";
                                case SUB -> text.toString().endsWith("τ") || run.text().length() > 1 ? "_" : "";
                                case SUPER -> "^";
                            })
                    .append(run.text());
        }
        String spelled = StringUtils.replaceEach(text.toString(), SYMBOLS, SPELLINGS);
        String powers = spelled.replaceAll("(?<=\\d)x10\\^(?=-?\\d)", "e").replaceAll("(?<![\\d.])10\\^(?=-?\\d)", "1e");
        return ascii(powers, Integer.MAX_VALUE);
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
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner(GAP);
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
