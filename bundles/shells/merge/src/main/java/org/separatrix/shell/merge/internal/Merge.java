package org.separatrix.shell.merge.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Results;

/** The {@code merge} command. */
@Component(service = Command.class)
public final class Merge implements Command {
    @Override
    public String id() {
        return "merge";
    }

    @Override
    public String title() {
        return "Join the shards of a sweep into one file";
    }

    @Override
    public String usage() {
        return "SHARD.csv...";
    }

    @Override
    public List<String> examples() {
        return List.of("merge part*.csv --out grid.csv");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        List<Path> files = invocation.arguments(1, Integer.MAX_VALUE).stream()
                .map(Engine::path)
                .toList();
        List<Path> outputs = invocation.outputs();
        if (outputs.size() != 1 || !Engine.ending(outputs.get(0).toString()).equals("csv")) {
            throw new InputException("merge writes one CSV file: name it, as in --out grid.csv");
        }
        Shards shards = Shards.of(files);
        shards.join(outputs.get(0));
        invocation.print(Result.builder("Merged sweep")
                .put("format", Results.FORMAT)
                .put("file", outputs.get(0).toString())
                .put("shards", files.size())
                .put("points", shards.whole().points())
                .add(Block.paragraph(shards.whole().points() + " rows from " + files.size() + " shards are in "
                        + outputs.get(0) + "."))
                .build());
        return 0;
    }
}
