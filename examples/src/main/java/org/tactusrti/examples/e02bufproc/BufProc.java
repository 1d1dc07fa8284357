package org.tactusrti.examples.e02bufproc;

import org.tactusrti.devs.Coupled;

/**
 * An M/M/1 queue.
 *
 * <pre>
 * GENR ──→ BUFF ──→ PROC ──┬─→ TRANSD
 *           ↑              │
 *           └──── done ────┘
 * </pre>
 */
public final class BufProc extends Coupled {
  /** What {@code tactus run --set NAME=VALUE} can change. */
  public record Parameters(int jobs, double arrivalRate, double serviceRate) {
    public Parameters {
      if (jobs < 1 || !(arrivalRate > 0 && serviceRate > 0)) {
        throw new IllegalArgumentException("the jobs and both rates must be above zero");
      }
    }

    /** The defaults. */
    public Parameters() {
      this(2000, 0.8, 1);
    }
  }

  public BufProc(Parameters parameters) {
    var generator = add("GENR", new Generator(parameters.jobs(), parameters.arrivalRate()));
    var buffer = add("BUFF", new Buffer());
    var processor = add("PROC", new Processor(parameters.serviceRate()));
    var transducer = add("TRANSD", new Transducer());

    couple(generator.out, buffer.in);
    couple(buffer.out, processor.in);
    couple(processor.done, buffer.done);
    couple(processor.done, transducer.done);
  }
}
