package org.separatrix.shell.cluster.internal;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.separatrix.ensemble.Slice;

/** The one message to a worker: a job and some of its points. The answer is their rows, or a text that says why not. */
final class Call implements IdentifiedDataSerializable, Callable<Object> {
    static final int FACTORY = 0x5E9A;

    /** A change of the fields takes a new type. */
    static final int TYPE = 1;

    static final int MOST_JOB_BYTES = 64 << 20;

    private @Nullable CallHandler handler;
    private UUID sender = new UUID(0, 0);
    private byte[] job = {};
    private Slice slice = new Slice(0, 1, 0);

    Call() {}

    /** A call to be read from the wire and done by a handler. */
    Call(CallHandler handler) {
        this.handler = handler;
    }

    Call(UUID sender, byte[] job, Slice slice) {
        this.sender = sender;
        this.job = job;
        this.slice = slice;
    }

    @Override
    public Object call() {
        return Objects.requireNonNull(handler).answer(sender, job, slice);
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return TYPE;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeLong(sender.getMostSignificantBits());
        out.writeLong(sender.getLeastSignificantBits());
        out.writeLong(slice.first());
        out.writeLong(slice.stride());
        out.writeLong(slice.count());
        out.writeInt(job.length);
        out.write(job);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        sender = new UUID(in.readLong(), in.readLong());
        slice = new Slice(in.readLong(), in.readLong(), in.readLong());
        int length = in.readInt();
        if (length < 0 || length > MOST_JOB_BYTES) {
            throw new IOException("a job of " + length + " bytes");
        }
        job = new byte[length];
        in.readFully(job);
    }
}
