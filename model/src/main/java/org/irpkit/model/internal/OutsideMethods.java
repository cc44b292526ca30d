package org.irpkit.model.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.irpkit.model.mip.MipSolver;

/**
 * Finds a user's method on the class path: by its class's full name, or, if the class is registered
 * with {@link ServiceLoader}, by its simple name with hyphens, as my-search for MySearch.
 *
 * @param kind the interface of the problem's methods
 */
public record OutsideMethods<T>(Class<T> kind) {
  /** The names of the registered classes. */
  public List<String> names() {
    return registered().stream().map(OutsideMethods::name).toList();
  }

  /**
   * A new object of the class that a name means, if there is one.
   *
   * @param mipSolver is asked only if the class has a constructor that takes one
   * @throws IllegalArgumentException if the class is there, but cannot be used
   */
  public Optional<T> create(String name, Supplier<MipSolver> mipSolver) {
    List<Class<? extends T>> fitting =
        registered().stream()
            .filter(type -> Spelling.key(type.getSimpleName()).equals(Spelling.key(name)))
            .toList();
    if (fitting.size() > 1) {
      throw new IllegalArgumentException(
          Spelling.quote(name)
              + " could be "
              + String.join(" or ", fitting.stream().map(Class::getName).toList())
              + "; give the class's full name");
    }
    return fitting.stream()
        .findFirst()
        .or(() -> load(name))
        .map(type -> instantiate(type, mipSolver));
  }

  private List<Class<? extends T>> registered() {
    try {
      return ServiceLoader.load(kind, loader()).stream()
          .<Class<? extends T>>map(ServiceLoader.Provider::type)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a method on the class path is registered wrongly: " + e.getMessage(), e);
    }
  }

  private Optional<Class<? extends T>> load(String name) {
    try {
      // It is not initialised, so none of its code runs unless it is a method.
      Class<?> type = Class.forName(name, false, loader());
      if (!kind.isAssignableFrom(type)) {
        throw new IllegalArgumentException("the class " + name + " is no " + kind.getName());
      }
      return Optional.of(type.asSubclass(kind));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (LinkageError e) {
      throw new IllegalArgumentException("the class " + name + " cannot be loaded: " + e, e);
    }
  }

  private T instantiate(Class<? extends T> type, Supplier<MipSolver> mipSolver) {
    boolean takesSolver =
        Stream.of(type.getConstructors())
            .map(Constructor::getParameterTypes)
            .anyMatch(parameters -> List.of(parameters).equals(List.of(MipSolver.class)));
    try {
      return takesSolver
          ? type.getConstructor(MipSolver.class).newInstance(mipSolver.get())
          : type.getConstructor().newInstance();
    } catch (InvocationTargetException | LinkageError e) {
      throw new IllegalArgumentException(
          "the class "
              + type.getName()
              + " failed to start: "
              + Objects.requireNonNullElse(e.getCause(), e),
          e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the class "
              + type.getName()
              + " must be public, with a public constructor that takes nothing or a MipSolver",
          e);
    }
  }

  private ClassLoader loader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context == null ? kind.getClassLoader() : context;
  }

  private static String name(Class<?> type) {
    return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
