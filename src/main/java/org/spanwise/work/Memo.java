package org.spanwise.work;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers the most recently used results of a pure function, up to a total weight. Safe across threads. */
public final class Memo<K, V> {
    private static final long CANCEL_CHECK_MS = 20;

    private final long capacity;
    private final ToLongFunction<V> weigher;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<K> underway = new HashSet<>();
    private long weight;

    public Memo(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** For a computation too short to cancel. */
    public V get(K key, Supplier<V> compute) {
        return get(key, () -> {}, compute);
    }

    /** A thread that asks for what another is computing waits for it, and takes over if that one fails or is cancelled. */
    public V get(K key, Runnable checkCancelled, Supplier<V> compute) {
        V known = findOrClaim(key, checkCancelled);
        if (known != null) {
            return known;
        }
        try {
            return keep(key, compute.get());
        } finally {
            release(key);
        }
    }

    private synchronized @Nullable V findOrClaim(K key, Runnable checkCancelled) {
        while (true) {
            V known = entries.get(key);
            if (known != null || underway.add(key)) {
                return known;
            }
            checkCancelled.run();
            try {
                wait(CANCEL_CHECK_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private synchronized void release(K key) {
        underway.remove(key);
        notifyAll();
    }

    private synchronized V keep(K key, V value) {
        entries.put(key, value);
        weight += weigher.applyAsLong(value);
        Iterator<V> oldestFirst = entries.values().iterator();
        while (weight > capacity && entries.size() > 1) {
            weight -= weigher.applyAsLong(oldestFirst.next());
            oldestFirst.remove();
        }
        return value;
    }
}
