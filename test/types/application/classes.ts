import { Draggable, Dragging, Drawable, Drawing, Nicknamed, Words } from "library";
import { Concern, include, mix } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";
import { typeOf } from "./expect.js";

class Sprite {
  constructor(readonly name = "") {}
}
export class Player extends mix(Sprite, Dragging, Drawing, Words) {
  override outline() {
    return this.label + this.grip();
  }
  protected override grip() {
    return super.grip() + 1;
  }
  override get width() {
    return super.width;
  }
}
const player = new Player("Ada");
typeOf(player.tap().drag(1).add("a")).is<Player>();
typeOf(player.parent).is<Player | null>();
typeOf(player.items).is<string[]>();
typeOf(Player.create()).is<Player>();
typeOf(Player.kind).is<string>();
export const draggable: Draggable = player;

// Two classes that share a parent, whichever is the base.
export abstract class Handle extends mix(Draggable, fromClass(Drawable)) {}
include(class extends Draggable {}, Drawing);
export const Both = Concern("Both").dependsOn(Dragging, Drawing);

// Without a base, the host takes what its classes take.
export class Pet extends mix(Words, fromClass(Nicknamed), Dragging) {}
typeOf(new Pet("Rex").nickname).is<string>();
export class Tag extends mix(
  class {
    constructor(_name: string, _size?: number) {}
  },
  fromClass(Nicknamed),
) {}

// An options object takes no harm from the base's number, and a subclass can keep the number from its parent.
class Row {
  constructor(readonly key: number) {}
}
class Emitter {
  constructor(readonly options?: { isStrict?: boolean }) {}
}
class Unlabelled extends Draggable {
  constructor() {
    super();
  }
}
export class Cell extends mix(Row, fromClass(Emitter), fromClass(Unlabelled, { copyFields: true })) {}
typeOf(new Cell(1).drag(1)).is<Cell>();
export const all = [Row, Emitter].map(fromClass);
