import { App, Positionable, Positions, Stamped, Stock, withServices } from "library";
import { Concern, mix } from "ts-concerns";

// @error Class static side 'typeof Untitled' incorrectly extends base class static side 'Requires<{ title: string; }
export class Untitled extends mix(Concern("Titled").requires<{ title: string }>().body((Base) => class extends Base { shout() { return this.title; } })) {}
// @error requires the static member 'all'
mix(Stamped);
// @error The member 'stamps' clashes
mix(Stock, Stamped, Concern("Other").body((Base) => class extends Base { stamps = ""; }));
// @error The member 'label' clashes
mix(Stock, Concern("Other").body((Base) => class extends Base { label() {} }));
// @error The static member 'table' clashes
mix(Stock, Concern("Other").body((Base) => class extends Base { static table = 1; }));
// @error does not implement inherited abstract member
export class Listless extends mix(Stock, Positionable) {}
class Listed extends mix(Stock, Positionable) { override list() { return ""; } }
// @error Property 'onMove' is protected
new Listed().onMove();
// @error Property 'record' is protected
new Listed().record("");
// @error Property 'madeUp' does not exist
Stamped.body((Base) => class extends Base { run() { this.madeUp(); } });
// @error is not assignable to the same property in base type
Stamped.body((Base) => class extends Base { override stamps = ""; });
// @error Property 'tick' is missing
Concern("Ticking").body<{ tick(): number }>((Base) => class extends Base { tock() {} });
// @error 'string' is not assignable to type 'number'
Concern("Ticking").body<{ tick(): number }>((Base) => class extends Base { tick() { return ""; } });
// @error gap
Concern("Positioned").body<{}, typeof Positions>((Base) => class extends Base { tick() {} });

// @error Wrap a mixin function in Concern(name).mixin(fn). If it constrains its base, put .requires
mix(App, withServices);
// @error Wrap a mixin function
mix(App, <Parent extends new (...args: any[]) => object>(Base: Parent) => class extends Base { log() {} });
// @error The member 'port' clashes
mix(class extends App { port = 80; }, Concern("Ported").requires<App>().mixin((Base) => class extends Base { port = ""; }));
// @error The member 'pick' clashes
mix(App, Concern("Picky").requires<App>().instanceMethods(() => ({ pick(index: number) { return index; } })));
// @error An object would be shared. Give 'tags' a function
Concern("Tagged").fields({ tags: [] as string[] });
