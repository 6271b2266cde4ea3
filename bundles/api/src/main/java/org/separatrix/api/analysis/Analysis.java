package org.separatrix.api.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Monitor;
import org.separatrix.api.Plugin;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Trait;

/** The service behind a command. Its id is the command's name; flags, routes and forms come from its options. */
@ConsumerType
public interface Analysis extends Plugin {
    /** The options beyond those that every command has. */
    List<Option<?>> options();

    /**
     * The traits of the models that it can analyse; by default those of ordinary differential equations. The host
     * refuses a model that has any other, before it calls {@link #varied} or {@link #run}.
     */
    default Set<Trait> accepts() {
        return Trait.ORDINARY;
    }

    /** Command lines for the help, without the program's name. */
    default List<String> examples() {
        return List.of();
    }

    /**
     * The parameters that a request would vary, with their ranges. The host infers the kinds of states, and names its
     * assumptions, for all values in them. By default they are those of an option {@code vary}, or where that names none,
     * all that the model varies by default, in that order. For a fixed number of them, see {@link Request#varied}.
     */
    default Map<String, Range> varied(Request request) {
        Map<String, Range> varied = new LinkedHashMap<>();
        if (options().stream()
                .anyMatch(option -> option.name().equals("vary") && option.kind() == Option.Kind.RANGES)) {
            varied.putAll(request.get(Option.ranges("vary", "")));
            Model model = request.model();
            for (String name : varied.isEmpty() ? model.vary() : List.<String>of()) {
                model.quantity(name).flatMap(Quantity::range).ifPresent(range -> varied.put(name, range));
            }
        }
        return varied;
    }

    /**
     * Analyses the request's model.
     *
     * @throws org.separatrix.api.InputException if the model or an option does not suit the analysis
     * @throws org.separatrix.api.ComputationException if there is no result at all
     */
    Result run(Request request, Monitor monitor);
}
