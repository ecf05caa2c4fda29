package org.plumbline.cli.planar;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/**
 * Works on rows on several threads while the caller's reads on. Results, and the first fault, come
 * in the order of the rows and on the caller's thread, as they do with one.
 */
final class RowPipeline<R> {
  private static final int MOST_THREADS = 256;
  private static final int VERTICES_PER_BATCH = 256;
  private static final int BATCHES_PER_THREAD = 8;

  private final String name;
  private final int threads;
  private final BiConsumer<Row, R> keep;
  private final ExecutorService pool;
  private final Deque<Batch> pending = new ArrayDeque<>();
  private Batch filling = new Batch();
  private long keptCount;

  private final class Batch implements Runnable {
    final List<Row> rows = new ArrayList<>();
    final List<Supplier<R>> work = new ArrayList<>();
    final List<R> results = new ArrayList<>();
    final AtomicBoolean isTaken = new AtomicBoolean();

    /** Gives what the row after the last result threw, or null. */
    final CompletableFuture<Throwable> fault = new CompletableFuture<>();

    long vertices;

    @Override
    public void run() {
      if (!isTaken.getAndSet(true)) {
        try {
          work.forEach(one -> results.add(one.get()));
          fault.complete(null);
        } catch (RuntimeException | Error thrown) {
          fault.complete(thrown);
        }
      }
    }
  }

  private RowPipeline(Path file, int threads, BiConsumer<Row, R> keep) {
    name = Source.nameOf(file);
    this.threads = threads;
    this.keep = keep;
    pool = Executors.newFixedThreadPool(threads - 1, RowPipeline::newThread);
  }

  /** A fault need not wait for the rows after it. */
  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(task, "plumbline-rows");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Reads a file.
   *
   * @param reader hands over each of its rows
   * @param plan gives the work for a row, which alone runs on any thread
   */
  static <R> Heading read(
      Path file,
      int threads,
      Function<Consumer<Row>, Heading> reader,
      Function<Row, Supplier<R>> plan,
      BiConsumer<Row, R> keep) {
    if (threads == 1) {
      return reader.apply(row -> keep.accept(row, plan.apply(row).get()));
    }
    RowPipeline<R> pipeline = new RowPipeline<>(file, Math.min(threads, MOST_THREADS), keep);
    try {
      Heading heading;
      try {
        heading = reader.apply(row -> pipeline.add(row, plan.apply(row)));
      } finally {
        // If reading fails, a fault in an earlier row still comes first.
        pipeline.finish();
      }
      return heading;
    } finally {
      pipeline.pool.shutdownNow();
    }
  }

  private void add(Row row, Supplier<R> work) {
    filling.rows.add(row);
    filling.work.add(work);
    filling.vertices += 1 + (row.geometry() == null ? 0 : row.geometry().getNumPoints());
    if (filling.vertices >= VERTICES_PER_BATCH) {
      send();
      while (pending.size() > BATCHES_PER_THREAD * threads) {
        keepOldest();
      }
    }
  }

  private void send() {
    pending.add(filling);
    pool.execute(filling);
    filling = new Batch();
  }

  private void finish() {
    send();
    while (!pending.isEmpty()) {
      keepOldest();
    }
  }

  /** The caller's thread helps rather than waits. */
  private void keepOldest() {
    for (Batch batch : pending) {
      if (pending.getFirst().fault.isDone()) {
        break;
      }
      batch.run();
    }
    Batch oldest = pending.remove();
    try {
      keepResults(oldest);
    } catch (RuntimeException | Error thrown) {
      pending.clear();
      throw thrown;
    }
  }

  private void keepResults(Batch batch) {
    Throwable fault = batch.fault.join();
    for (int i = 0; i < batch.results.size(); i++) {
      keep.accept(batch.rows.get(i), batch.results.get(i));
      keptCount++;
    }
    if (fault instanceof IllegalArgumentException) {
      long line = batch.rows.get(batch.results.size()).line();
      String place = "row " + (keptCount + 1) + (line > 0 ? ", line " + line : "");
      throw new Failure(name + ", " + place + ": " + Failure.printable(fault.getMessage()));
    } else if (fault instanceof Error error) {
      throw error;
    } else if (fault != null) {
      throw (RuntimeException) fault;
    }
  }
}
