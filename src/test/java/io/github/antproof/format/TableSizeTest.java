package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableSizeTest {
    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(Samples.bytes(text));
        }
        return bytes.toByteArray();
    }

    @Test
    void aTablePastTheLimitsIsRefusedBeforeItIsLoaded(@TempDir Path folder) throws IOException {
        String rows = "x,y/" + "1,2/".repeat(Limits.CITIES + 200);
        for (byte[] content :
                new byte[][] {Samples.bytes(rows), gzipped(rows), Samples.bytes(("1,".repeat(4010) + "/").repeat(9))}) {
            Path file = Files.write(folder.resolve("big.csv"), content);
            assertThatThrownBy(() -> ProblemFiles.load(file))
                    .hasMessageStartingWith(file + ":")
                    .hasMessageContaining("limit of 1000000 rows, or 4000 cities");
        }
        Samples.assertRefused("1,".repeat(4002) + "/1,2", 1, "4000 cities");
        Samples.assertRefused("DIMENSION: 14000000/NODE_COORD_SECTION", 1, "to 1000000");
    }

    @Test
    void aFileThatDeclaresItsSizeMayHaveMoreLinesOrLongerOnes(@TempDir Path folder) throws IOException {
        for (String text : new String[] {
            "20000 9/" + "1 2/".repeat(20_000) + "0 ".repeat(20_000) + "/",
            "800/" + "1/".repeat(1_280_000),
            "p sp 2 1100000/" + "a 1 2 1/".repeat(1_100_000)
        }) {
            byte[] content = Samples.bytes(text);
            assertThat(ProblemFiles.load(Files.write(folder.resolve("big"), content)).length)
                    .isEqualTo(content.length);
        }
    }

    @Test
    void aGzippedFileIsReadAsWhatItUnpacksTo() throws IOException {
        for (String sample : Samples.ALL) {
            assertThat(ProblemFiles.read("a.gz", gzipped(sample), warning -> {}).fingerprint())
                    .isEqualTo(Samples.read(sample).fingerprint());
        }
        byte[] whole = gzipped(Samples.POINTS);
        assertThatThrownBy(() -> Text.decode("a.gz", Arrays.copyOf(whole, whole.length - 9)))
                .hasMessageContaining("cut short");
    }

    @Test
    void theLimitInBytesHoldsForWhatAFileUnpacksTo() throws IOException {
        byte[] member = gzipped(" ".repeat(1 << 20));
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int megabytes = 0; megabytes <= Limits.FILE_BYTES >> 20; megabytes++) {
            members.write(member);
        }
        assertThatThrownBy(() -> ProblemFiles.read("a.gz", members.toByteArray(), warning -> {}))
                .hasMessage("a.gz: unpacks to more than the limit of 64 MB");
    }
}
