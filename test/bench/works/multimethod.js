import { multimethod } from "../../../dist/dispatch/index.js";
import { BATCH, fresh, subclass, sumOver, times } from "../support.js";

const [lefts, rights] = times(2, () => times(3, () => fresh("class Kind {}")));
const cases = lefts.flatMap((Left, row) => rights.map((Right, column) => ({ Left, Right, value: row * 3 + column })));
const handlerOf = ({ value }) => fresh(`(left, right) => ${value}`);

/** With one class the arguments are of the six types themselves; with 20, of 20 subclasses on each side. */
function job(count, dispatch) {
  const sideOf = (types) => (count === 1 ? types : times(count, (index) => subclass(types[index % 3])));
  const [Lefts, Rights] = [sideOf(lefts), sideOf(rights)];
  const pairs = times(BATCH, (index) => {
    const [row, column] = [index % Lefts.length, Math.floor(index / Lefts.length) % Rights.length];
    return { left: new Lefts[row](), right: new Rights[column](), value: (row % 3) * 3 + (column % 3) };
  });
  return sumOver(pairs, "(dispatch(subject.left, subject.right) === subject.value ? 1 : 0)", 1, { dispatch });
}

export default {
  title: "a 3 by 3 multimethod",
  contenders: {
    "`instanceof` ladder"(count) {
      const rungs = (row) =>
        times(3, (column) => `if (right instanceof R${column}) return ${row * 3 + column};`).join("");
      const ladder = times(3, (row) => `if (left instanceof L${row}) { ${rungs(row)} }`).join("");
      const scope = Object.fromEntries(
        times(3, (index) => [
          [`L${index}`, lefts[index]],
          [`R${index}`, rights[index]],
        ]).flat(),
      );
      return job(count, fresh(`(left, right) => { ${ladder} }`, scope));
    },
    "ts-concerns"(count) {
      const dispatch = multimethod("dispatch");
      for (const each of cases) dispatch.on([each.Left, each.Right], handlerOf(each));
      return job(count, dispatch);
    },
    async "@arrows/multimethod"(count) {
      const { multi, method } = (await import("@arrows/multimethod")).default;
      return job(count, multi(...cases.map((each) => method([each.Left, each.Right], handlerOf(each)))));
    },
  },
};
