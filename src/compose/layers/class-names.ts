import { nameOf } from "../../support/describe.js";
import { chainOf, type Class } from "../../support/objects.js";

const NAMES_SHOWN = 6;

/** Names generated classes after their base and concerns. Some ORMs tell classes apart by name, so no two may share one. */
export class ClassNames {
  readonly #names: string[] = [];
  #hash = 0;
  #innerCount: number;

  constructor(Base: Class | undefined, innerCount = 0) {
    if (Base) this.add(nameOf(Base));
    this.#innerCount = innerCount;
  }

  add(name: string): void {
    this.#names.push(name);
    // The modulus is a prime, small enough for the product to stay exact.
    for (const character of `${name}+`) this.#hash = (this.#hash * 65_599 + character.codePointAt(0)!) % 68_719_476_731;
  }

  /** The name of a class that users meet, such as the result of `mix`: `Model+Timestamped+Sluggable`. */
  whole(Parent: Class | undefined): string {
    const taken = chainOf(Parent ?? null).map(nameOf);
    let name = this.#joined();
    while (taken.includes(name)) name += "~";
    return name;
  }

  /**
   * The name of one of the classes that lie between the base and that result. It ends in the concern that the class
   * belongs to even when the list is cut short, so that a stack trace says whose constructor threw.
   */
  inner(): string {
    const last = this.#names.length > NAMES_SHOWN ? `…${this.#names.at(-1)}` : "";
    return `${this.#joined()}${last}~${++this.#innerCount}`;
  }

  /** Cut short where a stack trace would become unreadable. */
  #joined(): string {
    const omitted = this.#names.length - NAMES_SHOWN;
    const shown = this.#names.slice(0, NAMES_SHOWN).join("+") || "Mixed";
    return omitted > 0 ? `${shown}+${omitted} more#${this.#hash.toString(36)}` : shown;
  }
}
