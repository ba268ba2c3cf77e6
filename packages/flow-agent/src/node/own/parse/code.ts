import { type Node, Parser, type Program, type TokenType, tokTypes } from "acorn";
import importPhases from "acorn-import-phases";

export type Syntax = "script" | "commonjs" | "module";

/** The part of acorn's parser that its types leave out, and that its plugins build on. */
declare class Internals {
  type: TokenType;
  isContextual(word: string): boolean;
  canInsertSemicolon(): boolean;
  parseWithClause(): Node[];
}

/** Node 20 runs `import a from "a" assert { type: "json" }`, the older spelling of `with`. */
function importAssertions(Base: typeof Parser): typeof Parser {
  return class extends (Base as unknown as typeof Internals) {
    override parseWithClause(): Node[] {
      if (this.isContextual("assert") && !this.canInsertSemicolon()) this.type = tokTypes._with;
      return super.parseWithClause();
    }
  } as unknown as typeof Parser;
}

const CodeParser = Parser.extend(importPhases(), importAssertions);

/** Parses code that is to run, as the first of the syntaxes that fits. */
export function parseCode(code: string, [sourceType, ...others]: Syntax[]): Program {
  // Syntax that this Node lacks must fail here too, so that Node reports it in the text as written.
  const ecmaVersion = Number.parseInt(process.versions.node, 10) < 24 ? 2025 : "latest";
  try {
    return CodeParser.parse(code, { ecmaVersion, sourceType, preserveParens: true });
  } catch (error) {
    if (others.length === 0) throw error;
    return parseCode(code, others);
  }
}
