package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Counts the rows and columns of a table as its bytes go by, and stops at the first that is past the limits. */
final class TableSize {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final int MOST_ROWS = Limits.CITIES + 100;

    /** In order of precedence: beside an earlier one, a comma or a space may be part of a number. */
    private static final String DELIMITERS = ";\t|, ";

    private final String name;
    private final int[] numbersBefore = new int[DELIMITERS.length()];
    private int line = 1;
    private int rows;
    private int widthAbove;
    private boolean hasDigit;
    private boolean quoted;
    private int previous;

    private TableSize(String name) {
        this.name = name;
    }

    static void check(Path path) {
        try {
            // A pipe can be read only once, and a file past the limit in bytes is refused for that.
            if (Files.isRegularFile(path) && Files.size(path) <= Limits.FILE_BYTES) {
                try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
                    new TableSize(path.toString()).scan(in);
                }
            }
        } catch (IOException ignored) {
            // Loading the file fails in the same way, and says why.
        }
    }

    static void check(String name, byte[] content) {
        try {
            new TableSize(name).scan(new ByteArrayInputStream(content));
        } catch (IOException ignored) {
            // Decoding says that the gzip file is damaged.
        }
    }

    static BadInputException pastLimit(Line place) {
        return place.error("the table is past the limit of " + Limits.CITIES + " rows, or " + Limits.MATRIX_CITIES
                + " cities in a matrix");
    }

    private void scan(InputStream packed) throws IOException {
        packed.mark(2);
        boolean gzip = Text.isGzip(packed.readNBytes(2));
        packed.reset();
        try (InputStream in = gzip ? new GZIPInputStream(packed) : packed) {
            byte[] block = in.readNBytes(BLOCK_BYTES);
            if (block.length < BLOCK_BYTES || declaresItsSize(block)) {
                return;
            }
            for (int read = 0; block.length > 0 && read < Limits.FILE_BYTES; read += BLOCK_BYTES) {
                for (byte letter : block) {
                    count(letter);
                }
                block = in.readNBytes(BLOCK_BYTES);
            }
        }
    }

    /** Such files may have more lines or longer ones, and their readers check the size that they declare. */
    private boolean declaresItsSize(byte[] opening) {
        String ascii = new String(opening, StandardCharsets.ISO_8859_1).replaceAll("[^\\t\\n\\r -~]", "");
        TextFile head = new TextFile(name, ascii);
        return head.lines().findAny().isEmpty()
                || head.lines().allMatch(DimacsReader::isComment)
                || DimacsReader.recognises(head)
                || TsplibFile.recognises(head)
                || KeyedKnapsacks.recognises(head)
                || QaplibReader.mayOpen(head);
    }

    private void count(byte letter) {
        // The zero bytes of UTF-16 and UTF-32 are passed over.
        if (letter == 0) {
            return;
        }
        if (letter == '\r' || letter == '\n') {
            endRow();
            line += letter == '\n' && previous == '\r' ? 0 : 1;
        } else if (isDigit(letter)) {
            hasDigit = true;
        } else if (letter == '"') {
            quoted = !quoted;
        } else if (isDigit(previous) && !quoted && DELIMITERS.indexOf(letter) >= 0) {
            // No table has so long a line, however its numbers are written.
            if (++numbersBefore[DELIMITERS.indexOf(letter)] > MOST_ROWS) {
                throw pastLimit(new Line(name, line, ""));
            }
        }
        previous = letter;
    }

    private void endRow() {
        if (hasDigit) {
            int width = 0;
            for (int delimiter = 0; delimiter < numbersBefore.length && width == 0; delimiter++) {
                width = numbersBefore[delimiter];
            }
            // It takes two wide rows, since a knapsack's last line may have a number for each item.
            if (++rows > MOST_ROWS || Math.min(width, widthAbove) > Limits.MATRIX_CITIES + 1) {
                throw pastLimit(new Line(name, line, ""));
            }
            widthAbove = width;
        }
        Arrays.fill(numbersBefore, 0);
        hasDigit = false;
        quoted = false;
    }

    private static boolean isDigit(int letter) {
        return letter >= '0' && letter <= '9';
    }
}
