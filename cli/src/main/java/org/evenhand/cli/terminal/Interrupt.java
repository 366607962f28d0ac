package org.evenhand.cli.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * While open, turns the first Ctrl-C or SIGTERM into a request to stop, so that a command can still give what it has.
 * A second signal ends the program at once. A shutdown hook could do neither cleanly, hence {@code sun.misc.Signal},
 * by reflection because the compiler's warning about it cannot be switched off.
 */
public final class Interrupt implements BooleanSupplier, AutoCloseable {
    private static final int KILLED_BY_CTRL_C = 130;

    /** Wrappers such as {@code timeout} signal both a process and its group, which is one request and not two. */
    private static final long ECHO_NANOS = 200_000_000;

    private record Replaced(Method handle, Object signal, Object handler) {}

    private final List<Replaced> replaced = new ArrayList<>();
    private volatile boolean requested;
    private long requestedAt;

    private Interrupt() {}

    /** Starts to listen. Close it only after the output is written. */
    public static Interrupt watch() {
        Interrupt interrupt = new Interrupt();
        interrupt.listen("INT");
        interrupt.listen("TERM");
        return interrupt;
    }

    /** Returns whether the user has asked to stop. */
    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    @Override
    public void close() {
        for (Replaced old : replaced) {
            try {
                old.handle.invoke(null, old.signal, old.handler);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("A signal handler that could be set cannot be put back.", e);
            }
        }
    }

    private void listen(String name) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Method handle = signalType.getMethod("handle", signalType, handlerType);
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            Object handler = Proxy.newProxyInstance(
                    Interrupt.class.getClassLoader(), new Class<?>[] {handlerType}, new Handler());
            replaced.add(new Replaced(handle, signal, handle.invoke(null, signal, handler)));
        } catch (ReflectiveOperationException unavailable) {
            // Under -Xrs, or on a runtime without the class, the signal keeps its usual effect.
        }
    }

    private synchronized void signalled() {
        if (!requested) {
            requestedAt = System.nanoTime();
            requested = true;
        } else if (System.nanoTime() - requestedAt > ECHO_NANOS) {
            System.exit(KILLED_BY_CTRL_C);
        }
    }

    private final class Handler implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
                throws ReflectiveOperationException {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            signalled();
            return null;
        }
    }
}
