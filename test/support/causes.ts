import { MARKS } from "../../packages/flow-format/src/bytes/kinds.js";
import { CallStack } from "../../packages/flow-format/src/events/call-stack.js";
import { read, walkAll } from "../../packages/flow-format/src/index.js";

/**
 * The outermost calls of the tree by cause, each as `a(b *c!TypeError)`, and then the warnings. A star is
 * for a task. With `spans`, a call that has another test or request than its caller has that in brackets.
 */
export async function treesByCause(out, { spans = false, ...options } = {}) {
  const [trees, warnings] = [[], []];
  const batches = read([out], { marks: MARKS, warn: (text) => warnings.push(text), ...options });
  const spansOf = ({ test, request } = {}) => (request ?? test)?.name.replace(/.* > /, "") ?? "";
  await walkAll(batches, ({ names }) => {
    const close = ({ id, depth, context, data }, threw, stack) => {
      const outer = stack.frames[depth - 1];
      const star = outer && context.task !== outer.context.task ? "*" : "";
      const span =
        spans && spansOf(context) !== spansOf(outer?.context) ? `[${spansOf(context)}]` : "";
      const callees = data.length > 0 ? `(${data.join(" ")})` : "";
      const name = names
        .of(id)
        .replace(/^await#/, "~")
        .replace(/.*#/, "");
      (outer?.data ?? trees).push(star + span + name + callees + (threw ? `!${threw}` : ""));
    };
    return new CallStack({
      enter: () => [],
      exit: close,
      end(stack) {
        for (let i = stack.depth - 1; i >= 0; i--) close(stack.frames[i], "open", stack);
      },
    });
  });
  return [...trees, ...warnings];
}
