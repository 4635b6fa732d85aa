package cems.project;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A type's promises to its users, one a line, such that every break removes or changes a line. */
final class ApiSignatures {
    private ApiSignatures() {}

    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add(Modifier.toString(type.getModifiers()) + " "
                + Arrays.toString(type.getTypeParameters()).replace("[]", "") + "type");
        Stream.concat(Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .map(Type::getTypeName)
                .filter(name -> !name.equals("java.lang.Object"))
                .forEach(name -> lines.add("is a " + name));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic() && !isGivenByJava(member))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .forEach(line -> lines.add(line.replace(type.getName() + ".", "")));
        if (Modifier.isAbstract(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // A new abstract method breaks the users' own implementations.
            lines.add("requires "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return lines.stream()
                .map(line -> type.getName() + ": " + line.replaceAll("\\bjava\\.(lang|util)\\.|^public ", ""))
                .toList();
    }

    private static boolean isGivenByJava(Member member) {
        return List.of("equals", "hashCode", "toString").contains(member.getName())
                || (member.getDeclaringClass().isEnum()
                        && List.of("values", "valueOf").contains(member.getName()));
    }
}
