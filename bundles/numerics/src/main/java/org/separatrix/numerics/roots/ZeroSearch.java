package org.separatrix.numerics.roots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;

/**
 * All zeros of a system in a box, by branch and prune. A part is dropped when its ranges or Krawczyk's operator exclude
 * a zero, settled when the operator proves exactly one, and else cut in two. The widest parts go first, so that what is
 * left when the budget ends is spread evenly, and gives Newton's method its starts.
 */
public final class ZeroSearch {
    /** Off the middle, where zeros like to lie. */
    private static final double CUT = 0.4921875;

    /** A part is not cut below this share of its size, where a size is at least {@link #FINE_FLOOR} of a unit. */
    private static final double FINEST = 1e-10;

    private static final double FINE_FLOOR = 1e-6;

    /** Below this share a part is given up as soon as rounding error is as wide as it is. */
    private static final double SMALL = 1e-4;

    /** In the choice of a side, a number is compared with at least this share of its unit. */
    private static final double FLOOR = 1e-2;

    /** A part that has shrunk to this share is tried again before it is cut. */
    private static final double PROGRESS = 0.5;

    /** So many parts that cannot be settled are no accident, and the search stops. */
    private static final int MOST_UNSETTLED = 2000;

    /** A start of Newton's method costs about as much as this many parts. */
    private static final int PARTS_PER_START = 100;

    private static final int MOST_STARTS = 1000;

    /** Past the time limit there are still some starts: this many, over the cube of the number of unknowns. */
    private static final double LATE_WORK = 30_000;

    /** Starts between two zeros: enough for every pair of six, and few beside the random ones. */
    private static final int MOST_BETWEEN = 15;

    private final IntervalSystem system;
    private final SearchMetric scale;
    private final Deque<Part> open = new ArrayDeque<>();
    private final List<IntervalBox> regions = new ArrayList<>();
    private final List<IntervalBox> zeros = new ArrayList<>();
    private final List<IntervalBox> unsettled = new ArrayList<>();
    private final List<IntervalBox> suspects = new ArrayList<>();

    private ZeroSearch(IntervalSystem system, IntervalBox box) {
        this.system = system;
        scale = new SearchMetric(box, system.sizes());
        open.add(new Part(box, 0));
    }

    private record Part(IntervalBox box, int depth) {}

    /**
     * What a search found.
     *
     * @param zeros narrow boxes with exactly one zero each, which is simple
     * @param suspects small boxes in which a zero could be neither proved nor excluded, such as a multiple one
     * @param rest the parts that were left when the budget ended
     * @param work how much of the budget was spent
     */
    public record Outcome(List<IntervalBox> zeros, List<IntervalBox> suspects, List<IntervalBox> rest, int work) {}

    /** Searches a bounded box, looking at no more than so many parts of it. */
    public static Outcome run(IntervalSystem system, IntervalBox box, int budget, Monitor monitor) {
        ZeroSearch search = new ZeroSearch(system, box);
        int work = 0;
        while (system.isRigorous()
                && !search.open.isEmpty()
                && work < budget
                && search.unsettled.size() < MOST_UNSETTLED
                && !monitor.isOutOfTime()) {
            monitor.checkCancelled();
            search.examine(search.open.poll());
            work++;
        }
        List<IntervalBox> rest =
                new ArrayList<>(search.open.stream().map(Part::box).toList());
        if (rest.isEmpty()) {
            search.suspects.addAll(search.unsettled);
        } else {
            rest.addAll(search.unsettled);
            search.guess(rest, Math.min(MOST_STARTS, 1 + budget / PARTS_PER_START), monitor);
        }
        return new Outcome(search.zeros, search.joined(), rest, work);
    }

    /** The zero that Newton's method leads to from a guess, if it can be proved and lies in the box. */
    public static Optional<IntervalBox> near(IntervalSystem system, IntervalBox box, double[] guess) {
        ZeroSearch search = new ZeroSearch(system, box);
        search.descend(guess);
        return search.zeros.stream().findFirst();
    }

    private void examine(Part part) {
        Optional<IntervalBox> contracted = system.contract(part.box());
        if (contracted.isEmpty() || isKnown(contracted.get())) {
            return;
        }
        IntervalBox box = contracted.get();
        Optional<IntervalSystem.Verdict> verdict = system.test(box);
        if (verdict.isPresent()) {
            if (!verdict.get().image().meets(box) || accept(verdict.get())) {
                return;
            }
            box = box.intersect(verdict.get().image());
        }
        int widest = scale.widest(part.box(), FINE_FLOOR);
        if (box.get(widest).width() < PROGRESS * part.box().get(widest).width()
                && scale.width(part.box(), widest, FINE_FLOOR) > FINEST) {
            open.add(new Part(box, part.depth()));
        } else if (isHopeless(box, verdict)) {
            unsettled.add(box);
        } else {
            cut(box, part.depth());
        }
    }

    private boolean isKnown(IntervalBox box) {
        for (IntervalBox region : regions) {
            if (region.contains(box)) {
                return true;
            }
        }
        return false;
    }

    private boolean isHopeless(IntervalBox box, Optional<IntervalSystem.Verdict> verdict) {
        int widest = scale.widest(box, FLOOR);
        return scale.width(box, scale.widest(box, FINE_FLOOR), FINE_FLOOR) < FINEST
                || (scale.width(box, widest, FLOOR) < SMALL
                        && verdict.isPresent()
                        && verdict.get().noise().get(widest).width()
                                > box.get(widest).width());
    }

    /** Keeps the zero of a verdict, and tells whether there is just one that could be located. */
    private boolean accept(IntervalSystem.Verdict verdict) {
        Optional<IntervalBox> located = verdict.unique() ? system.refine(verdict) : Optional.empty();
        located.ifPresent(zero -> {
            regions.add(verdict.region());
            if (zero.meets(scale.whole())
                    && zeros.stream()
                            .noneMatch(known ->
                                    known.meets(zero) || verdict.region().contains(known))) {
                zeros.add(zero);
            }
        });
        return located.isPresent();
    }

    private void cut(IntervalBox box, int depth) {
        int side = depth % 3 == 2 ? -1 : mostTelling(box);
        if (side < 0 || scale.width(box, side, FINE_FLOOR) < FINEST) {
            side = scale.widest(box, FLOOR);
            side = scale.width(box, side, FINE_FLOOR) < FINEST ? scale.widest(box, FINE_FLOOR) : side;
        }
        Interval range = box.get(side);
        double at = scale.along(side, range, CUT);
        open.add(new Part(box.with(side, new Interval(range.low(), at)), depth + 1));
        open.add(new Part(box.with(side, new Interval(at, range.high())), depth + 1));
    }

    /** The side with the greatest share in the spread of the equations; -1 if a slope is unbounded. */
    private int mostTelling(IntervalBox box) {
        IntervalProgram.Values slopes = system.slopes(box);
        int n = box.size();
        double[] shares = new double[n];
        for (int i = 0; i < system.equations(); i++) {
            double total = Double.MIN_NORMAL;
            for (int j = 0; j < n; j++) {
                total += slopes.get(i * n + j).magnitude() * box.get(j).width();
            }
            if (!Double.isFinite(total)) {
                return -1;
            }
            for (int j = 0; j < n; j++) {
                shares[j] += slopes.get(i * n + j).magnitude() * box.get(j).width() / total;
            }
        }
        int best = 0;
        for (int j = 1; j < n; j++) {
            best = shares[j] > shares[best] ? j : best;
        }
        return best;
    }

    private void guess(List<IntervalBox> parts, int starts, Monitor monitor) {
        double[] origin = new double[scale.whole().size()];
        double late = Math.min(PARTS_PER_START, Math.floor(LATE_WORK / Math.pow(origin.length, 3)));
        if (system.isSquare()
                && scale.whole().contains(IntervalBox.at(origin))
                && (late > 0 || !monitor.isOutOfTime())) {
            descend(origin);
        }
        Random random = new Random(1);
        for (int k = 0; k < starts && system.isSquare() && (k < late || !monitor.isOutOfTime()); k++) {
            monitor.checkCancelled();
            IntervalBox part = parts.get((int) ((long) k * parts.size() / starts));
            double[] start = new double[part.size()];
            for (int i = 0; i < start.length; i++) {
                // Populations are often absent or scarce, so the lower end gets more than its share.
                start[i] = scale.along(i, part.get(i), Math.pow(random.nextDouble(), 1 + 2 * (k % 3)));
            }
            descend(start);
        }
        guessBetweenZeros(Math.min(starts, MOST_BETWEEN), monitor);
    }

    /** Between two attractors lies a saddle, and near a cusp or a pitchfork few random starts lead to it. */
    private void guessBetweenZeros(int starts, Monitor monitor) {
        List<IntervalBox> found = List.copyOf(zeros);
        int left = starts;
        for (int i = 1; i < found.size(); i++) {
            for (int j = 0; j < i && left-- > 0 && !monitor.isOutOfTime(); j++) {
                monitor.checkCancelled();
                descend(found.get(i).hull(found.get(j)).middle());
            }
        }
    }

    private void descend(double[] start) {
        Optional<IntervalBox> end = new Descent(system, scale).from(start);
        if (end.isEmpty() || isKnown(end.get())) {
            return;
        }
        boolean accepted = system.test(end.get()).map(this::accept).orElse(false);
        if (!accepted
                && end.get().meets(scale.whole())
                && system.values(end.get()).mayVanish()) {
            suspects.add(end.get());
        }
    }

    /** The suspects, with those that lie close together as one. */
    private List<IntervalBox> joined() {
        List<IntervalBox> padded = new ArrayList<>();
        for (IntervalBox suspect : suspects) {
            IntervalBox box = suspect;
            for (int i = 0; i < box.size(); i++) {
                box = box.with(
                        i, box.get(i).widen(SMALL * scale.size(i, box.get(i).magnitude(), FLOOR)));
            }
            padded.add(box);
        }
        List<IntervalBox> joined = new ArrayList<>();
        for (IntervalBox cluster : IntervalBox.clusters(padded)) {
            suspects.stream()
                    .filter(suspect -> cluster.contains(suspect) && !isKnown(suspect))
                    .reduce(IntervalBox::hull)
                    .ifPresent(joined::add);
        }
        return joined;
    }
}
