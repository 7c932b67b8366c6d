package io.github.antproof.experiment;

import io.github.antproof.claims.Verdict;
import io.github.antproof.experiment.run.JudgedCell;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A judged cell, as the API shows it. */
record JudgedResult(JudgedCell judged) implements CellResult {
    @Override
    public int cell() {
        return judged.cell();
    }

    @Override
    public String study() {
        return judged.study();
    }

    @Override
    public String label() {
        return judged.label();
    }

    @Override
    public NavigableMap<Long, Double> pStar() {
        NavigableMap<Long, Double> curve = new TreeMap<>();
        judged.evidence().curve().points().forEach(point -> curve.put(point.t(), point.value()));
        return curve;
    }

    @Override
    public Map<String, Verdict> verdicts() {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        judged.judgements()
                .forEach(judgement -> verdicts.put(
                        judgement.claim().name(), judgement.finding().verdict()));
        return verdicts;
    }

    @Override
    public boolean applies(String claim) {
        return judged.judgements().stream()
                .anyMatch(judgement -> judgement.claim().name().equals(claim) && judgement.applies());
    }
}
