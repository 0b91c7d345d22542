package soak;

import java.lang.reflect.*;
import java.util.*;
import javax.inject.*;

/** Makes one object of each of a program's `@Named` classes, and fills in what has `@Inject`. */
final class Container {
    private final Class<?> program;
    private final Map<Class<?>, Object> beans = new HashMap<>();

    Container(Class<?> program) { this.program = program; }

    Object bean(Class<?> wanted) throws ReflectiveOperationException {
        Class<?> type = Arrays.stream(program.getDeclaredClasses())
            .filter(each -> each.isAnnotationPresent(Named.class) && wanted.isAssignableFrom(each))
            .min(Comparator.comparing(Class::getName)).orElse(wanted);
        if (beans.containsKey(type)) return beans.get(type);
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        Object bean = opened(constructor).newInstance(arguments(constructor));
        beans.put(type, bean);
        for (Field field : type.getDeclaredFields()) {
            if (field.isAnnotationPresent(Inject.class)) opened(field).set(bean, bean(field.getType()));
        }
        for (Method setter : type.getDeclaredMethods()) {
            if (setter.isAnnotationPresent(Inject.class)) opened(setter).invoke(bean, arguments(setter));
        }
        return bean;
    }

    private Object[] arguments(Executable code) throws ReflectiveOperationException {
        List<Object> found = new ArrayList<>();
        for (Class<?> type : code.getParameterTypes()) found.add(bean(type));
        return found.toArray();
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }
}
