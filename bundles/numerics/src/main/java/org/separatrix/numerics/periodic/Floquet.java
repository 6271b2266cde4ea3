package org.separatrix.numerics.periodic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The multipliers of a cycle, without the trivial one, taken {@linkplain JacobianBlocks part by part}. By Liouville's formula
 * those of a part have the product exp ∮ div f, which gives a single one outright. Several are the eigenvalues of the
 * product of the {@link Transfers}, and are held against the formula.
 *
 * @param multipliers by falling modulus
 * @param defect the largest angle by which an interval fails to carry the flow's direction to the next one, which grows
 *     when the orbit passes an equilibrium more closely than it is known; infinite if Liouville's formula is not obeyed
 * @param integrated whether Liouville's formula gave every multiplier, so that all are real, positive and accurate
 */
public record Floquet(List<Multiplier> multipliers, double defect, boolean integrated) {
    /** No multipliers. */
    static final Floquet UNKNOWN = new Floquet(List.of(), Double.NaN, false);

    /** Beyond this defect, not even the side of the unit circle on which a multiplier lies is trusted. */
    private static final double LARGEST_DEFECT = 1e-3;

    /** By how much the logarithms of the multipliers may miss ∮ div f. */
    private static final double LIOUVILLE = 1e-4;

    /** A multiplier whose logarithm is beyond this may belong to a mode that is too fast for the mesh to time. */
    private static final double FAST = 6;

    private static final Comparator<Multiplier> FALLING = Comparator.comparingDouble(value -> -value.logModulus());

    /** Whether the multipliers can be trusted. */
    public boolean isReliable() {
        return defect < LARGEST_DEFECT;
    }

    static Floquet of(Collocation problem, double[] u, double[][][] steps) {
        PeriodicOrbit orbit = problem.orbit(u, null);
        if (problem.mesh().dimension() == 2) {
            return planar(orbit);
        }
        JacobianBlocks parts = JacobianBlocks.of(problem, u);
        double[] divergences = orbit.divergences();
        Transfers transfers = new Transfers(problem, steps);
        List<List<Integer>> all = new ArrayList<>(parts.others());
        if (parts.driving().size() > 1) {
            all.add(parts.driving());
        }
        List<Multiplier> multipliers = new ArrayList<>();
        double defect = 0;
        for (List<Integer> part : all) {
            double divergence = part.stream().mapToDouble(i -> divergences[i]).sum();
            boolean drives = part.equals(parts.driving());
            if (part.size() == (drives ? 2 : 1)) {
                multipliers.add(new Multiplier(divergence, 0));
                continue;
            }
            Transfers.Factors factors = drives ? transfers.across(part) : transfers.within(part);
            List<Multiplier> found = new ArrayList<>(
                    Double.isNaN(factors.defect()) ? List.of() : ProductSpectrum.of(factors.matrices()));
            if (found.isEmpty()) {
                return UNKNOWN;
            }
            defect = Math.max(defect, reconcile(found, divergence) ? factors.defect() : Double.POSITIVE_INFINITY);
            multipliers.addAll(found);
        }
        multipliers.sort(FALLING);
        return new Floquet(List.copyOf(multipliers), defect, multipliers.size() == all.size());
    }

    /**
     * Whether the multipliers of a part obey Liouville's formula. The mesh puts the fastest mode on the right side of
     * the unit circle, and far from it, but does not time it: so that one's multiplier is replaced by what the formula
     * leaves for it.
     */
    static boolean reconcile(List<Multiplier> values, double divergence) {
        values.sort(FALLING);
        double missing =
                divergence - values.stream().mapToDouble(Multiplier::logModulus).sum();
        boolean reversed = values.stream().filter(Multiplier::isNegative).count() % 2 == 1;
        if (Math.abs(missing) < LIOUVILLE && !reversed) {
            return true;
        }
        int side = values.get(0).logModulus() > FAST
                        && (missing > 0 || values.get(values.size() - 1).logModulus() > -FAST)
                ? 1
                : -1;
        int at = side > 0 ? 0 : values.size() - 1;
        Multiplier fastest = values.get(at);
        boolean real = fastest.isPositive() || fastest.isNegative();
        double rest = divergence;
        for (int k = 0; k < values.size(); k++) {
            rest -= k == at || !real && k == at - side ? 0 : values.get(k).logModulus();
        }
        double logarithm = real ? rest : rest / 2;
        if (!(side * fastest.logModulus() > FAST && side * logarithm > FAST && Double.isFinite(logarithm))) {
            return false;
        }
        values.set(
                at,
                new Multiplier(logarithm, real && reversed ? Math.PI - Math.abs(fastest.angle()) : fastest.angle()));
        if (!real) {
            values.set(at - side, new Multiplier(logarithm, -fastest.angle()));
        }
        return true;
    }

    static Floquet planar(PeriodicOrbit orbit) {
        double[] divergences = orbit.divergences();
        return new Floquet(List.of(new Multiplier(divergences[0] + divergences[1], 0)), 0, true);
    }
}
