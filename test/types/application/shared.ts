import { Clocked, Guarded, Rewindable, Timepiece, TIMING, validatedPointer, Winding } from "library";
import { extend, include, mix, Part, prepend } from "ts-concerns";
// Under `module: commonjs`, TypeScript 6 and 7 find an entry point's name for the declarations only if the file imports it.
import "ts-concerns/dispatch";
import { typeOf } from "./expect.js";

// Every shipped concern as a dependency that the base has too: of a concern, of a body and of a part.

export class Watch extends mix(Timepiece, Clocked) {}
export class Clock extends mix(Timepiece, Winding) {}

class Ringing extends Part(...TIMING).of<Alarm>() {
  ring(): boolean {
    return this.isChanged("at");
  }
}
class Alarm extends mix(Timepiece, Ringing) {}

type Changed = "id" | "title" | "stage" | "at" | "zone" | "pace";
typeOf<keyof Watch["changes"]>("id").is<Changed>();
typeOf<keyof Clock["previousChanges"]>("id").is<Changed>();
typeOf<keyof Alarm["changes"]>("id").is<Changed>();
typeOf(new Watch().changes.at).is<[was: number, now: number] | undefined>();
typeOf(new Alarm().changes.title).is<[was: string, now: string] | undefined>();

include(class extends Timepiece {}, Clocked);
prepend(class extends Timepiece {}, Clocked);
typeOf(extend(new Timepiece(), Clocked).at).is<number>();

// A generic getter that a body declares again.

typeOf(new (mix(Guarded<Date>()))().current).is<Date | undefined>();
typeOf(new (mix(Rewindable<Date>()))().rewind()).is<Date[]>();
typeOf(new (validatedPointer(new Date()))().current).is<Date | undefined>();
