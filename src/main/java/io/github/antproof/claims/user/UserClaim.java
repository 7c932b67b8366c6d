package io.github.antproof.claims.user;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.CurveTest;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.theory.formula.Condition;
import io.github.antproof.theory.formula.Statement;
import io.github.antproof.theory.formula.UndefinedException;
import io.github.antproof.theory.formula.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A {@code [[claim]]}: a measured quantity against a formula, wherever a condition is true. */
public final class UserClaim extends Claim {
    private final Statement check;
    private final Optional<Condition> given;
    private final MeasuredQuantity quantity;

    public UserClaim(String name, Statement check, Optional<Condition> given) {
        super(
                name,
                Origin.USER,
                new Wording(
                        check.relation().sign(),
                        check.text()
                                + given.map(condition -> ", given " + condition.text())
                                        .orElse(""),
                        check.text()));
        this.check = check;
        this.given = given;
        quantity = MeasuredQuantity.named(check.quantity());
    }

    /** Its condition, as it was written. */
    public Optional<String> given() {
        return given.map(Condition::text);
    }

    @Override
    public boolean statistical() {
        return quantity.statistical();
    }

    @Override
    public Cell.Depth depth() {
        return quantity.depth;
    }

    @Override
    public List<ProbeKind> probes() {
        return quantity.probes();
    }

    @Override
    public boolean needsRuns() {
        return quantity != MeasuredQuantity.P_STAR;
    }

    @Override
    public Optional<String> unmet(Evidence evidence) {
        try {
            return given.filter(condition -> !condition.holdsIn(new CellValues(evidence.setup())))
                    .map(condition -> "needs " + condition.text());
        } catch (UndefinedException e) {
            return Optional.of("needs " + given().orElseThrow() + ", which is undefined here: " + e.getMessage());
        }
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        try {
            return quantity == MeasuredQuantity.P_STAR
                    ? curveTest(evidence).finding(level)
                    : against(
                            new Limit(check.relation(), check.bound().in(new CellValues(evidence.setup()))),
                            evidence,
                            level);
        } catch (UndefinedException e) {
            return Finding.inconclusive(Quantity.NONE, "the formula is undefined here: " + e.getMessage());
        }
    }

    private Finding against(Limit limit, Evidence evidence, double level) {
        EveryRunTests runs = new EveryRunTests(limit, evidence);
        Finding finding = switch (quantity) {
            case TRANSITION ->
                runs.span(evidence.transition()).failableIf(check.relation().limitsBelow() || evidence.rivalsCanGrow());
            case FLOOR_TIME ->
                evidence.setup().tauMin() == 0
                        ? Finding.inconclusive(Quantity.NONE, "there is no floor to reach")
                        : runs.span(evidence.floorTime());
            case HEURISTIC_TRANSITION ->
                evidence.setup().beta() == 0
                                || evidence.setup().algorithm().weight().isPresent()
                        ? Finding.inconclusive(Quantity.NONE, "there is no heuristic to outweigh")
                        : runs.span(evidence.heuristicTransition());
            case LEAST_CHOICE -> runs.leastChoice();
            case LARGEST_TRAIL -> runs.largestTrail();
            case T_STAR -> runs.tStar();
            case BEST -> runs.best();
            case MEAN_T_STAR -> SampleTests.meanWait(limit, evidence, level);
            case LIMIT -> SampleTests.limit(limit, evidence, level);
            case P_STAR -> throw new IllegalStateException("its bound depends on t");
        };
        return finding.showing(Quantity.of(limit.value().number()));
    }

    @Override
    public OptionalDouble slack(Evidence evidence, Finding finding) {
        return quantity == MeasuredQuantity.P_STAR && finding.couldFail()
                ? curveTest(evidence).slack()
                : super.slack(evidence, finding);
    }

    private CurveTest curveTest(Evidence evidence) {
        CellValues cell = new CellValues(evidence.setup());
        return new CurveTest(evidence, check.relation(), t -> {
            try {
                Value bound = check.bound().in(name -> name.equals("t") ? Value.whole(t) : cell.of(name));
                return new CurveTest.Level(
                        () -> Quantity.of(bound.number()),
                        Value.ln(bound.low()),
                        Value.real(bound.high()),
                        Value.real(Value.complement(bound.low())));
            } catch (UndefinedException e) {
                throw new UndefinedException(
                        e.getMessage() + ", at t = " + t + "; the key checkpoints can leave that t out");
            }
        });
    }
}
