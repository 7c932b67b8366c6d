package io.github.antproof.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.CeilingProbe;
import io.github.antproof.engine.probes.FloorProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCodecTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'lure.atsp'; beta = 2",
                "problem = 'onemax:300'; ants = 1; iterations = 2000; rho = 0.9",
                "problem = 'needle:20'; claims = []"
            })
    void recordsOfAnyLengthSurviveTheirStoredForm(String toml) {
        PlannedCell cell = Plans.cell(
                toml + "; runs = 6; best_so_far = true; [[claim]]; name = 'a'; check = 'largest_trail <= 9'");
        List<RunRecord> records = Plans.records(cell);
        RunCodec.Writer writer = new RunCodec.Writer(cell.cell().probes());
        records.forEach(writer::add);
        RunCodec.Reader reader = new RunCodec.Reader(writer.toBytes());
        assertThat(records)
                .allSatisfy(record -> assertThat(reader.next(new Format1Record(cell.cell())))
                        .usingRecursiveComparison()
                        .isEqualTo(record));
    }

    @Test
    void theReadingsOfAProbeThatOnlyALaterVersionKnowsArePassedOver() {
        PlannedCell cell = Plans.cell("problem = 'trap:3'; runs = 1");
        RunRecord record = Plans.records(cell).get(0);
        ProbeKind floor = FloorProbe.KIND;
        RunCodec.Writer writer = new RunCodec.Writer(List.of(
                new ProbeKind("later", floor.create(), floor.reading(), floor.read(), List.of()), CeilingProbe.KIND));
        writer.add(record);
        assertThat(new RunCodec.Reader(writer.toBytes())
                        .next(new Format1Record(cell.cell()))
                        .readings())
                .containsExactly(record.reading(CeilingProbe.Peak.class).orElseThrow());
    }
}
