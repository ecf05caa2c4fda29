package org.plumbline.cli.terminal;

import java.util.List;
import java.util.concurrent.Callable;

/**
 * A command that can take its operands without picocli, which needs longer to start than the rest
 * of a short run. Any option, and any misuse, is left to picocli.
 */
public interface PlainCall extends Callable<Integer> {
  /** Sets the positional parameters, and returns false if they are not as many as it needs. */
  boolean takes(List<String> operands);
}
