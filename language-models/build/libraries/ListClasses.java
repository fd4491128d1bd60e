import java.lang.module.ModuleFinder;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;

/** Prints the API of the named modules, one fact a line: kind, owner, name and type, with tabs between. */
public class ListClasses {
  public static void main(String[] modules) throws Exception {
    for (String name : modules) {
      Module module = ModuleLayer.boot().findModule(name).orElseThrow();
      try (var reader = ModuleFinder.ofSystem().find(name).orElseThrow().open()) {
        for (String path : reader.list().filter(entry -> entry.matches(".*/.*\\.class")).sorted().toList()) {
          String className = path.replace(".class", "").replace('/', '.');
          if (!module.isExported(className.substring(0, className.lastIndexOf('.')))) continue;
          Class<?> type = Class.forName(module, className);
          if (isVisible(type.getModifiers())) describe(type);
        }
      }
    }
  }

  static void describe(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    if (outer == null) print("class", type.getPackageName(), type.getSimpleName(), type.getName());
    else print("nested", outer.getName(), type.getSimpleName(), type.getName());
    describeMembers(type, type.getName());
  }

  /** The members of a hidden base class count as those of its visible subclass. */
  static void describeMembers(Class<?> type, String owner) {
    for (Field field : type.getDeclaredFields()) {
      if (!isVisible(field.getModifiers())) continue;
      print("field", owner, field.getName(), name(field.getGenericType(), field.getType()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!isVisible(method.getModifiers()) || method.isSynthetic()) continue;
      String result = name(method.getGenericReturnType(), method.getReturnType());
      print("function", owner, method.getName(), result.equals(type.getName()) ? owner : result);
    }
    if (type.getSuperclass() != null) describeBase(type.getSuperclass(), owner);
    for (Class<?> base : type.getInterfaces()) describeBase(base, owner);
  }

  static void describeBase(Class<?> base, String owner) {
    if (isVisible(base.getModifiers())) print("base", owner, "", base.getName());
    else describeMembers(base, owner);
  }

  static String name(Type generic, Class<?> erased) {
    return generic instanceof TypeVariable ? "" : erased.getName();
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static void print(String... parts) {
    System.out.println(String.join("\t", parts));
  }
}
