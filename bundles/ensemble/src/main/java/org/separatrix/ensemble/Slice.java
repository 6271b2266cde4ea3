package org.separatrix.ensemble;

/** The points {@code first}, {@code first + stride}, … of a grid, {@code count} in all. */
public record Slice(long first, long stride, long count) {
    /** The share of one of several shards, counted from 0. Neighbours cost alike, so they are dealt out in turn. */
    public static Slice shard(long points, int shard, int shards) {
        return new Slice(shard, shards, (points - shard + shards - 1) / shards);
    }

    /** The grid's index of the k-th point. */
    public long index(long k) {
        return first + k * stride;
    }

    /** Up to {@code length} points from the k-th on. */
    public Slice part(long k, long length) {
        return new Slice(index(k), stride, Math.min(length, count - k));
    }
}
