// `rescueFrom`: a class says which of its methods deals with each kind of error. The latest match wins, as in Rails.
import { Concern, mix } from "ts-concerns";
import { declarations, type MethodName } from "ts-concerns/macros";

const rescuers = declarations<{ kind: abstract new (...args: never) => Error; method: string }>();

export const Rescuable = Concern("Rescuable")
  .classMethods({
    rescueFrom<Host extends object, Failure extends Error>(
      this: { prototype: Host },
      kind: abstract new (...args: never) => Failure,
      method: NoInfer<MethodName<Host, [Failure]>>,
    ) {
      rescuers.add(this, { kind, method });
    },
  })
  .instanceMethods({
    async rescuing(work: () => unknown): Promise<unknown> {
      try {
        return await work();
      } catch (error) {
        const rescuer = rescuers.of(this.constructor).findLast(({ kind }) => error instanceof kind);
        if (!rescuer) throw error;
        return Reflect.apply(Reflect.get(this, rescuer.method), this, [error]);
      }
    },
  });

class NotFound extends Error {
  status = 404;
}

class Job extends mix(Rescuable) {
  static {
    this.rescueFrom(Error, "report");
  }
  report(error: Error) {
    return `failed: ${error.message}`;
  }
}

class Import extends Job {
  static {
    this.rescueFrom(NotFound, "skip");
  }
  skip(error: NotFound) {
    return `skipped after a ${error.status}`;
  }
}

const missing = () => Promise.reject(new NotFound("no file"));
console.log(await new Job().rescuing(missing)); // => failed: no file
console.log(await new Import().rescuing(missing)); // => skipped after a 404
