import { Concern, extend, include, mix } from "ts-concerns";
import { Callbacks } from "ts-concerns/model";

// What a cheaper comparison could let through.

const Titled = Concern("Titled").requires<{ title: string }>();
const Subtitled = Concern("Subtitled").requires<{ subtitle?: string }>();
const Tabled = Concern("Tabled").requires<{}, { table: string }>();
declare const numbers: Record<string, number>;
declare const unknowns: { [key: string]: unknown; id: number };
declare const maybe: { title?: string };

// @error requires the member 'title'
extend(numbers, Titled);
// @error requires the member 'subtitle'
extend(numbers, Subtitled);
// @error requires the member 'title'
extend(unknowns, Titled);
// @error requires the member 'title'
extend(maybe, Titled);
// @error requires the member 'subtitle'
include(class { subtitle?: number; }, Subtitled);
// @error requires the member 'subtitle'
include(class { [key: string]: number; }, Subtitled);
// @error requires the static member 'table'
mix(class { static table?: string; }, Tabled);
// @error requires the static member 'table'
mix(class { static [key: string]: number; }, Tabled);
// @error requires the static member 'limit'
mix(class { static limit = ""; }, Concern("Limited").requires<{}, { limit?: number }>());
// @error TS2417
export class Untitled extends mix(Titled) { title?: string; }

const Shared = Concern("Shared").fields({ id: 0 }).instanceMethods({ find(): string | number { return 1; } }).classAttributes({ size: 1 });
const Left = Concern("Left").dependsOn(Shared).fields({ side: "" }).classAttributes({ kind: "" });
// @error The member 'side' clashes
mix(Left, Concern("Right").dependsOn(Shared).fields({ side: 0 }));
// @error The member 'side' clashes
Concern("Both").dependsOn(Left, Concern("Right").dependsOn(Shared).fields({ side: 0 }));
// @error The member 'side' clashes
mix(class extends mix(Left) {}, Concern("Right").dependsOn(Shared).fields({ side: 0 }));
// @error The static member 'kind' clashes
mix(Left, Concern("Right").dependsOn(Shared).classAttributes({ kind: 0 }));
// @error The member 'id' clashes
mix(Concern("Named").fields({ id: "" }), Left);
// @error The member 'id' clashes
mix(Shared, Left, Concern("Named").fields({ id: "" }));
const Wide = Concern("Wide").body((Base) => class extends Base { value: string | number = 0; });
const Text = Concern("Text").dependsOn(Wide).body((Base) => class extends Base { declare value: string; });
// @error The member 'value' clashes
mix(Text, Concern("Count").dependsOn(Wide).body((Base) => class extends Base { declare value: number; }));

class Frozen extends mix(
  Concern("Bodied").body((Base) => class extends Base { static readonly limit: number = 1; static get total() { return 1; } static label?: string; }),
  Concern("Adopted").mixin((Base) => class extends Base { static readonly depth: number = 1; static note?: string; }),
) {}
// @error read-only
Frozen.limit = 2;
// @error read-only
Frozen.total = 2;
// @error read-only
Frozen.depth = 2;
// @error possibly 'undefined'
Frozen.label.trim();
// @error possibly 'undefined'
Frozen.note.trim();

const Dated = Concern("Dated").dependsOn(Callbacks("load")).classMethods({ before(year: number) { return year; } });
// @error The static member 'before' clashes
mix(Dated, Callbacks("save"));

const Indexed = mix(Concern("Indexed").body((Base) => class extends Base { static [key: string]: any; static readonly limit: number = 5; }));
// @error read-only
Indexed.limit = 6;
