import { beforeAll, describe, expect, test } from "vitest";
import { recordedProject, titlesOf } from "../support/impact.js";
import { BRIEF, HAS_JVM, jarOf } from "../support/jvm.js";
import { ALL } from "../support/shell.js";

const main = (name) => `src/main/java/shop/${name}.java`;
const tests = (name) => `src/test/java/shop/${name}.java`;
const HEAD = "package shop;\nimport org.junit.jupiter.api.*;\n";
const FILES = {
  [main("Cart")]: `package shop;
import static shop.Rates.*;
class Cart {
  int size;
  Cart() {
    size = 0;
  }
  int add(int n) {
    // Nothing is free.
    return n + 1;
  }
  int tax(int n) {
    java.util.function.IntSupplier rate = () ->
        n * VAT;
    return rate.getAsInt();
  }
  String note() {
    return "// to the buyer";
  }
}
`,
  [main("Rates")]: `package shop;
class Rates {
  static final int VAT = 2;
  static void load() {}
}
`,
  [main("Gift")]: "package shop;\nclass Gift extends Cart {\n  void wrap() {}\n}\n",
  [main("Squares")]: `package shop;
class Squares {
  static final int[] TABLE = {of(2)};
  static int of(int n) {
    return times(n);
  }
  static int times(int n) {
    return n * n;
  }
}
`,
  [main("Size")]: "package shop;\nenum Size {\n  SMALL, LARGE;\n  void unused() {}\n}\n",
  [main("Stock")]: "package shop;\nclass Stock {\n  static int fill() {\n    return 7;\n  }\n}\n",
  [tests("CartTest")]: `${HEAD}class CartTest {
  @Test void adds() { new Cart().add(1); }
  @Test void taxes() { new Cart().tax(1); }
  @Test void notes() { Rates.load(); new Cart().note(); }
  @Test void makes() { new Cart(); }
  @Test void gives() { new Gift().add(1); }
}
`,
  [tests("TableTest")]: `${HEAD}class TableTest {
  @BeforeAll static void fill() { Stock.fill(); }
  @Test void first() { int n = Squares.TABLE[0]; }
  @Test void second() { int n = Squares.TABLE[0]; }
  @Test void sizes() { Size.SMALL.ordinal(); }
}
`,
};

describe.runIf(HAS_JVM && ALL)("on the JVM, a change to", () => {
  let project;
  beforeAll(async () => {
    const path = `classes:${jarOf("junit6")}`;
    project = await recordedProject(
      FILES,
      `javac ${BRIEF.map((flag) => `-J${flag}`).join(" ")} -d classes -cp '${path}' src/*/java/shop/*.java
      flow-agent --target shop. -- java ${BRIEF.join(" ")} -cp '${path}' org.junit.platform.console.ConsoleLauncher execute -p shop`,
    );
  });

  test.each([
    ["a method", main("Cart"), ["n + 1", "n + 2"], "adds gives"],
    ["a comment", main("Cart"), ["// Nothing is free.", "/** { */\n"], ""],
    ["a string that looks like a comment", main("Cart"), ["buyer", "seller"], "notes"],
    ["a lambda", main("Cart"), ["n * VAT", "n + VAT"], "taxes"],
    ["a constructor", main("Cart"), ["size = 0", "size = 1"], "adds gives makes notes taxes"],
    [
      "a new override",
      main("Gift"),
      ["void wrap", "int add(int n) { return 0; }\n void wrap"],
      "gives",
    ],
    ["an inlined constant", main("Rates"), ["VAT = 2", "VAT = 3"], "adds gives makes notes taxes"],
    ["an enum's constants", main("Size"), ["SMALL, LARGE", "LARGE, SMALL"], "sizes"],
    ["what a static initializer leads to", main("Squares"), ["n * n", "n"], "first second"],
    ["what @BeforeAll calls", main("Stock"), ["7", "8"], "first second sizes"],
    [
      "an annotation",
      main("Stock"),
      ["class", "@Service class"],
      "adds first gives makes notes second sizes taxes",
    ],
    ["a test", tests("CartTest"), ["tax(1)", "tax(2)"], "taxes"],
    [
      "a new class of tests",
      tests("NewTest"),
      `${HEAD}class NewTest { @Test void is() {} }`,
      "shop.NewTest",
    ],
  ])("%s", async (_, path, edit, titles) => {
    const result = await project.edited({ [path]: edit }, project.impact);
    expect([titlesOf(result), result.warnings]).toEqual([titles, []]);
  });
});
