package org.spanwise.work;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers the most recently used results of a pure function, up to a total weight. Safe across threads. */
public final class Memo<K, V> {
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long weight;

    public Memo(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** Computes outside the lock: two threads may repeat one computation, but never wait on a cancelled one. */
    public V get(K key, Supplier<V> compute) {
        V known = find(key);
        return known != null ? known : keep(key, compute.get());
    }

    private synchronized @Nullable V find(K key) {
        return entries.get(key);
    }

    private synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        weight += weigher.applyAsLong(value);
        Iterator<V> oldestFirst = entries.values().iterator();
        while (weight > capacity && entries.size() > 1) {
            weight -= weigher.applyAsLong(oldestFirst.next());
            oldestFirst.remove();
        }
        return value;
    }
}
