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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Expr;

/** The groups of populations that stay absent once all of them are: every rate of the group vanishes with the group. */
final class Siphons {
    /** The smallest groups can be exponentially many, so the search ends after this many sets. */
    private static final int MOST_SETS = 2000;

    private final ModelRates equations;
    private final Set<String> populations;
    private final Map<String, Integer> places = new HashMap<>();
    private final RangeBox orthant;

    Siphons(ModelRates equations) {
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
        Set<String> gone = new LinkedHashSet<>();
        shed(group, gone, group, Set.of(), hopeful);
        group.removeAll(gone);
        return Collections.unmodifiableSet(group);
    }

    /**
     * Adds to the members that are gone from a group all that then do not vanish, beginning with some suspects.
     *
     * @return false as soon as a member goes that no siphon of the group can do without
     */
    private boolean shed(
            Set<String> group, Set<String> gone, Collection<String> suspects, Set<String> needed, boolean hopeful) {
        Predicate<String> absent = state -> group.contains(state) && !gone.contains(state);
        Deque<String> open = new ArrayDeque<>(suspects);
        while (!open.isEmpty()) {
            String state = open.poll();
            if (absent.test(state) && !vanishes(state, absent, hopeful)) {
                if (needed.contains(state)) {
                    return false;
                }
                gone.add(state);
                open.addAll(equations.users(state));
            }
        }
        return true;
    }

    private boolean vanishes(String state, Predicate<String> absent, boolean hopeful) {
        Budget.check();
        Expr rate = equations.rate(state);
        Map<String, ExactInterval> zeros = new HashMap<>();
        rate.symbols().stream().filter(absent).forEach(name -> zeros.put(name, ExactInterval.ZERO));
        RangeBox face = new RangeBox(zeros, orthant);
        ExactInterval range = face.of(rate);
        if (!range.equals(ExactInterval.ANY)) {
            return range.isZero()
                    || !range.magnitude().isPositive()
                            && Terms.of(rate).over(face).isZero();
        }
        // Where the whole group is zero a rate may be 0/0, as S I/N is. Its limit there is what counts.
        return Terms.of(rate).coefficients().keySet().stream()
                        .allMatch(monomial -> Terms.over(monomial, face).isZero()
                                || hopeful
                                        && zeros.keySet().stream()
                                                .anyMatch(one -> Terms.over(
                                                                monomial, orthant.with(one, ExactInterval.ZERO))
                                                        .isZero()))
                || orthant.with(state, ExactInterval.ZERO).of(rate).isZero();
    }

    /** The siphons that hold no smaller one. */
    List<Set<String>> smallest() {
        List<Set<String>> found = new ArrayList<>();
        Set<String> rest = new LinkedHashSet<>(populations);
        for (String state : populations) {
            if (vanishes(state, state::equals, false)) {
                found.add(Set.of(state));
                rest.remove(state);
            }
        }
        Set<Set<String>> seen = new HashSet<>();
        Deque<Set<String>> open = new ArrayDeque<>(List.of(largestAmong(rest, true)));
        while (!open.isEmpty() && seen.size() < MOST_SETS) {
            Set<String> group = open.pop();
            List<Set<String>> inner = within(group);
            inner.stream().filter(seen::add).forEach(open::push);
            if (inner.isEmpty() && !group.isEmpty() && largestAmong(group).equals(group)) {
                found.add(group);
            }
        }
        return List.copyOf(found);
    }

    /** The largest siphons that a group holds without one or another of its members. */
    private List<Set<String>> within(Set<String> group) {
        Map<String, Set<String>> inner = new HashMap<>();
        Set<String> needed = new HashSet<>();
        Set<String> tried = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(group);
        while (!open.isEmpty()) {
            String state = open.pop();
            if (!tried.add(state)) {
                continue;
            }
            Set<String> gone = new LinkedHashSet<>(List.of(state));
            if (shed(group, gone, equations.users(state), needed, true) && gone.size() < group.size()) {
                Set<String> left = new LinkedHashSet<>(group);
                left.removeAll(gone);
                inner.put(state, Collections.unmodifiableSet(left));
            } else {
                needed.add(state);
                // The last to go are nearest to this one, so in a long ring their searches are the shortest.
                gone.forEach(open::push);
            }
        }
        return group.stream().filter(inner::containsKey).map(inner::get).toList();
    }
}
