package io.github.antproof.report.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellRowTest {
    @TempDir
    Path folder;

    @Test
    void aValueThatLooksLikeASettingStaysOneValue() throws IOException {
        assertThat(labels(new Folder()
                        .cell(
                                "s",
                                "problem=my ants=3.tsp",
                                "algorithm=mmas",
                                "settings={\"problem\":\"my ants=3.tsp\",\"algorithm\":\"mmas\",\"rho\":\"0.1\"}")))
                .containsExactly("my ants=3.tsp, MAX-MIN Ant System, ρ = 0.1");
    }

    @Test
    void release1sSettingsAreTheColumnsThatWereSweptAndNotThoseThatFollowThem() throws IOException {
        assertThat(labels(new Folder()
                        .cell("s", "settings=", "label=rho=0.1", "tau_max=10")
                        .cell("s", "settings=", "label=rho=0.5", "rho=0.5", "tau_max=2")
                        .cell("alone", "settings=")))
                .containsExactly("ρ = 0.1", "ρ = 0.5", "");
    }

    @Test
    void release1sLabelStandsWholeWhereNoColumnTellsItsCellsApart() throws IOException {
        assertThat(labels(new Folder()
                        .cell("s", "settings=", "label=exact=true")
                        .cell("s", "settings=", "label=exact=false")))
                .containsExactly("exact=true", "exact=false");
    }

    @Test
    void damagedSettingsAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> labels(new Folder().cell("s", "settings=[1]")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cells.csv:2")
                .hasMessageContaining("not a JSON object");
    }

    private List<String> labels(Folder tables) throws IOException {
        return new Results(tables.writeTo(folder))
                .cells().stream().map(CellRow::label).toList();
    }
}
