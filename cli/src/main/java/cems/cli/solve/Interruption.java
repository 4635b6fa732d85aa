package cems.cli.solve;

import java.io.PrintWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop, while it is open. A second one ends the process as usual.
 * A shutdown hook would not do: once the JVM is going down, it can no longer load HiGHS or choose its exit code.
 */
public final class Interruption implements BooleanSupplier, AutoCloseable {
    private final PrintWriter err;
    private final Map<String, Object> replaced = new HashMap<>();
    private volatile boolean requested;

    /** Starts to listen. */
    public Interruption(PrintWriter err) {
        this.err = err;
        InvocationHandler stop = (proxy, method, arguments) -> {
            requested = true;
            close();
            err.println("Stopping, and keeping the best so far. Interrupt again to quit at once.");
            return null;
        };
        listen(stop);
    }

    /** Whether the user has asked to stop. */
    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    @Override
    public synchronized void close() {
        try {
            for (Map.Entry<String, Object> old : replaced.entrySet()) {
                handle(old.getKey(), old.getValue());
            }
            replaced.clear();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Ctrl-C could not be handed back: " + e, e);
        }
    }

    private synchronized void listen(InvocationHandler stop) {
        try {
            Object handler = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {handlerType()}, stop);
            for (String name : List.of("INT", "TERM")) {
                replaced.put(name, handle(name, handler));
            }
        } catch (ReflectiveOperationException e) {
            err.println("This Java passes on no signals, so Ctrl-C will lose the schedule. Use --time-limit.");
        }
    }

    /** By reflection, because javac warns of the JDK's only signal API in a way that cannot be suppressed. */
    private static Object handle(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, handlerType())
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private static Class<?> handlerType() throws ClassNotFoundException {
        return Class.forName("sun.misc.SignalHandler");
    }
}
