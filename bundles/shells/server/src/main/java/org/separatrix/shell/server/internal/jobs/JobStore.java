package org.separatrix.shell.server.internal.jobs;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.shell.server.internal.work.Artifact;
import org.separatrix.shell.server.internal.work.HttpProblem;
import org.separatrix.shell.server.internal.work.Json;
import org.separatrix.shell.server.internal.work.Order;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteErrorCode;

/** Jobs and their results on disk. Each change happens whole or not at all; one that cannot is a {@link HttpProblem}. */
public final class JobStore implements AutoCloseable {
    static final String FILE = "store.sqlite";

    /** Entry n leads to version n + 1 of the schema. Stores of every released version exist: only ever append. */
    static final List<List<String>> MIGRATIONS = List.of(List.of("""
            CREATE TABLE job (
                number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE,
                analysis TEXT NOT NULL, model TEXT NOT NULL, state TEXT NOT NULL, attempts INTEGER NOT NULL DEFAULT 0,
                submitted INTEGER NOT NULL, finished INTEGER, problem TEXT, request TEXT NOT NULL)""", """
            CREATE INDEX job_by_state ON job (state, number)""", """
            CREATE TABLE artifact (
                job TEXT NOT NULL REFERENCES job (id) ON DELETE CASCADE,
                format TEXT NOT NULL, figure TEXT NOT NULL, media_type TEXT NOT NULL, content BLOB NOT NULL,
                UNIQUE (job, format, figure))"""));

    private static final String JOBS =
            "SELECT number, id, analysis, model, state, attempts, submitted, finished, problem FROM job ";

    private final Database database;
    private final FileChannel lock;

    /** One stored form of a job's result. */
    public record Entry(String format, String figure, String mediaType, long size) {}

    private interface Access<T> {
        T call() throws SQLException;
    }

    private JobStore(Database database, FileChannel lock) {
        this.database = database;
        this.lock = lock;
    }

    /** Opens the store in a folder, and creates both if need be. */
    public static JobStore open(Path folder, int megabytes) throws IOException {
        FileChannel lock = DataFolder.claim(folder);
        Path file = folder.resolve(FILE);
        try {
            return new JobStore(Database.open(file, MIGRATIONS, megabytes), lock);
        } catch (SQLException failure) {
            lock.close();
            throw new InputException(file.toString(), 0, 0, "cannot open the store: " + failure.getMessage());
        } catch (InputException refusal) {
            lock.close();
            throw refusal;
        }
    }

    private static <T> T attempt(Access<T> access) {
        try {
            return access.call();
        } catch (SQLException failure) {
            LoggerFactory.getLogger(JobStore.class).warn("the store: {}", failure.getMessage());
            boolean full = failure.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                    || failure.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code;
            throw full
                    ? new HttpProblem(HttpProblem.Kind.STORE_FULL, "the store or its disk is full; delete some jobs")
                    : new HttpProblem(HttpProblem.Kind.FAULT, "the store failed; the server's log has the cause");
        }
    }

    private static StoredJob job(ResultSet row) throws SQLException {
        return new StoredJob(
                row.getLong("number"),
                row.getString("id"),
                row.getString("analysis"),
                row.getString("model"),
                StoredJob.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("attempts"),
                Instant.ofEpochMilli(row.getLong("submitted")),
                row.getObject("finished") == null ? null : Instant.ofEpochMilli(row.getLong("finished")),
                row.getString("problem"));
    }

    private <T> List<T> query(String sql, Database.Row<T> reader, Object... values) {
        return attempt(() -> database.query(sql, reader, values));
    }

    private void update(String sql, @Nullable Object... values) {
        attempt(() -> database.update(sql, values));
    }

    /** Returns the new job's id. */
    String add(Order order) {
        String id = UUID.randomUUID().toString();
        update(
                "INSERT INTO job (id, analysis, model, state, submitted, request) VALUES (?, ?, ?, 'queued', ?, ?)",
                id,
                order.analysis(),
                order.json().path("model").asText(),
                System.currentTimeMillis(),
                order.json().toString());
        return id;
    }

    Optional<StoredJob> find(String id) {
        return query(JOBS + "WHERE id = ?", JobStore::job, id).stream().findFirst();
    }

    /** The newest jobs below a number, newest first. */
    List<StoredJob> newest(long before, int limit) {
        return query(JOBS + "WHERE number < ? ORDER BY number DESC LIMIT ?", JobStore::job, before, limit);
    }

    /** The jobs in a state, oldest first. */
    List<StoredJob> in(StoredJob.State state) {
        return query(JOBS + "WHERE state = ? ORDER BY number", JobStore::job, state.word());
    }

    public long count(StoredJob.State state) {
        return query("SELECT count(*) FROM job WHERE state = ?", row -> row.getLong(1), state.word())
                .get(0);
    }

    public Optional<Order> order(String id) {
        return query("SELECT request FROM job WHERE id = ?", row -> new Order(Json.read(row.getString(1))), id).stream()
                .findFirst();
    }

    void start(String id) {
        update("UPDATE job SET state = 'running', attempts = attempts + 1 WHERE id = ?", id);
    }

    /** Puts a running job back in the queue; {@code forgiven} if the attempt is not to count against it. */
    void requeue(String id, boolean forgiven) {
        update("UPDATE job SET state = 'queued', attempts = attempts - ? WHERE id = ?", forgiven ? 1 : 0, id);
    }

    /** Ends a job with its results, unless it has ended or been deleted. */
    void finish(String id, StoredJob.State state, @Nullable String problem, List<Artifact> artifacts) {
        String end = "UPDATE job SET state = ?, problem = ?, finished = ? WHERE id = ? AND finished IS NULL";
        attempt(() -> {
            database.transaction(() -> {
                if (database.update(end, state.word(), problem, System.currentTimeMillis(), id) > 0) {
                    for (Artifact each : artifacts) {
                        database.update(
                                "INSERT INTO artifact VALUES (?, ?, ?, ?, ?)",
                                id,
                                each.format(),
                                each.figure(),
                                each.mediaType(),
                                each.content());
                    }
                }
            });
            return id;
        });
    }

    void delete(String id) {
        update("DELETE FROM job WHERE id = ?", id);
    }

    /** The stored forms of a job's result; the figures of a format in the order of the report. */
    public List<Entry> entries(String id) {
        return query(
                "SELECT format, figure, media_type, length(content) FROM artifact WHERE job = ? ORDER BY rowid",
                row -> new Entry(row.getString(1), row.getString(2), row.getString(3), row.getLong(4)),
                id);
    }

    public Optional<Artifact> artifact(String id, Entry entry) {
        return query(
                        "SELECT content FROM artifact WHERE job = ? AND format = ? AND figure = ?",
                        row -> new Artifact(entry.format(), entry.figure(), entry.mediaType(), row.getBytes(1)),
                        id,
                        entry.format(),
                        entry.figure())
                .stream()
                .findFirst();
    }

    @Override
    public void close() {
        try (lock) {
            database.close();
        } catch (SQLException | IOException failure) {
            LoggerFactory.getLogger(JobStore.class).warn("cannot close the store: {}", failure.getMessage());
        }
    }
}
