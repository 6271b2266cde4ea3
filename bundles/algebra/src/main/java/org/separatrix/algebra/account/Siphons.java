package org.separatrix.algebra.account;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Expr;

/** The groups of populations that stay absent once all of them are: every rate of the group vanishes with the group. */
final class Siphons {
    /** The smallest groups can be exponentially many, so the search ends after this many sets. */
    private static final int MOST_SETS = 2000;

    private final Equations equations;
    private final Set<String> populations;
    private final Map<String, Integer> places = new HashMap<>();
    private final Ranges orthant;

    Siphons(Equations equations) {
        this.equations = equations;
        populations = equations.populations();
        populations.forEach(state -> places.put(state, places.size()));
        orthant = equations.orthant(populations);
    }

    /** The largest siphon among some states, in the order of the model. */
    Set<String> largestAmong(Collection<String> states) {
        return largestAmong(states, false);
    }

    /**
     * A group can hold a siphon and yet make its rates 0/0, as all hosts do in V I/N. The search for the smallest ones
     * must get past such a group, so it is hopeful: a term counts as zero if one member makes it so.
     */
    private Set<String> largestAmong(Collection<String> states, boolean hopeful) {
        Set<String> group = states.stream()
                .filter(populations::contains)
                .sorted(Comparator.comparing(places::get))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Enclosure> zeros = new HashMap<>();
        group.forEach(state -> zeros.put(state, Enclosure.ZERO));
        Ranges face = new Ranges(zeros, orthant);
        boolean shrunk = true;
        while (shrunk) {
            shrunk = false;
            for (String state : List.copyOf(group)) {
                if (!vanishes(state, face, hopeful ? group : Set.of())) {
                    group.remove(state);
                    zeros.remove(state);
                    shrunk = true;
                }
            }
        }
        return Collections.unmodifiableSet(group);
    }

    private boolean vanishes(String state, Ranges face, Set<String> members) {
        Budget.check();
        Expr rate = equations.rate(state);
        Enclosure range = face.of(rate);
        if (!range.equals(Enclosure.ANY)) {
            return range.isZero()
                    || !range.magnitude().isPositive()
                            && Terms.of(rate).over(face).isZero();
        }
        // Where the whole group is zero a rate may be 0/0, as S I/N is. Its limit there is what counts.
        return Terms.of(rate).coefficients().keySet().stream()
                        .allMatch(monomial -> Terms.over(monomial, face).isZero()
                                || members.stream()
                                        .anyMatch(one -> Terms.over(monomial, orthant.with(one, Enclosure.ZERO))
                                                .isZero()))
                || orthant.with(state, Enclosure.ZERO).of(rate).isZero();
    }

    /** The siphons that hold no smaller one. */
    List<Set<String>> smallest() {
        List<Set<String>> found = new ArrayList<>();
        Set<String> rest = new LinkedHashSet<>(populations);
        for (String state : populations) {
            if (!largestAmong(Set.of(state)).isEmpty()) {
                found.add(Set.of(state));
                rest.remove(state);
            }
        }
        Set<Set<String>> seen = new HashSet<>();
        Deque<Set<String>> open = new ArrayDeque<>(List.of(largestAmong(rest, true)));
        while (!open.isEmpty() && seen.size() < MOST_SETS) {
            Set<String> group = open.pop();
            boolean smallest = !group.isEmpty();
            for (String state : group) {
                Set<String> others = new HashSet<>(group);
                others.remove(state);
                Set<String> inner = largestAmong(others, true);
                smallest &= inner.isEmpty();
                if (!inner.isEmpty() && seen.add(inner)) {
                    open.push(inner);
                }
            }
            if (smallest && largestAmong(group).equals(group)) {
                found.add(group);
            }
        }
        return List.copyOf(found);
    }
}
