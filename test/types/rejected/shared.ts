import { Clocked, Timepiece } from "library";
import { Concern, mix } from "ts-concerns";
import { Fields } from "ts-concerns/model";

// @error The member 'changes' clashes
mix(Timepiece, Concern("Logged").dependsOn(Fields({ at: { default: 0 } })).fields({ changes: (): string[] => [] }));
// @error The member 'changes' clashes
mix(class { changes = { count: 0 }; }, Clocked);
// @error The member 'previousChanges' clashes
mix(class { previousChanges: string[] = []; }, Clocked);
// Either clash makes the joined object `never`, which must not hide the other.
// @error clashes with one that is already there
mix(class { readonly kind = "a"; readonly rank = 1; }, Concern("Other").fields({ kind: "b" as const, rank: 2 as const }));
