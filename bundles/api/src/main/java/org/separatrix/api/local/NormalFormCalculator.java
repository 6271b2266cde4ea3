package org.separatrix.api.local;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.analysis.Result;

/**
 * The service that computes one kind of normal form. The findings of all that apply make up the answer. One that also
 * implements {@link CoefficientCalculator} serves classifiers, diagrams and atlases too.
 */
@ConsumerType
public interface NormalFormCalculator extends Plugin {
    /** The fields and the section of the report that this calculator adds, or nothing where it does not apply. */
    Optional<Result> calculate(NormalFormProblem problem, Monitor monitor);
}
