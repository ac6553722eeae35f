import { partHosts } from "../part-hosts.js";
import { constructing } from "../support.js";

export default {
  title: "`new`, five part classes of two fields",
  contenders: partHosts(
    (index) => `a${index} = 1; b${index} = 2;`,
    (classes) => constructing(classes),
  ),
};
