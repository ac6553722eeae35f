import { partHosts } from "../part-hosts.js";
import { instancesOf, sumOver } from "../support.js";

export default {
  title: "five `super` calls through part classes",
  contenders: partHosts(
    (index) => `total() { return super.total() + ${index}; }`,
    (classes) => sumOver(instancesOf(classes), "subject.total()", 11),
  ),
};
