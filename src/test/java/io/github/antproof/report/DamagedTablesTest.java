package io.github.antproof.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pstar.csv      | '1,s,10,'       | '1,s,ten,'        | ':4: t is "ten", not a number'
            pstar.csv      | '1,s,10,'       | '1,s,,'           | ':4: t is "", not a number'
            pstar.csv      | '1,s,10,'       | '9,s,10,'         | ':4: cell is "9", not a cell of cells.csv'
            pstar.csv      | '1,s,10,'       | '1,s,'            | ':4: 8 fields where the header has 9'
            pstar.csv      | '1,s,10,'       | '1,s,10,10,'      | ':4: 10 fields where the header has 9'
            pstar.csv      | p_star          | q_star            | ':1: the column p_star is missing'
            pstar.csv      | p_star          | lower             | ':1: this is not the header of a results table'
            cells.csv      | '2,s,'          | '1,s,'            | ':3: cell is "1", not a new number'
            claims.csv     | violated        | broken            | ':4: verdict is "broken", not one of holds, violated, inconclusive'
            comparison.csv | '1,s,2,'        | '1,s,7,'          | ':2: other_cell is "7", not a cell of cells.csv'
            """)
    void namesFileLineAndCauseAndWritesNothing(String table, String good, String bad, String message)
            throws IOException {
        Path file = Folder.complete("s").writeTo(folder).resolve(table);
        Files.writeString(file, Files.readString(file).replace(good, bad));
        assertRefused(file + message);
    }

    @Test
    void countsTheLineBreaksInsideQuotedFields() throws IOException {
        new Folder().plainCell("two\nlines").plainCell("s", "rho=much").writeTo(folder);
        assertRefused(folder.resolve("cells.csv") + ":4: rho is \"much\", not a number");
    }

    @Test
    void refusesAMissingOrEmptyTable() throws IOException {
        Path limit = Folder.complete("s").writeTo(folder).resolve("limit.csv");
        Files.writeString(limit, "");
        assertRefused(limit + ":1: the table is empty, without even a header");
        Files.delete(limit);
        assertRefused(limit + ": no such table; `antproof run` writes it");
    }

    @Test
    void noticesThatTheCheckpointsWereCutShort() throws IOException {
        new Folder().plainCell("s").cell("s").writeTo(folder);
        assertRefused(folder.resolve("cells.csv")
                + ":3: cell is \"2\", not a cell of pstar.csv, which may have been cut short");
    }

    @Test
    void aDamagedManifestCostsOnlyAWarning() throws IOException {
        Files.writeString(folder.resolve("manifest.json"), "{\"command\": ");
        List<String> warnings = new ArrayList<>();
        assertThat(Provenance.read(folder, warnings::add).command()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("manifest.json cannot be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "null", "NaN", "*", "'quoted", "a,\"b\"", "#1", "007"})
    void oddStudyNamesAreNoDamage(String name) throws IOException {
        assertThat(new Results(new Folder().plainCell(name).writeTo(folder))
                        .cells()
                        .get(0)
                        .study())
                .isEqualTo(name);
    }

    private void assertRefused(String message) {
        Path out = folder.resolve("out");
        assertThatThrownBy(() -> Report.write(folder, out))
                .isInstanceOf(BadInputException.class)
                .hasMessage(message);
        assertThat(out).doesNotExist();
    }
}
