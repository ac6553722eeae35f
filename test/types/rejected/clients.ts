import { Connection, Emitter, Unlocked, Patient, Retried, Signed } from "library";
import { Concern, include, mix } from "ts-concerns";

class Api extends mix(Connection, Signed, Patient) {}
// @error TS2554
new Api();
// @error Property 'key' is missing
new Api({ url: "", secret: "" });
// @error Property 'url' is missing
new Api({ key: "", secret: "" });
// @error 'retires' does not exist
new Api({ url: "", key: "", secret: "", retires: 1 });
export class Forgetful extends mix(Connection, Unlocked) {
  constructor() {
    // @error Property 'key' is missing
    super({ url: "" });
  }
}

// @error The types of constructor argument 0 exclude each other
mix(Unlocked, Concern("Numbered").requiresArguments<[options: { key: number }]>());
// @error The types of constructor argument 0 exclude each other
mix(Patient, Concern("Wordy").requiresArguments<[options?: { retries?: string }]>());
// @error The types of constructor argument 0 exclude each other
mix(class { constructor(readonly url: string) {} }, Unlocked);
// @error The types of constructor argument 1 exclude each other
mix(Connection, Patient, Concern("Counted").requiresArguments<[options: unknown, count: number]>());
// @error Apply it with mix, to a base whose constructor is public
include(class extends Connection {}, Unlocked);
// @error Apply it with mix, to a base whose constructor is public
mix(class { protected constructor() {} }, Unlocked);

// @error The member 'events' clashes
mix(Retried, Concern("Wordy").dependsOn(Emitter).body((Base) => class extends Base { declare readonly events: { retry: string } }));
// @error The member 'events' clashes
mix(Retried, Concern("Stranger").body((Base) => class extends Base { declare readonly events: { hit: string } }));
const Started = Concern("Started").body((Base) => class extends Base { declare readonly totals: { all: number } });
const Left = Concern("Left").dependsOn(Started).body((Base) => class extends Base { declare readonly totals: { all: number; left: number } });
// @error The member 'totals' clashes
mix(Left, Concern("Right").dependsOn(Started).body((Base) => class extends Base { declare readonly totals: { all: number; right: number } }));
const Open = Concern("Open").body((Base) => class extends Base { settings = {}; });
const Dark = Concern("Dark").dependsOn(Open).body((Base) => class extends Base { override settings = { theme: "" }; });
// @error The member 'settings' clashes
mix(Dark, Concern("Loud").dependsOn(Open).body((Base) => class extends Base { override settings = { volume: 1 }; }));
