package org.separatrix.engine;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;

/** A calculator whose use is noted, and which is passed over with a warning if it fails. */
record GuardedCalculator(Offer<NormalFormCalculator> offer, RecordingSolvers run) implements NormalFormCalculator {
    @Override
    public String id() {
        return offer.id();
    }

    @Override
    public String title() {
        return offer.service().title();
    }

    @Override
    public Optional<Result> calculate(NormalFormProblem problem, Monitor monitor) {
        return run.ask("normal-form", offer, () -> offer.service().calculate(problem, monitor));
    }
}
