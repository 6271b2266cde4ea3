package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.numerics.roots.ZeroSearch;

/** The equilibria within a box, by intervals, face by face. */
final class BoxSearch {
    /** The parts that a search of two states may look at; each costs more with more states, so those get fewer. */
    private static final int PARTS = 200_000;

    /** The least budget of a face, however much the earlier ones took. */
    private static final int LEAST_PARTS = 200;

    /** A face may take one of so many shares of what is left, since most faces need almost nothing. */
    private static final int MOST_SHARES = 4;

    /** More points than this that cannot be settled are taken for a continuum, and not listed. */
    private static final int MOST_SUSPECTS = 8;

    /** Past the time limit, the faces that are left still get Newton's method if they have no more sides than this. */
    private static final int LATE_SIDES = 100;

    private static final String UNSETTLED = "the time limit was reached before the search settled ";

    /** The ends of a side that is narrower than this share of its size look alike in the digits that are shown. */
    private static final double NARROW = 1e-5;

    /** A message names no more states than this. */
    private static final int MOST_NAMED = 12;

    /** Up to so many states a search gets all its parts; beyond, they fall with the square of the number. */
    private static final double CHEAP_STATES = 4;

    private final EquilibriumProblem problem;
    private final EquilibriumLocator locator;
    private final SearchRanges ranges;
    private final IntervalBox box;
    private final Monitor monitor;
    private final boolean rigorous;
    private final List<FactoredSubsystem> continua = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<IntervalBox> doubted = new ArrayList<>();
    private int budget;

    private BoxSearch(EquilibriumProblem problem, SearchRanges ranges, Monitor monitor) {
        this.problem = problem;
        this.ranges = ranges;
        box = ranges.box();
        this.monitor = monitor;
        locator = new EquilibriumLocator(problem, monitor);
        rigorous = locator.system().isRigorous();
        budget = (int) (PARTS / Math.max(1, box.size() * box.size() / (CHEAP_STATES * CHEAP_STATES)));
    }

    /** A box of all states; it is simple if its face has exactly one zero there, which is {@code exact} if known. */
    private record Candidate(IntervalBox box, boolean simple, List<Expr> exact) {}

    /** Searches the given ranges, and for other states the model's or chosen ones. */
    static Findings run(
            Conservation conservation, EquilibriumProblem problem, Map<String, Range> given, Monitor monitor) {
        SearchRanges ranges = new SearchRanges(conservation, given);
        if (monitor.isOutOfTime() && problem.states().size() > LATE_SIDES) {
            // The Jacobian alone of so large a model can take seconds.
            IntervalBox box = ranges.box();
            return new Findings(
                    "intervals",
                    List.of(),
                    List.of(),
                    ranges.ranges(),
                    false,
                    List.of(UNSETTLED + describe(problem, box)),
                    Optional.of(box));
        }
        return new BoxSearch(problem, ranges, monitor).findings(conservation.account());
    }

    private Findings findings(Account account) {
        checkRates();
        List<FactoredSubsystem> faces = FactoredSubsystem.of(problem, account, monitor).stream()
                .filter(face -> face.meets(box))
                .toList();
        for (int i = 0; i < faces.size(); i++) {
            monitor.progress("equilibria", (double) i / faces.size());
            if (monitor.isOutOfTime() && (faces.size() - i) * box.size() > LATE_SIDES) {
                doubt(box, UNSETTLED + describe(box));
                break;
            }
            search(faces.get(i), Math.max(LEAST_PARTS, budget / Math.min(MOST_SHARES, faces.size() - i)));
        }
        List<LocatedEquilibrium> found = equilibria();
        boolean exhaustive = doubted.isEmpty() && rigorous;
        Optional<IntervalBox> doubts = doubted.stream().reduce(IntervalBox::hull);
        return new Findings("intervals", found, continua(), ranges.ranges(), exhaustive, List.copyOf(warnings), doubts);
    }

    /** Refuses rates that are nowhere defined, and warns of what limits the search. */
    private void checkRates() {
        IntervalProgram.Values rates = locator.system().values(box);
        for (int i = 0; i < box.size() && rigorous; i++) {
            if (rates.get(i).isEmpty()) {
                throw new InputException(
                        "the rate of " + problem.states().get(i) + " is undefined everywhere in " + describe(box));
            }
        }
        if (!ranges.chosen().isEmpty() && !problem.isRational()) {
            warnings.add("no range is given for " + String.join(", ", ranges.chosen()) + ", so the search took "
                    + describe(box));
        }
        if (!rigorous) {
            warnings.add("the rates hold code or special functions without proved bounds, so equilibria were only"
                    + " searched for, by Newton's method from many starts");
        }
    }

    private IntervalSystem system(FactoredSubsystem face) {
        return face.system(List.of()).sized(ranges.sizes(face.unknowns()));
    }

    private void doubt(IntervalBox place, String warning) {
        doubted.add(place);
        warnings.add(warning);
    }

    /** Doubts some parts of a face, with a warning that ends in their place. */
    private void doubt(FactoredSubsystem face, List<IntervalBox> parts, String beginning) {
        IntervalBox place = face.embed(parts.stream().reduce(IntervalBox::hull).orElseThrow());
        doubt(place, beginning + describe(place));
    }

    private void search(FactoredSubsystem face, int parts) {
        if (face.freedom() > 0) {
            searchContinuum(face, parts);
        } else if (face.unknowns().isEmpty()) {
            offer(face, IntervalBox.at(), face.equations().isEmpty());
        } else {
            ZeroSearch.Outcome outcome = ZeroSearch.run(system(face), face.restrict(box), parts, monitor);
            budget -= outcome.work();
            outcome.zeros().forEach(zero -> offer(face, zero, true));
            if (outcome.suspects().size() > MOST_SUSPECTS) {
                doubt(face, outcome.suspects(), "there seems to be a continuum of equilibria within ");
            } else {
                outcome.suspects().forEach(suspect -> offer(face, suspect, false));
            }
            giveUp(face, outcome.rest());
        }
    }

    private void giveUp(FactoredSubsystem face, List<IntervalBox> rest) {
        if (!rest.isEmpty() && rigorous) {
            doubt(face, rest, monitor.isOutOfTime() ? UNSETTLED : "the search could not settle ");
        }
    }

    /** With fewer equations than unknowns, one simple zero on a slice proves a continuum through it. */
    private void searchContinuum(FactoredSubsystem face, int parts) {
        IntervalBox sides = face.restrict(box);
        IntervalSystem system = system(face);
        for (int tried = LEAST_PARTS; ; tried *= 8) {
            List<IntervalBox> rest = List.of(sides);
            if (!face.equations().isEmpty()) {
                ZeroSearch.Outcome outcome = ZeroSearch.run(system, sides, tried, monitor);
                budget -= outcome.work();
                rest = outcome.rest().isEmpty() ? outcome.suspects() : outcome.rest();
            }
            Optional<IntervalBox> point = Slices.pointOf(face, sides, rest, monitor);
            if (point.isPresent()) {
                if (locator.system().values(face.embed(point.get())).mayVanish()) {
                    continua.add(face);
                } else if (locator.system().values(face.embed(sides)).mayVanish()) {
                    doubt(
                            box,
                            "a rate is undefined on some or all of the set where " + conditions(face)
                                    + ", which is not listed");
                } else {
                    warnings.add(
                            "a rate is undefined where " + conditions(face) + ", so no equilibrium is listed there");
                }
                return;
            } else if (rest.isEmpty() || tried * 8 > parts) {
                giveUp(face, rest);
                return;
            }
        }
    }

    private static String conditions(FactoredSubsystem face) {
        return face.conditions().stream().map(zero -> zero + " = 0").collect(Collectors.joining(" and "));
    }

    private void offer(FactoredSubsystem face, IntervalBox part, boolean proved) {
        IntervalBox place = face.embed(part);
        List<Expr> exact = locator.recognise(place, face.conditions());
        // A zero on the edge of the domain, as of x^2.5, is in the interior of no box that Krawczyk's test can take.
        boolean simple = proved || (!exact.isEmpty() && face.system(List.of()).isInjective(part));
        IntervalBox narrow = simple && !exact.isEmpty() ? EquilibriumLocator.enclose(exact) : place;
        IntervalProgram.Values rates = locator.system().values(narrow);
        if (!rates.mayVanish()) {
            if (simple) {
                warnings.add("a rate is undefined at " + describe(narrow) + ", so that point is not listed");
            }
            return;
        }
        for (Candidate known : candidates) {
            if (known.box.meets(narrow)) {
                boolean same = simple && !exact.isEmpty() && exact.equals(known.exact);
                if (!same && !locator.system().isInjective(known.box.hull(narrow))) {
                    doubt(
                            known.box.hull(narrow),
                            "the equilibrium at " + describe(known.box)
                                    + " may be several that rounding cannot tell apart");
                }
                return;
            }
        }
        boolean defined = rates.areContinuous() || (!exact.isEmpty() && locator.solves(exact, problem.rates()));
        candidates.add(new Candidate(narrow, simple && defined, exact));
    }

    private List<LocatedEquilibrium> equilibria() {
        List<LocatedEquilibrium> found = new ArrayList<>();
        List<IntervalProgram> sets = continua.stream()
                .map(face -> new IntervalProgram(face.conditions(), problem.states()))
                .toList();
        for (Candidate candidate : candidates) {
            monitor.checkCancelled();
            if (monitor.isOutOfTime() && (found.size() + 1) * box.size() > 3 * LATE_SIDES) {
                doubt(box, "the time limit was reached before all equilibria that were found could be examined");
                break;
            } else if (sets.stream().anyMatch(set -> set.over(candidate.box).mayVanish())) {
                continue;
            }
            boolean exact = !candidate.exact.isEmpty() && locator.solves(candidate.exact, problem.rates());
            if (candidate.simple) {
                found.add(exact ? locator.at(candidate.exact) : locator.within(candidate.box, rigorous));
            } else if (exact) {
                doubt(
                        candidate.box,
                        "other equilibria could not be excluded right beside the one at "
                                + describe(EquilibriumLocator.enclose(candidate.exact)));
                found.add(locator.at(candidate.exact));
            } else if (locator.system().values(candidate.box).areContinuous()) {
                doubt(
                        candidate.box,
                        "at " + describe(candidate.box)
                                + " the rates vanish to rounding error, but the equilibrium is not"
                                + " simple: there may be none, one or several");
                found.add(locator.within(candidate.box, false));
            } else {
                doubt(
                        candidate.box,
                        "a rate jumps or is undefined at " + describe(candidate.box)
                                + ", where an equilibrium could not be excluded");
            }
        }
        return found;
    }

    private List<Continuum> continua() {
        List<FactoredSubsystem> largest = new ArrayList<>();
        for (FactoredSubsystem face : continua) {
            if (largest.stream().noneMatch(face::liesIn)) {
                largest.removeIf(smaller -> smaller.liesIn(face));
                largest.add(face);
            }
        }
        return largest.stream()
                .map(face -> new Continuum(face.freedom(), face.conditions()))
                .toList();
    }

    private String describe(IntervalBox place) {
        return describe(problem, place);
    }

    private static String describe(EquilibriumProblem problem, IntervalBox place) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < Math.min(MOST_NAMED, place.size()); i++) {
            Interval side = place.get(i);
            boolean narrow = side.width() <= NARROW * side.magnitude();
            text.add(problem.states().get(i) + " = "
                    + (narrow ? Digits.of(side.middle()) : Digits.of(side.low()) + ".." + Digits.of(side.high())));
        }
        return text + (place.size() > MOST_NAMED ? ", …" : "");
    }
}
