package org.separatrix.shell.server.internal.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** One message on the pipe between the server and a worker: its kind, a JSON head, and bytes. */
record PipeMessage(Kind kind, ObjectNode head, byte[] content) {
    /** The most that a result may take, in all its formats together. */
    static final int MOST_BYTES = 256 << 20;

    /** Marks a frame, so that anything else that reaches the pipe is noticed. */
    private static final int MARK = 0x53455000;

    /** The server sends a task. A worker says once that it is ready, and ends each answer with a problem or done. */
    enum Kind {
        TASK,
        READY,
        PROGRESS,
        ARTIFACT,
        PROBLEM,
        DONE
    }

    static PipeMessage of(Kind kind, ObjectNode head) {
        return new PipeMessage(kind, head, new byte[0]);
    }

    static PipeMessage read(DataInputStream in) throws IOException {
        int kind = in.readInt() - MARK;
        if (kind < 0 || kind >= Kind.values().length) {
            throw new IOException("the worker wrote something that is no answer");
        }
        return new PipeMessage(Kind.values()[kind], Json.read(bytes(in)), bytes(in));
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    void write(DataOutputStream out) throws IOException {
        byte[] json = Json.bytes(head);
        synchronized (out) {
            out.writeInt(MARK + kind.ordinal());
            out.writeInt(json.length);
            out.write(json);
            out.writeInt(content.length);
            out.write(content);
            out.flush();
        }
    }
}
