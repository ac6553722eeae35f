import { Draggable, Dragging, Drawing, Nicknamed, Words } from "library";
import { mix } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";

class Sprite { x = 0; }
// @error fromClass
mix(Sprite, Draggable);
// @error does not implement inherited abstract member
export class Blank extends mix(Sprite, Drawing) {}
class Player extends mix(Sprite, Dragging, Words) {}
// @error Property 'grip' is protected
new Player().grip();
// @error Property 'offset' is private
console.log(new Player().offset);
// @error 'number' is not assignable to parameter of type 'string'
new Player().add(1);
// @error The member 'x' clashes
mix(Sprite, fromClass(class { x = ""; }));
// @error This class needs constructor arguments that the base does not take
mix(Sprite, fromClass(Nicknamed));
// @error Expected 1 arguments
new (mix(fromClass(Nicknamed)))();
class Row { constructor(readonly id: number) {} }
// @error This class would get the base's constructor arguments, which are of other types
mix(Row, fromClass(class { constructor(readonly text = "none") {} }));
// @error This class would get the base's constructor arguments, which are of other types
mix(Row, fromClass(class { constructor(..._words: string[]) {} }));
// @error This class would get the base's constructor arguments, which are of other types
mix(class { constructor(_options: { size: string }) {} }, fromClass(class { constructor(_options?: { size?: number }) {} }));
