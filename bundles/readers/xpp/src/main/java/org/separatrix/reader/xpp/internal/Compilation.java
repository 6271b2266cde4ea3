package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Draft;
import org.separatrix.language.Place;

/** What the formulas of one file share. */
final class Compilation {
    private static final int MOST_CHARACTERS = 20_000_000;

    final DeclaredNames names;
    final Notes notes;
    final Arithmetic arithmetic = new Arithmetic();
    final Draft draft;

    private final List<Map.Entry<Place, Expr>> moduli = new ArrayList<>();
    private long characters;

    Compilation(String file, DeclaredNames names, Notes notes) {
        this.names = names;
        this.notes = notes;
        draft = new Draft(file, arithmetic);
    }

    /** Counts text that is about to be read; a function or a summand is read again at each use. */
    void reading(StatementText text, int length) {
        characters += length;
        if (characters > MOST_CHARACTERS) {
            throw text.fault("written out, the model is too large: the limit is " + MOST_CHARACTERS + " characters");
        }
    }

    /** The whole part of a limit of a sum or of a shift, which has to be known now. */
    long whole(Expr formula, Place place, String what) {
        if (formula.symbols().stream().anyMatch(name -> !draft.has(name))) {
            throw place.fault(what + " may use only numbers and parameters");
        }
        double value = Evaluation.of(draft.constant(formula, place, what));
        if (!(Math.abs(value) < Integer.MAX_VALUE)) {
            throw place.fault(what + " is out of range");
        }
        if (!formula.symbols().isEmpty()) {
            notes.add(place, what + " keeps the value that it has in the file when parameters change");
        }
        return (long) value;
    }

    void noteModulus(Place place, Expr modulus) {
        moduli.add(Map.entry(place, modulus));
    }

    /** XPPAUT's mod(-1,-3) is -4, which no author means. */
    void checkModuli() {
        for (Map.Entry<Place, Expr> use : moduli) {
            Expr value = draft.writeOut(use.getValue(), use.getKey());
            if (value.symbols().isEmpty() && Evaluation.of(value) < 0) {
                throw use.getKey().fault("mod by a negative number is not supported: XPPAUT gives -4 for mod(-1,-3)");
            }
        }
    }
}
