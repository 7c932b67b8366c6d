package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextTest {
    static List<String> samples() {
        return Samples.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyWayOfSavingGivesTheSameInstance(String sample) {
        String clean = Samples.read(sample).fingerprint();
        String text = sample.replace('/', '\n');
        List<byte[]> variants = new ArrayList<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            variants.add(text.getBytes(Charset.forName(charset)));
            variants.add(("\uFEFF" + text).getBytes(Charset.forName(charset)));
        }
        variants.add(text.getBytes(Charset.forName("windows-1252")));
        variants.add(text.getBytes(Charset.forName("IBM437")));
        Stream.of(
                        text.replace("\n", "\r\n"),
                        text.replace("\n", "\r"),
                        text.replace("\n", "\r\r\n"),
                        text.replace(" ", "\t"),
                        text.replace(" ", "\u00A0"),
                        "\n \n" + text.replace("\n", " \n\n"),
                        text.toLowerCase(Locale.ROOT),
                        text.toUpperCase(Locale.ROOT),
                        text.replace("EOF", "").strip(),
                        text + "\u001A",
                        "# a remark\n" + text)
                .forEach(variant -> variants.add(variant.getBytes(StandardCharsets.UTF_8)));
        for (byte[] variant : variants) {
            assertThat(ProblemFiles.read("a.txt", variant, warning -> {}).fingerprint())
                    .isEqualTo(clean);
        }
        for (String name : List.of("a.csv", "a.tsp", "a.dat", "a.gr", "a")) {
            assertThat(ProblemFiles.read(name, Samples.bytes(sample), warning -> {})
                            .fingerprint())
                    .isEqualTo(clean);
        }
    }

    @Test
    void aTurkishLocaleChangesNoKeyword() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Samples.optimum(Samples.read(Samples.MATRIX.toLowerCase(Locale.ROOT))))
                    .isEqualTo(6);
            assertThat(BuiltIns.of("LEADINGONES:3").kind()).isEqualTo("leadingones");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void decodesNamesAndLineEnds() {
        assertThat(Text.decode("a", "é€\r\nb\rc".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("é€\nb\nc");
        assertThat(Text.decode("a", "\uFEFFρ".getBytes(StandardCharsets.UTF_16BE)))
                .isEqualTo("ρ");
        assertThat(Text.decode("a", new byte[0])).isEmpty();
    }

    @Test
    void aStrayLegacyByteGarblesNothingElse() {
        assertThat(Text.decode("t", new byte[] {(byte) 0xEB, (byte) 0xC3, (byte) 0xAE, 'x', (byte) 0xE9}))
                .isEqualTo("ëîxé");
    }

    @Test
    void refusesWhatIsNoText() {
        assertThatThrownBy(() -> Text.decode("a", new byte[] {0x1F, (byte) 0x8B, 8}))
                .hasMessageContaining("gzip file is damaged");
        assertThatThrownBy(() -> Text.decode("a", new byte[] {'P', 'K', 3, 4})).hasMessageContaining("workbook");
        assertThatThrownBy(() -> Text.decode("a", new byte[] {'a', 0, '\n', 0, 'b'}))
                .hasMessageStartingWith("a:2: the file is cut short");
        Samples.assertRefused("3 5/1 1/2 \0 2/3 3/", 3, "zero byte");
        Samples.assertRefused(" / /", 1, "empty");
        Samples.assertRefused("Dear reader/", 1, "no TSPLIB");
    }

    @Test
    void loadSaysWhyItCannot(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.tsp");
        assertThatThrownBy(() -> Text.load(file)).hasMessage(file + ": no such file");
        assertThatThrownBy(() -> Text.load(folder)).hasMessageContaining("folder");
        assertThat(Text.load(Files.writeString(file, "A"))).containsExactly('A');
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> Text.load(file)).hasMessageContaining("limit of 64 MB");
    }
}
