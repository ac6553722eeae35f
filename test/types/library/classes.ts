import { fromClass } from "ts-concerns/classes";

export class Node {
  static kind = "node";
  private id = 0;
  parent: this | null = null;
  constructor(protected readonly label = "") {}
  tap() {
    this.id++;
    return this;
  }
}
export class Draggable extends Node {
  private offset = 0;
  /** Moves it. */
  drag(by: number) {
    this.offset += by;
    return this;
  }
  protected grip() {
    return this.offset;
  }
}
export abstract class Drawable extends Node {
  static create<Made>(this: new () => Made) {
    return new this();
  }
  abstract outline(): string;
  get width() {
    return this.outline().length;
  }
  set width(_: number) {}
}
export class Crate<Item> {
  items: Item[] = [];
  add(item: Item) {
    this.items.push(item);
    return this;
  }
}
export class Nicknamed {
  constructor(readonly nickname: string) {}
}

export const Dragging = fromClass(Draggable);
export const Drawing = fromClass(Drawable);
export const Words = fromClass(Crate<string>);
