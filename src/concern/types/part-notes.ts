// Types that read a part class, `class Closeable extends Part(Model).of<Ticket>()`. The types of a part's members may
// be inferred from its host, `Ticket`, whose own type is made from its parts. To avoid that cycle, these helpers look
// only at keys and at the compiler-only static `~part`, and never compare two classes.

/**
 * The type of the static `~part` that `Part(…).of()` puts on a part class. A part that inherits from other parts has
 * the intersection of their notes.
 */
interface PartNote {
  readonly needs: object;
  readonly staticNeeds: object;
  readonly rules: object;
  /** The part classes that it depends on, directly or not, as an intersection. */
  readonly beneath: unknown;
  /** See `LevelsOf`. */
  readonly levels: unknown;
}

export interface AnyPartClass {
  readonly "~part": PartNote;
}

/**
 * The `~part` note of a part class. It uses an indexed access, because with `infer` the compiler would compare the
 * joined notes with each other, and so look into their hosts.
 */
export type NoteOf<Value> = [Value] extends [AnyPartClass] ? Value["~part"] : never;

/**
 * The levels of a class, which tell a part from a host that only inherits from parts. A part has the level "+". When
 * `mix` applies it, the result lists "+" in `~hosted`, and so is no longer a part. A part whose base is such a host
 * gets the further level "++", which is not hosted yet.
 */
export type LevelsOf<Value> = [Value] extends [{ readonly "~part": { readonly levels: infer Levels } }]
  ? keyof Levels & string
  : never;

export type HostedLevelsOf<Value> = [Value] extends [{ readonly "~hosted": infer Levels }]
  ? keyof Levels & string
  : never;

export type IsPartClass<Value> = unknown extends Value
  ? false
  : [LevelsOf<Value>] extends [HostedLevelsOf<Value>]
    ? false
    : true;

/** The levels of the part classes in a list, or `never` if it has none. */
export type LevelsIn<Concerns, Found = never> = Concerns extends readonly [infer Next, ...infer Rest]
  ? LevelsIn<Rest, IsPartClass<Next> extends true ? LevelsOf<Next> | Found : Found>
  : Found;

/**
 * The intersection of the part classes that the parts in a list depend on. If `Itself` is `true`, it includes the
 * listed parts too.
 */
export type PartsBeneath<Concerns, Itself = false, Found = object> = Concerns extends readonly [
  infer Next,
  ...infer Rest,
]
  ? PartsBeneath<
      Rest,
      Itself,
      IsPartClass<Next> extends true ? Found & NoteOf<Next>["beneath"] & (Itself extends true ? Next : unknown) : Found
    >
  : Found;

/**
 * True if the intersection `Joined` contains `Part`. If it does, `Joined | (Joined & Part)` reduces to `Joined`. The
 * compiler can see that without looking at any member, and `NoInfer` keeps it from looking in order to infer.
 */
type HasPart<Joined, Part> =
  (<Probe>() => Probe extends NoInfer<Joined> ? 1 : 2) extends <Probe>() => Probe extends NoInfer<
    Joined | (Joined & Part)
  >
    ? 1
    : 2
    ? true
    : false;

/**
 * True if another part in the list depends on this one, and so inherits its members. The host's type then leaves this
 * part out. Otherwise each getter would be in it twice, and to join the two the compiler would work out the getter's
 * type, which may need the host's.
 */
export type IsInherited<Part, Concerns> = HasPart<PartsBeneath<Concerns>, Part>;

export type ConstructorArgs<Klass> = Klass extends abstract new (...args: infer Args) => unknown ? Args : never;
