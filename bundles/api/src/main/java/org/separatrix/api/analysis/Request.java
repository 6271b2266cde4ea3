package org.separatrix.api.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;

/** What an analysis is asked: a model with its parameters set, values for options, and the solvers. Immutable. */
public final class Request {
    private final Model model;
    private final Solvers solvers;
    private final Map<String, Object> values;
    private final int threads;

    private Request(Model model, Solvers solvers, Map<String, Object> values, int threads) {
        this.model = model;
        this.solvers = solvers;
        this.values = values;
        this.threads = threads;
    }

    /** A request with every option at its default, for one thread. */
    public static Request of(Model model, Solvers solvers) {
        return new Request(model, solvers, Map.of(), 1);
    }

    /** A copy with a value for an option. */
    public <T> Request with(Option<T> option, T value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(option.name(), value);
        return new Request(model, solvers, more, threads);
    }

    /** A copy that may use so many threads. */
    public Request withThreads(int count) {
        return new Request(model, solvers, values, count);
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** The installed solvers. */
    public Solvers solvers() {
        return solvers;
    }

    /** How many threads the analysis may keep busy. Its result must not depend on this. */
    public int threads() {
        return threads;
    }

    /** The option's value, else its default, if it has either. */
    @SuppressWarnings("unchecked") // with() stores a T under the name of an Option<T>
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option.name())).or(option::defaultValue);
    }

    /** The option's value, else its default, else an {@link InputException} that asks for it. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InputException("--" + option.name() + " is needed: " + option.help()));
    }

    /**
     * The parameters to vary, in order and with their ranges, for an analysis that varies a fixed number of them. They are
     * those that the option names; if it names none, the first that the model varies by default, or else all its parameters
     * if it has just so many. Return them from {@link Analysis#varied} too.
     *
     * @throws InputException if that gives another number of parameters, or one without a range
     */
    public Map<String, Range> varied(Option<Map<String, Range>> option, int count) {
        Map<String, Range> given = get(option);
        List<String> parameters =
                model.parameters().stream().map(Quantity::name).toList();
        List<String> usual =
                model.vary().size() < count ? parameters : model.vary().subList(0, count);
        List<String> names = given.isEmpty() ? usual : List.copyOf(given.keySet());
        String flag = "--" + option.name();
        if (parameters.isEmpty()) {
            throw new InputException(model.id() + " has no parameter to vary");
        } else if (names.size() != count) {
            throw new InputException("say what to vary: " + flag + " takes " + count + " of the parameters, as " + flag
                    + " " + parameters.get(0) + "=0:1");
        }
        Map<String, Range> varied = new LinkedHashMap<>();
        for (String name : names) {
            if (!parameters.contains(name)) {
                throw new InputException(flag + ": " + name + " is no parameter of the model; there are "
                        + String.join(", ", parameters));
            }
            Range range = Optional.ofNullable(given.get(name))
                    .or(() -> model.quantity(name).flatMap(Quantity::range))
                    .orElseThrow(() -> new InputException(
                            "the model gives " + name + " no range; write " + flag + " " + name + "=low:high"));
            varied.put(name, range);
        }
        return Collections.unmodifiableMap(varied);
    }
}
