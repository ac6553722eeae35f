// Generated accessors, typed by name: Assetable(3) gives asset1, asset2 and asset3, and no asset4.
import { Concern, mix } from "ts-concerns";

/** The numbers from 1 to `Count`. The compiler needs a bound, so there can be twenty at most. */
export type OneTo<Count, Counted extends unknown[] = [0]> = Count extends unknown
  ? Counted["length"] extends 21
    ? never
    : Counted["length"] | (Counted["length"] extends Count ? never : OneTo<Count, [...Counted, 0]>)
  : never;

// The field is in a concern of its own, so that every use of the factory shares it. JSON has a plain object's entries.
const Assets = Concern("Assets").fields({ assets: (): Partial<Record<string, string>> => ({}) });

export const Assetable = Concern.factory(<Count extends number>(count: Count) => {
  const names = Array.from({ length: count }, (_, index) => `asset${index + 1}`);
  return Concern("Assetable")
    .dependsOn(Assets)
    .accessors<Record<`asset${OneTo<Count>}`, string | undefined>, string>(names, (name) => ({
      get() {
        return this.assets[name];
      },
      set(file) {
        this.assets = { ...this.assets, [name]: file };
      },
    }));
});

class Gallery extends mix(Assetable(3)) {}

const gallery = new Gallery();
gallery.asset1 = "cover.png";
gallery.asset3 = "back.png";
console.log(gallery.asset1.toUpperCase(), gallery.asset2, "asset4" in gallery); // => COVER.PNG undefined false
console.log(JSON.stringify(gallery)); // => {"assets":{"asset1":"cover.png","asset3":"back.png"}}
