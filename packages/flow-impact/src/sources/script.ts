import { posix } from "node:path";
import { type ParserPlugin, parse } from "@babel/parser";
import type { Code, Func, Part } from "./outline.js";

type Node = { type: string; loc: Record<"start" | "end", { line: number }> } & Record<
  string,
  unknown
>;

/** The word of a module that is imported whole by a name that may be an alias for any file. */
export const ANY_MODULE = "module *";

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/;
const MEMBER =
  /^(?:Property|MethodDefinition|PropertyDefinition|VariableDeclarator|Export\w+|AssignmentExpression)$/;
const LAYOUT = /^(?:start|end|loc|range|extra|raw)$/;
const TYPE =
  /^(?:TS)?(?:TypeAnnotation|TypeParameter\w*|Interface\w+|TypeAlias\w*|DeclareFunction)$/;
const EFFECT =
  /^(?:(?:Call|New|Import|Await|Assignment|Update|TaggedTemplate)Expression|Decorator|JSX\w+)$/;
const DECLARATION = /Declaration$|^TSDeclareFunction$|^EmptyStatement$/;

const TAKES_WHOLE =
  /\b(?:import\s+[^\s{]+\s*(?:,|from\b)|(?:im|ex)port\s*\*|(?:import|require)\s*\(|default\s*(?:as\b|[,}]))/;

/** A comment that a compiler or a test runner obeys. */
const DIRECTIVE = /^[\s*]*@(?:ts-|jsx|flow|noflow|(?:jest|vitest)-)|^\/\s*<reference/m;

/**
 * The top-level statements of JavaScript or TypeScript. Undefined if it does not parse.
 *
 * Other files use an export by the word `export NAME`, wherever they import it from, so no path needs
 * to be resolved. Those that take all of `src/cart.js` use the word `module cart`.
 */
export function outlineScript(
  source: string,
  path: string,
  isInstalled: (specifier: string) => boolean,
): Part[] | undefined {
  const file = parseScript(source, path);
  if (!file) return undefined;
  const moduleOf = (specifier: unknown): string => {
    if (typeof specifier !== "string") return ANY_MODULE;
    if (!specifier.startsWith(".")) return isInstalled(specifier) ? "" : ANY_MODULE;
    return /(?:^|\/)\.*$/.test(specifier) ? "module index" : `module ${stemOf(specifier)}`;
  };
  const stem = stemOf(path);
  const stems = stem === "index" ? [stem, stemOf(posix.dirname(path))] : [stem];
  const asModule = [ANY_MODULE, ...stems.map((each) => `module ${each}`)];

  let hasEffects = false;
  let opened: Node | undefined;
  /** Adds a tree to some code. `owner` is the member or variable that a function would be the value of. */
  const write = (value: unknown, code: Code, isType: boolean, owner?: Node): void => {
    if (typeof value !== "object" || value === null || value instanceof RegExp) {
      code.text += `${typeof value === "string" ? JSON.stringify(value) : value},`;
      return;
    }
    const node = value as Node;
    if (FUNCTION.test(node.type) && node.body && node !== opened) {
      // Callers can see these without a call, as Express does with the number of parameters.
      const shape = (node.params as Node[]).map(({ type }) => /^(?:Assign|Rest)/.test(type));
      code.text += `function ${nameOf(node.id)} ${node.async} ${node.generator} ${shape},`;
      // The decorators of parameters run with the class.
      for (const { decorators } of node.params as Node[])
        if (decorators) write(decorators, code, false);
      code.functions.push(functionOf(node, owner));
      return;
    }
    if (node.type !== undefined) {
      isType ||= TYPE.test(node.type);
      if (!isType && typeof node.name === "string") code.words.add(node.name);
      const loads = node.type === "ImportExpression" || nameOf(node.callee) === "require";
      const specifier = (node.source ?? (node.arguments as Node[])?.[0]) as Node | undefined;
      if (loads) code.words.add(moduleOf(specifier?.value));
      hasEffects ||= EFFECT.test(node.type);
    }
    code.text += "(";
    for (const field in node) {
      // A template's raw text is its meaning, and has no type.
      if (LAYOUT.test(field) && node.type !== undefined) continue;
      const isName = /^(?:key|property)$/.test(field) && node.computed === false;
      write(node[field], code, isType || isName, MEMBER.test(node.type) ? node : undefined);
    }
    code.text += ")";
  };
  const functionOf = (node: Node, owner: Node | undefined): Func => {
    const each: Func = {
      ...emptyCode(),
      name: nameOf(node.id ?? owner?.key ?? owner?.id) || "<anonymous>",
      line: (owner ?? node).loc.start.line,
      bodyLine: (node.body as Node).loc.start.line,
      lastLine: node.loc.end.line,
    };
    const outside = hasEffects;
    opened = node;
    write(node, each, false);
    hasEffects = outside;
    return each;
  };

  const partOf = (tree: unknown, names: string[], exported: string[]): Part => {
    const code = emptyCode();
    hasEffects = false;
    write(tree, code, false);
    const exports = exported.flatMap((name) => [`export ${name}`, ...asModule]);
    return { ...code, names, exports, hasEffects };
  };
  const partsOf = (node: Node): Part[] => {
    const { source: from, specifiers = [] } = node as { source?: Node; specifiers?: Node[] };
    if (specifiers.length > 0) {
      return specifiers.map((each) => {
        const isImport = node.type === "ImportDeclaration";
        const tree = { ...node, specifiers: each };
        const part = isImport
          ? partOf(tree, [nameOf(each.local)], [])
          : partOf(tree, [], [nameOf(each.exported)]);
        const name = nameOf(isImport ? each.imported : each.local);
        if (from)
          part.words = new Set([
            name && name !== "default" ? `export ${name}` : moduleOf(from.value),
          ]);
        return part;
      });
    }
    const declaration = (node.declaration ?? node) as Node;
    const names = ((declaration.declarations as Node[]) ?? [declaration]).flatMap(({ id }) =>
      boundBy(id),
    );
    const isExport = node.type.startsWith("Export");
    const part = partOf(
      node,
      names,
      isExport ? [...names, nameOf(node.exported) || "default"] : [],
    );
    if (from) part.words.add(moduleOf(from.value));
    part.hasEffects ||=
      !DECLARATION.test(node.type) || /^(?:TS)?(?:Import|Module)/.test(declaration.type);
    return [part];
  };
  const directives = (file.comments ?? []).filter(({ value }) => DIRECTIVE.test(value));
  return [
    ...directives.map(({ value }) => ({ ...partOf(value, [], []), hasEffects: true })),
    ...(file.program.body as unknown as Node[]).flatMap(partsOf),
  ];
}

/** What a file's text must hold to use a word. Others need not be parsed. */
export function signOf(word: string): string | RegExp {
  return word === ANY_MODULE || word === "module index" ? TAKES_WHOLE : word.replace(/^\w+ /, "");
}

function parseScript(source: string, path: string): ReturnType<typeof parse> | undefined {
  const dialect: ParserPlugin[] = /\.[cm]?ts$/.test(path)
    ? ["typescript"]
    : [path.endsWith(".tsx") ? "typescript" : "flow", "jsx"];
  try {
    return parse(source, {
      sourceType: "unambiguous",
      plugins: [
        ["estree", { classFeatures: true }],
        "decorators",
        "decoratorAutoAccessors",
        "deprecatedImportAssert",
        ...dialect,
      ],
      attachComment: false,
      // What is allowed where depends on the project's settings.
      errorRecovery: true,
    });
  } catch {
    return undefined;
  }
}

function emptyCode(): Code {
  return { text: "", words: new Set(), functions: [] };
}

function nameOf(node: unknown): string {
  const { name, value } = (node ?? {}) as Node;
  return String(name ?? value ?? "");
}

/** The names that an identifier or a pattern declares. */
function boundBy(pattern: unknown): string[] {
  if (!pattern) return [];
  if (Array.isArray(pattern)) return pattern.flatMap(boundBy);
  const { name, properties, elements, value, left, argument } = pattern as Node;
  if (typeof name === "string") return [name];
  return typeof value === "string"
    ? []
    : boundBy(properties ?? elements ?? value ?? left ?? argument);
}

function stemOf(path: string): string {
  return posix.basename(path).replace(/\..*/, "");
}
