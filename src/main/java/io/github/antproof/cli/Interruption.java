package io.github.antproof.cli;

import io.github.antproof.experiment.store.ResultsFolder.Draft;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.locks.ReentrantLock;

/**
 * What antproof says when it is stopped, by Ctrl-C or by a scheduler. A command keeps this account up to date as it
 * passes from stage to stage. The command's own thread runs on while the JVM shuts down, so whoever stops it takes a
 * lock and keeps it: no later stage can then begin and make the account untrue.
 */
final class Interruption {
    /** What is saved at this moment, and how to go on, in whole sentences. */
    interface Account {
        String give() throws IOException;
    }

    /** Has a draft written, and then moves its files into place. */
    interface Commit {
        void apply(Draft draft) throws IOException;
    }

    private final ReentrantLock lock = new ReentrantLock();
    private final PrintWriter err;
    private Account account = () -> "";
    private boolean over;

    Interruption(PrintWriter err) {
        this.err = err;
    }

    /** Begins a stage, unless the command has been stopped. */
    void from(Account next) {
        lock.lock();
        try {
            account = next;
        } finally {
            lock.unlock();
        }
    }

    /** A stop may cut the draft short, but waits while its files are moved into place. */
    @SuppressWarnings("LockNotBeforeTry")
    void commit(Draft draft, Commit commit, Account afterwards) throws IOException {
        try {
            commit.apply(scratch -> {
                draft.write(scratch);
                lock.lock();
            });
            account = afterwards;
        } finally {
            if (lock.isHeldByCurrentThread()) {
                lock.unlock();
            }
        }
    }

    /** The command has ended, or is about to say why it failed. A failure that a stop has caused is never told. */
    void end() {
        lock.lock();
        try {
            over = true;
        } finally {
            lock.unlock();
        }
    }

    /** For the shutdown hook. */
    @SuppressWarnings("LockNotBeforeTry")
    void stop() {
        lock.lock();
        if (over) {
            return;
        }
        String saved;
        try {
            saved = account.give();
        } catch (IOException e) {
            saved = "The last results may not be saved: " + Failures.describe(e);
        }
        if (StatusLine.onTerminal()) {
            // The line holds the echo of Ctrl-C, and perhaps a status.
            err.println();
        }
        Lines.message(("antproof: stopped. " + saved).strip()).forEach(err::println);
        err.flush();
    }
}
