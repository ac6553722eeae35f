import { scaled } from "../scale.js";
import { concerns, fresh, times } from "../support.js";

const { Concern, mix, Part } = concerns;

const job = (concernOf) => (size) => {
  const count = scaled(size);
  const mixins = times(count, (index) =>
    fresh(`(Base) => class extends Base { field${index} = 0; read${index}() {} }`),
  );
  function run() {
    class Model {}
    const Host = mix(Model, ...mixins.map((mixin) => concernOf(mixin, Model)));
    return `read${count - 1}` in Host.prototype;
  }
  return { run, expected: true, operations: count };
};

export default {
  title: "Defining many pieces, and one `mix` of them",
  measures: { time: "ns for each" },
  sizes: { "30 pieces": 30, "300 pieces": 300 },
  contenders: {
    bodies: job((mixin) => Concern("Piece").body(mixin)),
    "ts-concerns parts": job((mixin, Model) => mixin(Part(Model).of())),
  },
};
