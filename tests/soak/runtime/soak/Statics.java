package soak;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.concurrent.atomic.AtomicReference;

/** Finds the leases that a program's static fields reach, and which therefore outlive its run. */
final class Statics {
    static List<String> leases(Class<?> program) throws IllegalAccessException {
        List<Object> pending = new ArrayList<>();
        List<String> found = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        addFields(program, null, pending);
        pending.addAll(Probe.now.listeners);
        while (!pending.isEmpty()) {
            Object each = pending.remove(pending.size() - 1);
            if (each == null || !seen.add(each)) continue;
            if (each instanceof Probe.Lease lease) found.add(String.valueOf(lease.id));
            else if (each instanceof Collection<?> items) pending.addAll(items);
            else if (each instanceof Map<?, ?> items) pending.addAll(items.values());
            else if (each instanceof Object[] items) pending.addAll(Arrays.asList(items));
            else if (each instanceof AtomicReference<?> reference) pending.add(reference.get());
            for (Class<?> type = each.getClass(); type.getClassLoader() == program.getClassLoader(); ) {
                addFields(type, each, pending);
                type = type.getSuperclass();
            }
        }
        return found;
    }

    private static void addFields(Class<?> type, Object of, List<Object> to) throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            if (Modifier.isStatic(field.getModifiers()) == (of == null)) to.add(field.get(of));
        }
    }
}
