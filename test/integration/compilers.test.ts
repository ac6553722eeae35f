import { runInThisContext } from "node:vm";
import { transformSync as swc } from "@swc/core";
import { transformSync as esbuild } from "esbuild";
import * as concerns from "ts-concerns";
import { describe, expect, test } from "vitest";

/** Compiles the body of a function, and runs it with the package's names in scope. */
function evaluate(compile: (source: string) => string, body: string) {
  const source = compile(`function main(Concern, include, mix) { ${body} }`);
  return runInThisContext(`(function () { ${source}; return main; })()`)(
    concerns.Concern,
    concerns.include,
    concerns.mix,
  );
}

describe("compiled for ES5 by SWC", () => {
  const es5 = (source: string) => swc(source, { isModule: false, jsc: { target: "es5" } }).code;
  const twoHosts = (call: string) => `
    class One { size() { return 1; } }
    class Ten { size() { return 10; } }
    const Bigger = Concern("Bigger").instanceMethods((parent) => ({ size() { return ${call} + 1; } }));
    return [One, Ten].map((Base) => include(class extends Base {}, Bigger)).map((Host) => new Host().size());`;

  test("a class counts as an ES5 function for include", () => {
    const host = "class Base {} class Host extends Base {}";
    const fields =
      'include(Host, Concern("A").fields({ a: 1 })); const host = new Host(); return [Object.keys(host), host.a];';
    expect(evaluate(es5, host + fields)).toEqual([[], 1]);
    expect(() => evaluate(es5, `${host} include(Host, Concern("A").inherited(() => {}));`)).toThrow(
      "not written with class syntax",
    );
  });

  test("super in the function form is an error once it would go wrong, and parent works", () => {
    expect(() => evaluate(es5, twoHosts("super.size()"))).toThrow(
      expect.objectContaining({ code: "MISCOMPILED_SUPER" }),
    );
    expect(evaluate(es5, twoHosts("parent.size.call(this)"))).toEqual([2, 11]);
    expect(evaluate(es5, twoHosts("super.size()").replace("[One, Ten]", "[One]"))).toEqual([2]);
  });
});

test("under esbuild, a class's metadata has the entries of an included layer", () => {
  const compile = (source: string) => esbuild(source, { target: "es2022" }).code;
  const body = `
    const note = (_, { name, metadata }) => { metadata[name] = true; };
    const Layer = Concern("Layer").mixin((Parent) => class extends Parent { @note layer() {} });
    class Base { @note base() {} }
    class Host extends Base { @note host() {} }
    class Child extends Host { @note child() {} }
    include(Host, Layer, Concern("Later").fields({ a: 1 }));
    const key = Symbol.metadata ?? Symbol.for("Symbol.metadata");
    return [Child, Host, Base].map((klass) => ["child", "host", "layer", "base"].filter((name) => klass[key][name]).join());`;
  expect(evaluate(compile, body)).toEqual(["child,host,layer,base", "host,layer,base", "base"]);
});
