package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.user.CellValues;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.theory.formula.Formula;
import io.github.antproof.theory.formula.UndefinedException;
import io.github.antproof.theory.formula.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A key's value that is computed in each cell, such as {@code "1/n"}. */
record KeyFormula(Key key, String text, Formula formula) {
    static final Formula.Vocabulary NAMES =
            new Formula.Vocabulary(CellValues.NAMES, (name, known) -> Names.unknown("name", name, known));

    private static final BigDecimal BLUR = new BigDecimal("1e-13");

    /** Empty if the value is no formula; a number if it is one that needs no cell. */
    static Optional<Object> read(Key key, Object value) {
        if (!key.computable() || !(value instanceof String text) || (key.namesFiles() && !readsAsFormula(text))) {
            return Optional.empty();
        }
        KeyFormula parsed;
        try {
            parsed = new KeyFormula(key, text, Formula.parse(text, NAMES));
        } catch (BadInputException e) {
            throw new BadInputException(
                    key.name() + " must be " + key.expects() + " or a formula, not \"" + Names.clip(text) + "\": "
                            + e.getMessage(),
                    e);
        }
        if (key.name().equals("target") && !parsed.formula.names().isEmpty()) {
            throw new BadInputException("target is part of the problem, so its formula can use no value of the cell");
        }
        return Optional.of(parsed.formula.names().isEmpty() ? parsed.in(name -> Value.whole(0)) : parsed);
    }

    /** The key {@code optimum} also takes the names of files, and the word auto. */
    private static boolean readsAsFormula(String text) {
        try {
            Formula.parse(text, NAMES);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Its value, checked as if it had been typed. */
    Object in(Formula.Scope scope) {
        BigDecimal number;
        try {
            number = formula.in(scope).number();
        } catch (UndefinedException e) {
            throw new BadInputException(
                    key.name() + " = \"" + Names.clip(text) + "\" is undefined here: " + e.getMessage(), e);
        }
        double real = Value.real(number);
        Object value = real;
        if (key.counts() && Math.abs(real) >= 0.5 && Math.abs(real) < 0x1p63) {
            BigDecimal whole = number.setScale(0, RoundingMode.HALF_EVEN);
            value = number.subtract(whole).abs().compareTo(BLUR.multiply(whole.abs())) <= 0
                    ? (Object) whole.longValue()
                    : value;
        }
        return key.reader()
                .apply(value)
                .filter(any -> real != 0 || number.signum() == 0)
                .orElseThrow(() -> new BadInputException(key.name() + " must be " + key.expects() + ", but \""
                        + Names.clip(text) + "\" gives " + Quantity.of(number).brief()
                        + (key.counts() && real != Math.rint(real) ? "; ceil() makes it whole" : "")));
    }

    @Override
    public String toString() {
        return text;
    }
}
