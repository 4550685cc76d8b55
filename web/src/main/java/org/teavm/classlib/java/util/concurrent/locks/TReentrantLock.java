package org.teavm.classlib.java.util.concurrent.locks;

/**
 * The lock that Vavr's lazy values take, which TeaVM's class library lacks and finds under this name. A worker has one
 * thread, so there is nothing to exclude.
 */
public class TReentrantLock {
    /** Does nothing. */
    public void lock() {}

    /** Does nothing. */
    public void unlock() {}
}
