package io.github.antproof.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.antproof.problem.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;

/** The one place where files become text, however an editor or a spreadsheet saved them. */
public final class Text {
    /** CR CR LF is what a CR LF written in text mode becomes on Windows. */
    private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|[\r\u0085\u2028\u2029]");

    private static final int SAMPLE_BYTES = 4096;
    private static final char REPLACEMENT = '\uFFFD';

    private Text() {}

    /** A file's bytes, or a {@link BadInputException} that says why not. */
    public static byte[] load(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder, not a file");
        }
        return Limits.withinHeap(path.toString(), () -> {
            try (InputStream in = Files.newInputStream(path)) {
                requireSize(path.toString(), Files.size(path));
                // A pipe has no size to ask for.
                byte[] content = in.readNBytes(Limits.FILE_BYTES + 1);
                requireSize(path.toString(), content.length);
                return content;
            } catch (NoSuchFileException e) {
                throw new BadInputException(path + ": no such file", e);
            } catch (AccessDeniedException e) {
                throw new BadInputException(path + ": no permission to read it", e);
            } catch (IOException e) {
                throw new BadInputException(path + ": cannot be read: " + e.getMessage(), e);
            }
        });
    }

    /** A path, or a refusal that names the locale if that is why the JVM cannot make one. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
            boolean locale = !encoding.equalsIgnoreCase("UTF-8") && !StringUtils.isAsciiPrintable(name);
            throw new BadInputException(
                    StringUtils.abbreviate(name, 200)
                            + (locale
                                    ? ": the locale (" + encoding + ") cannot spell this name; set LC_ALL=C.UTF-8"
                                    : ": not a file name: " + e.getReason()),
                    e);
        }
    }

    /**
     * A file's text, whose lines end in "\n".
     *
     * @param assumption the warning that is due if a code page had to be assumed
     */
    public record Decoded(String text, Optional<String> assumption) {}

    /** The text alone, of a file that is known to be in Unicode. */
    public static String decode(String name, byte[] content) {
        return decoded(name, content).text();
    }

    /** UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else Windows-1252; gzipped or not. */
    public static Decoded decoded(String name, byte[] packed) {
        requireSize(name, packed.length);
        byte[] content = isGzip(packed) ? Limits.withinHeap(name, () -> gunzip(name, packed)) : packed;
        if (startsWith(content, 'P', 'K', 3, 4) || startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw BadInputException.at(
                    name, 1, "this is a workbook or an archive, not text; save it as CSV, or unpack it");
        }
        return Limits.withinHeap(name, () -> {
            Decoded decoded = wideCharset(content)
                    .map(wide -> new Decoded(decodeWide(name, content, wide), Optional.empty()))
                    .orElseGet(() -> decodeNarrow(name, content));
            String raw = decoded.text();
            // DOS programs end a file with Ctrl-Z.
            String bare = StringUtils.stripEnd(StringUtils.stripStart(raw, "\uFEFF"), "\u001A");
            String text = isPlain(bare) ? bare : LINE_END.matcher(bare).replaceAll("\n");
            int nul = text.indexOf(0);
            if (nul >= 0) {
                throw BadInputException.at(name, lineAt(text, nul), "this is not text: it holds a zero byte");
            }
            return new Decoded(text, decoded.assumption());
        });
    }

    static boolean isGzip(byte[] content) {
        return startsWith(content, 0x1F, 0x8B);
    }

    /** Unpacks twice: first to count, so that a small file that unpacks past the limit takes no memory. */
    private static byte[] gunzip(String name, byte[] packed) {
        try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(packed));
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] buffer = new byte[SAMPLE_BYTES];
            int size = 0;
            for (int read = 0; read >= 0; read = counted.read(buffer)) {
                size += read;
                if (size > Limits.FILE_BYTES) {
                    throw new BadInputException(
                            name + ": unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
                }
            }
            byte[] content = new byte[size];
            kept.readNBytes(content, 0, size);
            return content;
        } catch (IOException e) {
            throw BadInputException.at(name, 1, "this gzip file is damaged or cut short");
        }
    }

    /** Printable ASCII, tabs and "\n" alone: a large file like that is spared the patterns that clean text. */
    static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if ((letter < ' ' || letter > '~') && letter != '\n' && letter != '\t') {
                return false;
            }
        }
        return true;
    }

    private static void requireSize(String name, long bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw new BadInputException(name + ": larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
    }

    /** Without a mark, the place of the zero bytes in mostly ASCII text tells. */
    private static Optional<Charset> wideCharset(byte[] content) {
        int sample = Math.min(content.length, SAMPLE_BYTES);
        int[] zeros = new int[4];
        for (int index = 0; index < sample; index++) {
            zeros[index % 4] += content[index] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[1], zeros[2]) > sample / 8) {
            return Optional.of(Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
        }
        if (startsWith(content, 0xFF, 0xFE) || zeros[1] + zeros[3] > sample / 4) {
            return Optional.of(UTF_16LE);
        }
        return startsWith(content, 0xFE, 0xFF) || zeros[0] + zeros[2] > sample / 4
                ? Optional.of(UTF_16BE)
                : Optional.empty();
    }

    private static String decodeWide(String name, byte[] content, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            String lossy = LINE_END.matcher(new String(content, charset)).replaceAll("\n");
            throw BadInputException.at(
                    name,
                    lineAt(lossy, lossy.indexOf(REPLACEMENT)),
                    "the file is cut short, or is not " + charset + " text");
        }
    }

    /** Keywords and numbers are ASCII in every code page, so a wrong guess can only garble a name or a comment. */
    private static Decoded decodeNarrow(String name, byte[] content) {
        int start = startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        String text = new String(content, start, content.length - start, UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) {
            return new Decoded(text, Optional.empty());
        }
        // Only the bytes that are no UTF-8 count as Windows-1252, so one that was pasted in garbles nothing else.
        ByteBuffer bytes = ByteBuffer.wrap(content, start, content.length - start);
        CharBuffer letters = CharBuffer.allocate(bytes.remaining());
        CharsetDecoder decoder = UTF_8.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        int first = -1;
        while (decoder.decode(bytes, letters, true).isError()) {
            first = first < 0 ? letters.position() : first;
            letters.put(new String(new byte[] {bytes.get()}, legacy));
        }
        String mixed = letters.flip().toString();
        return new Decoded(mixed, first < 0 ? Optional.empty() : Optional.of(assumption(name, mixed, first)));
    }

    private static String assumption(String name, String text, int index) {
        String line = StringUtils.substringBefore(text.substring(text.lastIndexOf('\n', index) + 1), '\n');
        return name + ":" + lineAt(text, index)
                + ": this is not UTF-8, so the encoding Windows-1252 is assumed, which gives " + Line.quote(line)
                + "; if that is garbled, save the file as UTF-8";
    }

    private static long lineAt(String text, int index) {
        return 1
                + text.chars()
                        .limit(Math.max(index, 0))
                        .filter(letter -> letter == '\n')
                        .count();
    }

    private static boolean startsWith(byte[] content, int... mark) {
        for (int index = 0; index < mark.length; index++) {
            if (index >= content.length || Byte.toUnsignedInt(content[index]) != mark[index]) {
                return false;
            }
        }
        return true;
    }
}
