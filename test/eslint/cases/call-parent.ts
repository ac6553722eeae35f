import { cases, whole } from "./case.js";

export const callParent = [
  ...cases(
    (code) => `Concern("A").overrides((parent) => ({ save(id) { ${code}; } }));`,
    [
      ["no arguments", "«parent.save()»", { fixed: "parent.save.call(this)", says: "Write `parent.save.call(this)`" }],
      ["arguments", "«parent.save((id), ...more)»", { fixed: "parent.save.call(this, (id), ...more)" }],
      ["an optional call", "«parent.save?.(id)»", { fixed: "parent.save?.call(this, id)" }],
      ["an optional member", "«parent?.save()»", { fixed: "parent?.save.call(this)" }],
      ["a computed key", "«parent[key]()»", { fixed: "parent[key].call(this)" }],
      ["an assertion", "«parent.save!()»", { fixed: "parent.save!.call(this)" }],
      ["a cast", "«(parent.save as () => void)()»", { fixed: "(parent.save as () => void).call(this)" }],
      ["a cast of parent", "«(parent as Model).save()»", { fixed: "(parent as Model).save.call(this)" }],
      ["a comment", "«parent.save /* ( */ (/* none */)»", { fixed: "parent.save /* ( */ .call(this/* none */)" }],
      ["in an arrow function", "run(() => «parent.save()»)", { fixed: "run(() => parent.save.call(this))" }],
      ["type arguments have no fix", "«parent.save<string>(id)»"],
      ["another function's this has no fix", "run(function () { «parent.save()»; })"],
      ["another literal's this has no fix", "return { undo() { «parent.save()»; } }"],
      ["a class's this has no fix", "return class { saved = «parent.save()»; }"],
      ["call, apply and bind", "parent.save.call(this); parent.save?.apply(this, []); parent.save.bind(this)()"],
      ["reading and passing on", "log(parent.save, parent.name.trim(), other[parent](), new parent.Kind())"],
      ["a question about parent", 'parent.hasOwnProperty("save")'],
      ["a shadowing variable", "for (const parent of this.parents) parent.save()"],
      ["a shadowing parameter", "this.parents.map((parent) => parent.save())"],
      ["a member of that name", "this.parent.save()"],
    ],
  ),
  ...cases(whole, [
    [
      "instanceMethods, with another name",
      'Concern("A").instanceMethods(function (next) { return { get size() { return «next.count()»; } }; });',
      {
        fixed:
          'Concern("A").instanceMethods(function (next) { return { get size() { return next.count.call(this); } }; });',
      },
    ],
    [
      "classMethods",
      'Concern("A").classMethods((parent) => ({ make() { «parent.make()»; } }));',
      { fixed: 'Concern("A").classMethods((parent) => ({ make() { parent.make.call(this); } }));' },
    ],
    ["an arrow as the method has no fix", 'Concern("A").overrides((parent) => ({ save: () => «parent.save()» }));'],
    [
      "a call while the methods are built",
      'Concern("A").classMethods((parent) => { const limit = parent.limit(); return {}; });',
    ],
    [
      "a reassigned parent",
      'Concern("A").overrides((parent) => { parent = other; return { save() { parent.save(); } }; });',
    ],
    [
      "a callback while the methods are built",
      'Concern("A").overrides((parent) => { names.map((name) => parent.label(name)); return {}; });',
    ],
    ["another step", 'Concern("A").extended((parent) => ({ save() { parent.save(); } }));'],
    [
      "half typed",
      'Concern("A").overrides; Concern().overrides(); Concern("A").overrides(() => {}).overrides(({ save }) => save()).overrides(...all);',
    ],
  ]),
];
