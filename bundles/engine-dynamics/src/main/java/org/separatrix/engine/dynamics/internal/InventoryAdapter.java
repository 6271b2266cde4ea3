package org.separatrix.engine.dynamics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.Lazy;
import org.separatrix.api.dynamics.ClassifiedEquilibrium;
import org.separatrix.api.dynamics.Equilibria;
import org.separatrix.api.dynamics.LevelSet;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.equilibria.Inventory;

/** An inventory as the API shows it. */
final class InventoryAdapter implements Equilibria {
    private final Inventory inventory;
    private final Lazy<LevelSet> levelSet;

    private record Solutions(int dimension, List<Expr> equations) implements Equilibria.Locus {}

    InventoryAdapter(Inventory inventory) {
        this.inventory = inventory;
        levelSet = new Lazy<>(() -> LevelSetAdapter.of(inventory.conservation(), List.of()));
    }

    @Override
    public List<ClassifiedEquilibrium> points() {
        return List.copyOf(inventory.points());
    }

    @Override
    public List<Equilibria.Locus> continua() {
        return inventory.continua().stream()
                .<Equilibria.Locus>map(continuum -> new Solutions(continuum.dimension(), continuum.equations()))
                .toList();
    }

    @Override
    public LevelSet levelSet() {
        return levelSet.get();
    }

    @Override
    public boolean isComplete() {
        return inventory.isComplete();
    }

    @Override
    public Optional<Map<String, Range>> box() {
        return inventory.box().map(Collections::unmodifiableMap);
    }

    @Override
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>(inventory.warnings());
        if (!isComplete() && doubts.equals(inventory.conservation().warnings())) {
            doubts.add("it is not proved that the list of equilibria is complete");
        }
        return List.copyOf(doubts);
    }
}
