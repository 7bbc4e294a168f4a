package org.jointcheck.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what a pure function gave. When full it starts afresh, so that a server does not keep all it has seen. Safe to share. */
public final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> known = new ConcurrentHashMap<>();

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> function) {
        V value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() >= capacity) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
