import fc from "fast-check";

// Random programs that throw, each written twice: plainly, and with a catch clause in every function
// that logs what ends it. The second needs no recorder, and is the oracle for the first.

const KINDS = ["plain", "plain", "arrow", "class", "generator", "async", "asyncGenerator"];
const SIZE = 7;

/** Not recorded. */
export const LIBRARY = `
  exports.log = [];
  exports.swallow = (f) => { try { f(); } catch {} };
  exports.translate = (f) => { try { f(); } catch { throw new URIError(); } };
  exports.Custom = class Custom extends Error {};
  exports.nameOf = (e) => (typeof e === "object" ? e.constructor.name : "none");
  exports.closing = (f) => ({ [Symbol.iterator]() { return this; }, next: () => ({}), return: f });
  exports.ignore = () => {};
  exports.runAll = async (programs) => {
    for (const program of programs) {
      try { exports.log.push("= " + typeof (await program())); } catch (e) { exports.log.push("= " + exports.nameOf(e)); }
      await new Promise(setImmediate);
    }
    console.log(exports.log.join("\\n"));
  };
  process.on("unhandledRejection", () => {});`;

/** `pick` takes one of its arguments. */
function program(id, pick) {
  const kinds = Array.from({ length: SIZE }, (_, i) => (i ? pick(...KINDS) : "async"));
  let labels = 0;
  const later = ({ index }, ...wanted) => {
    const found = kinds.flatMap((kind, i) => (i > index && wanted.includes(kind) ? [i] : []));
    return found.length > 0 ? `p${id}f${pick(...found)}` : undefined;
  };

  const expression = (at) => {
    const sync = later(at, "plain", "arrow") ?? "ignore";
    const generator = later(at, "generator");
    const promise = later(at, "async");
    const steps = later(at, "asyncGenerator");
    const awaits = /async/.test(kinds[at.index]);
    const choices = [
      ...["1", "null.x", "missing", `${sync}()`, `${sync}()`, `${sync}.call(null)`],
      ...[
        `[1].forEach(${sync})`,
        `swallow(${sync})`,
        `translate(${sync})`,
        `(swallow(${sync}), null.x)`,
      ],
      ...[`(new Promise(${sync}), missing)`, `new ${later(at, "class") ?? "Object"}()`],
      ...(promise ? [`void ${promise}()`, `(${promise}(), missing)`] : []),
      ...(awaits ? ["await 1", `await ${promise ?? "ignore"}()`] : []),
      ...(generator ? [`[...${generator}()]`] : []),
      ...["return()", "throw(new EvalError())"].flatMap((end) => [
        ...(generator ? [`(g = ${generator}(), g.next(), g.${end}, g.next())`] : []),
        ...(steps && awaits ? [`(g = ${steps}(), await g.next(), await g.${end})`] : []),
      ]),
    ];
    return pick(...choices);
  };

  const block = (at) => {
    const inner = { ...at, depth: at.depth + 1 };
    return `{\n${Array.from({ length: pick(1, 1, 2, 3) }, () => statement(inner)).join("\n")}\n}`;
  };

  // The manual lists what is left out here: a close that throws while a generator is being closed,
  // after a return in a finally block, or after one in an async generator.
  const statement = (at) => {
    const kind = kinds[at.index];
    const yields = /enerator/.test(kind) && !at.closes;
    const returns = !(at.closes && (at.inFinally || kind === "asyncGenerator"));
    const simple = [
      ...Array(5).fill(() => `g = ${expression(at)};`),
      () => pick("throw new RangeError();", "throw new Custom();", "throw 'text';"),
      () => "{ const made = new SyntaxError();\nthrow made }",
      () => (returns ? `if (g !== 0) return ${expression(at)}${pick(";", "\n")}` : ""),
      () => (returns ? pick("return;", "return [ignore, 1]\n", "return class {};") : ""),
      () => (at.label ? `break ${at.label};` : ""),
      () => (yields ? "yield 1;" : ""),
      () => (yields ? `yield* ${later(at, "generator") ?? "[1]"}();`.replace("]()", "]") : ""),
    ];
    const closes = { ...at, closes: true };
    const cleanUp = () => block({ ...at, inFinally: true });
    const nested = [
      () => `try ${block(at)} catch ${pick("(e) ", "(e) ", "", "({ message }) ")}${block(at)}`,
      () => `try ${block(at)} catch (e) {\nthrow e;\n}`,
      () => `try ${block(at)} finally ${cleanUp()}`,
      () => `try ${block(at)} catch (e) ${block(at)} finally ${cleanUp()}`,
      (label = `l${labels++}`) => `${label}: ${block({ ...at, label })}`,
      () => `for (const x of [1]) ${block(at)}`,
      () =>
        at.inFinally
          ? ""
          : `for (const x of ${later(at, "generator") ?? "Array"}()) ${block(closes)}`,
      () =>
        `for (const x of closing(${later(at, "plain") ?? "Object"})) { ${block(closes)} break; }`,
      () =>
        /async/.test(kind) && kind !== "asyncGenerator"
          ? `for await (const x of ${later(at, "asyncGenerator") ?? "Array"}()) ${block(closes)}`
          : "",
    ];
    return pick(...simple, ...(at.depth < 3 ? nested : []))();
  };

  return kinds.map((kind, index) => {
    const name = `p${id}f${index}`;
    const at = { index, depth: 0 };
    const value = kind === "arrow" && expression(at);
    const attempts = () => Array.from({ length: 12 }, () => `try { ${expression(at)} } catch {}`);
    const body = value
      ? `{ return ${value} }`
      : index > 0
        ? block(at)
        : `{ ${attempts().join("\n")} }`;
    const logged = `{ log.push("${name}"); try ${body} catch (e) { log.push("${name} " + nameOf(e)); throw e; } }`;
    const write = (text) =>
      ({
        plain: `function ${name}(g) ${text}`,
        arrow: `const ${name} = (g) => ${text};`,
        class: `class ${name} { constructor(g) ${text} }`,
        generator: `function* ${name}(g) ${text}`,
        async: `async function ${name}(g) ${text}`,
        asyncGenerator: `async function* ${name}(g) ${text}`,
      })[kind];
    return { plain: write(value ? `(${value})` : body), oracle: write(logged) };
  });
}

/** The text of two modules that each run the same `count` programs. */
export function throwingPrograms(count) {
  const seeds = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), count);
  const programs = seeds.map((numbers, id) =>
    program(id, (...choices) => choices[numbers.next().value % choices.length]),
  );
  const module = (version) =>
    `const { log, swallow, translate, Custom, nameOf, closing, ignore, runAll } = require("./library.cjs");
     ${programs.map((functions) => `{ // program\n${functions.map((each) => each[version]).join("\n")}\n(exports.all ??= []).push(${/p\d+f0/.exec(functions[0].plain)}); }`).join("\n")}
     runAll(exports.all);`;
  return { plain: module("plain"), oracle: module("oracle") };
}
