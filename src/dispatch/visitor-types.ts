import type { ObjectView } from "../concern/types/shape.js";
import type { ArgsOf, HandlersOf, ResultOf } from "./handler-types.js";

/**
 * A visitor with one handler for each entry of `Nodes`, which maps a visiting name to the type that
 * it receives. A missing handler, and so a misspelt one, is a compile error.
 *
 * @example
 * class Num extends mix(Visitable) { value = 1; }
 * class Printer implements Visitor<{ Num: Num }, string> {
 *   visitNum(node: Num) { return `${node.value}`; }
 * }
 */
export type Visitor<Nodes extends object, Result = unknown, Args extends unknown[] = []> = {
  [Name in keyof Nodes & string as `visit${Capitalize<Name>}`]: (node: Nodes[Name], ...args: Args) => Result;
} & { visitDefault?: (node: object, ...args: Args) => Result };

/**
 * The instance members that `Visitable` adds.
 *
 * @example
 * const kindOf = (node: VisitableInstance): string => node.accept({ visitDefault: () => "node" });
 */
export interface VisitableInstance {
  /**
   * Calls the visitor's `visit<Name>` for the nearest ancestor, class or concern, that it handles, or
   * else `visitDefault`. The handler is given this object and the further arguments.
   */
  accept<Given extends object, Members>(
    visitor: Given | ObjectView<Members>,
    ...args: ArgsOf<HandlersOf<Members, "visit">>
  ): ResultOf<HandlersOf<Members, "visit">>;
}

/**
 * The macro that `Visitable` adds.
 *
 * @example
 * const macros: VisitableClass = mix(Visitable);
 */
export interface VisitableClass {
  /**
   * Sets the name that visitors know this class by, for minified builds and for classes that share a
   * name. Subclasses keep their own names.
   *
   * @example
   * class Text extends mix(Visitable) {
   *   static { this.visitAs("SvgText"); }
   * }
   */
  visitAs(name: string): void;
}
