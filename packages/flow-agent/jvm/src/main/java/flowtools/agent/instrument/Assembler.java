package flowtools.agent.instrument;

/** What a {@link Probe} is written in. Each rewriter has one of these. */
interface Assembler {
  /** One that has no operand. */
  void instruction(int opcode);

  /** A load or a store. */
  void variable(int opcode, int local);

  /** Pushes an Integer or, unless the probe can be spliced, a String. */
  void constant(Object value);

  /** Uses a field or method of {@link FlowProbe}. */
  void member(int opcode, String name, String descriptor);
}
