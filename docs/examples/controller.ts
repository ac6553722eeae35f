// A controller with `beforeAction` and `skipBeforeAction`, written on `Callbacks`.
import { Concern, mix } from "ts-concerns";
import { hiddenState, type MethodName } from "ts-concerns/macros";
import { Callbacks, type CallbacksClass, type CallbacksInstance, HALT } from "ts-concerns/model";

export interface Actions<Name> {
  only?: readonly Name[];
  except?: readonly Name[];
}

const currentAction = hiddenState<string>("action");

function isAmong({ only, except }: Actions<string>) {
  return (controller: object) => {
    const action = currentAction.get(controller) ?? "";
    return (only?.includes(action) ?? true) && !except?.includes(action);
  };
}

export const Controller = Concern("Controller")
  .dependsOn(Callbacks("action"))
  .classMethods({
    beforeAction<Host extends CallbacksInstance<"action">>(
      this: CallbacksClass & { prototype: Host },
      name: MethodName<Host>,
      actions: Actions<MethodName<Host>> = {},
    ) {
      // With `replace`, a subclass that names the method again changes its actions, and does not run it twice.
      this.before("action", name, { if: isAmong(actions), replace: true });
    },
    skipBeforeAction<Host extends CallbacksInstance<"action">>(
      this: CallbacksClass & { prototype: Host },
      name: MethodName<Host>,
      actions: Actions<MethodName<Host>> = {},
    ) {
      this.skipCallback("before", "action", name, { if: isAmong(actions) });
    },
  })
  .instanceMethods({
    /** Runs one action. Make a controller for each request, and never take the name straight from a URL. */
    process<Host extends CallbacksInstance<"action">>(this: Host, action: MethodName<Host>): unknown {
      const controller: CallbacksInstance<"action"> = this;
      currentAction.set(controller, action);
      const result = controller.runCallbacks("action", (): unknown =>
        Reflect.apply(Reflect.get(controller, action), controller, []),
      );
      return result === HALT ? "refused" : result;
    },
  });

class Application extends mix(Controller) {
  static {
    this.beforeAction("authenticate");
  }
  authenticate() {
    return HALT;
  }
}

class Posts extends Application {
  static {
    this.skipBeforeAction("authenticate", { only: ["index"] });
  }
  index() {
    return "all posts";
  }
  edit() {
    return "a form";
  }
}

class Wiki extends Posts {
  static {
    this.beforeAction("authenticate", { except: ["edit"] });
  }
}

console.log(new Posts().process("index"), "/", new Posts().process("edit")); // => all posts / refused
console.log(new Wiki().process("index"), "/", new Wiki().process("edit")); // => refused / a form
