package org.plumbline.mesh.topology;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** The threads of one call. With one, every task runs on the caller's. */
public final class Workers implements AutoCloseable {
  /** More threads than this are not started. */
  public static final int MOST = 256;

  /** The caller's thread alone. */
  public static final Workers ALONE = new Workers(1);

  /** A shorter loop is done before another thread has woken. */
  private static final int SHORTEST_SLICE = 1 << 14;

  private static final int POLL_MILLISECONDS = 2;

  /** One of the pieces into which a loop is cut. */
  public interface Slice {
    void run(int index, int from, int to);
  }

  public final int count;

  /** Null if there is one thread. */
  private final ExecutorService pool;

  private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  public Workers(int wanted) {
    if (wanted < 1) {
      throw new IllegalArgumentException("the number of threads is " + wanted + ", less than 1");
    }
    count = Math.min(wanted, MOST);
    pool = count == 1 ? null : Executors.newFixedThreadPool(count, this::newThread);
  }

  private Thread newThread(Runnable task) {
    Thread thread = new Thread(task, "plumbline-mesh");
    threads.add(thread);
    return thread;
  }

  /** Into how many slices {@link #slice} cuts a loop. */
  public int slices(int length) {
    return Math.max(1, Math.min(count, length / SHORTEST_SLICE));
  }

  /** Runs a loop in consecutive slices. */
  public void slice(int from, int to, Slice body) {
    int slices = slices(to - from);
    if (slices == 1) {
      body.run(0, from, to);
      return;
    }
    long length = (long) to - from;
    run(
        slices,
        i ->
            body.run(
                i, from + (int) (length * i / slices), from + (int) (length * (i + 1) / slices)));
  }

  public void run(int tasks, IntConsumer task) {
    if (pool == null || tasks == 1) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
    } else {
      run(tasks, task, () -> {});
    }
  }

  /**
   * Runs tasks on several threads, and something on the caller's every few milliseconds. Whatever
   * is thrown first is thrown here, once no task runs any more.
   */
  public void run(int tasks, IntConsumer task, Runnable meanwhile) {
    CountDownLatch running = new CountDownLatch(tasks);
    for (int i = 0; i < tasks; i++) {
      int index = i;
      Runnable counted =
          () -> {
            attempt(() -> task.accept(index));
            running.countDown();
          };
      if (!attempt(() -> pool.execute(counted))) {
        running.countDown();
      }
    }
    await(running, meanwhile);
    if (failure.get() instanceof Error error) {
      throw error;
    } else if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }

  /** Whether something has failed, so that long tasks should give up. */
  public boolean isCancelled() {
    return failure.get() != null;
  }

  private boolean attempt(Runnable work) {
    if (isCancelled()) {
      return false;
    }
    try {
      work.run();
      return true;
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      return false;
    }
  }

  private void await(CountDownLatch running, Runnable meanwhile) {
    while (running.getCount() > 0) {
      attempt(meanwhile);
      ignoringInterrupts(() -> running.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    }
  }

  /** Returns once the threads have ended. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        ignoringInterrupts(thread::join);
      }
    }
  }

  /** An interrupt stops nothing, as with one thread, and stays set for the caller to see. */
  private static void ignoringInterrupts(Wait wait) {
    boolean wasInterrupted = Thread.interrupted();
    try {
      wait.run();
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private interface Wait {
    void run() throws InterruptedException;
  }
}
